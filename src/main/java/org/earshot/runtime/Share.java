package org.earshot.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.earshot.runtime.Order.Origin;
import org.jspecify.annotations.Nullable;

/** One run's part of the backlog: a lane of orders for each fitter, and the workers' time that the run has had. */
final class Share {
    private static final double FIRST_GUESS_NANOS = 50e6;
    private static final double SMOOTHING = 0.1;

    private static final class Lane {
        final Origin origin;
        final Deque<Order> orders = new ArrayDeque<>();
        /** The node that took its first task, and so holds its template. */
        @Nullable
        String home;

        Lane(Origin origin) {
            this.origin = origin;
        }
    }

    /** How well a lane suits a node, best first. */
    private enum Fit {
        HAS_TEMPLATE,
        HAS_CUES,
        UNCLAIMED,
        CUES_ELSEWHERE,
        TEMPLATE_ELSEWHERE
    }

    private final Map<Long, Lane> lanesByAge = new TreeMap<>();
    private final Map<String, String> participantHomes = new HashMap<>();

    Controls controls;
    int waitingFitters;
    /** Nanoseconds of work, each divided by the weight that the run had then. */
    double served;

    double typicalNanos = FIRST_GUESS_NANOS;

    Share(Controls controls) {
        this.controls = controls;
    }

    void add(Order order) {
        lanesByAge
                .computeIfAbsent(order.origin.age(), age -> new Lane(order.origin))
                .orders
                .add(order);
    }

    /** Puts an order back at the front, since its fitter may be waiting for this one alone. */
    void retry(Order order) {
        Lane lane = lanesByAge.get(order.origin.age());
        if (lane != null) {
            lane.orders.addFirst(order);
        }
    }

    boolean knows(Origin origin) {
        return lanesByAge.containsKey(origin.age());
    }

    void withdraw(Origin origin) {
        lanesByAge.remove(origin.age());
    }

    boolean holdsBack(Origin origin) {
        return controls.paused() || controls.pausedParticipants().contains(origin.participant());
    }

    boolean hasReady() {
        for (Lane lane : lanesByAge.values()) {
            if (isReady(lane)) {
                return true;
            }
        }
        return false;
    }

    int ready() {
        return lanesByAge.values().stream()
                .filter(this::isReady)
                .mapToInt(lane -> lane.orders.size())
                .sum();
    }

    /** The next order of the oldest fitter among those that suit the node best. */
    @Nullable
    Order take(String node) {
        Lane best = null;
        Fit bestFit = Fit.TEMPLATE_ELSEWHERE;
        for (Lane lane : lanesByAge.values()) {
            if (isReady(lane)) {
                Fit fit = fit(lane, node);
                if (best == null || fit.compareTo(bestFit) < 0) {
                    best = lane;
                    bestFit = fit;
                }
                if (fit == Fit.HAS_TEMPLATE) {
                    break;
                }
            }
        }
        if (best == null) {
            return null;
        }
        if (best.home == null) {
            best.home = node;
            participantHomes.put(best.origin.participant(), node);
        }
        return best.orders.remove();
    }

    /** Lets other nodes adopt the fitters of one that has gone. */
    void forget(String node) {
        participantHomes.values().removeIf(node::equals);
        lanesByAge.values().stream().filter(lane -> node.equals(lane.home)).forEach(lane -> lane.home = null);
    }

    /** Charges for a task in advance, so that a run cannot take every worker before its first task ends. */
    double charge() {
        double charge = typicalNanos / controls.priority().weight();
        served += charge;
        return charge;
    }

    void settle(double charge, long nanos) {
        served += (double) nanos / controls.priority().weight() - charge;
        typicalNanos += SMOOTHING * (nanos - typicalNanos);
    }

    private boolean isReady(Lane lane) {
        return !lane.orders.isEmpty() && !holdsBack(lane.origin);
    }

    private Fit fit(Lane lane, String node) {
        if (lane.home != null) {
            return lane.home.equals(node) ? Fit.HAS_TEMPLATE : Fit.TEMPLATE_ELSEWHERE;
        }
        String home = participantHomes.get(lane.origin.participant());
        if (home == null) {
            return Fit.UNCLAIMED;
        }
        return home.equals(node) ? Fit.HAS_CUES : Fit.CUES_ELSEWHERE;
    }
}
