package org.earshot.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.earshot.runtime.PendingTask.Origin;
import org.jspecify.annotations.Nullable;

/** One run's part of the backlog: a lane of orders for each fitter, and the workers' time that the run has had. */
final class RunQueue {
    private static final double FIRST_GUESS_NANOS = 50e6;
    private static final double SMOOTHING = 0.1;

    private static final class Lane {
        final Origin origin;
        final Deque<PendingTask> orders = new ArrayDeque<>();
        /** The nodes that have had one of its tasks, and so hold its template. */
        final Set<String> nodes = new HashSet<>();

        Lane(Origin origin) {
            this.origin = origin;
        }
    }

    /** How well a lane suits a node, best first. */
    private enum Fit {
        HAS_TEMPLATE,
        HAS_CUES,
        UNCLAIMED,
        /** Its first task would only wait for the cues that another worker is taking. */
        CUES_COMING,
        CUES_ELSEWHERE,
        TEMPLATE_ELSEWHERE
    }

    private final Map<Long, Lane> lanes = new HashMap<>();
    /** The lanes that hold orders, oldest fitter first. */
    private final Map<Long, Lane> filled = new TreeMap<>();

    private final Map<String, String> participantHomes = new HashMap<>();
    /** Each participant's first task, until it is seen to be answered. */
    private final Map<String, PendingTask> firstTasks = new HashMap<>();

    Controls controls;
    int waitingFitters;
    /** Nanoseconds of work, each divided by the weight that the run had then. */
    double served;

    double typicalNanos = FIRST_GUESS_NANOS;

    RunQueue(Controls controls) {
        this.controls = controls;
    }

    void add(PendingTask order) {
        Lane lane = lanes.computeIfAbsent(order.origin.age(), age -> new Lane(order.origin));
        lane.orders.add(order);
        filled.put(order.origin.age(), lane);
    }

    /** Puts an order back at the front, since its fitter may be waiting for this one alone. */
    void retry(PendingTask order) {
        Lane lane = lanes.get(order.origin.age());
        if (lane != null) {
            lane.orders.addFirst(order);
            filled.put(order.origin.age(), lane);
        }
    }

    boolean knows(Origin origin) {
        return lanes.containsKey(origin.age());
    }

    void withdraw(Origin origin) {
        lanes.remove(origin.age());
        filled.remove(origin.age());
    }

    boolean holdsBack(Origin origin) {
        return controls.paused() || controls.pausedParticipants().contains(origin.participant());
    }

    boolean hasReady() {
        for (Lane lane : filled.values()) {
            if (!holdsBack(lane.origin)) {
                return true;
            }
        }
        return false;
    }

    int ready() {
        return filled.values().stream()
                .filter(lane -> !holdsBack(lane.origin))
                .mapToInt(lane -> lane.orders.size())
                .sum();
    }

    /**
     * The next order of the oldest fitter among those that suit the node best.
     *
     * @param idle whether the node would otherwise do nothing; only then is it worth making a template a second time
     */
    @Nullable
    PendingTask take(String node, boolean idle, Predicate<PendingTask> allowed) {
        Lane best = null;
        Fit bestFit = Fit.TEMPLATE_ELSEWHERE;
        for (Lane lane : filled.values()) {
            Fit fit = fit(lane, node);
            if ((fit.compareTo(bestFit) < 0 || (best == null && idle))
                    && !holdsBack(lane.origin)
                    && allowed.test(lane.orders.element())) {
                best = lane;
                bestFit = fit;
            }
            if (bestFit == Fit.HAS_TEMPLATE) {
                break;
            }
        }
        return best == null ? null : takeFrom(best, node);
    }

    private PendingTask takeFrom(Lane lane, String node) {
        if (lane.nodes.add(node) && participantHomes.put(lane.origin.participant(), node) == null) {
            firstTasks.values().removeIf(first -> first.answered);
            firstTasks.put(lane.origin.participant(), lane.orders.element());
        }
        if (lane.orders.size() == 1) {
            filled.remove(lane.origin.age());
        }
        return lane.orders.remove();
    }

    /** Lets other nodes adopt the fitters of one that has gone. */
    void forget(String node) {
        participantHomes.values().removeIf(node::equals);
        lanes.values().forEach(lane -> lane.nodes.remove(node));
    }

    /** Lets other nodes adopt one fitter from this node. */
    void disown(Origin origin, String node) {
        Lane lane = lanes.get(origin.age());
        if (lane != null) {
            lane.nodes.remove(node);
        }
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

    private Fit fit(Lane lane, String node) {
        if (!lane.nodes.isEmpty()) {
            return lane.nodes.contains(node) ? Fit.HAS_TEMPLATE : Fit.TEMPLATE_ELSEWHERE;
        }
        String home = participantHomes.get(lane.origin.participant());
        if (home == null) {
            return Fit.UNCLAIMED;
        }
        if (!home.equals(node)) {
            return Fit.CUES_ELSEWHERE;
        }
        PendingTask first = firstTasks.get(lane.origin.participant());
        return first == null || first.answered ? Fit.HAS_CUES : Fit.CUES_COMING;
    }
}
