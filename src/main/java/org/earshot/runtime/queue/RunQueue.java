package org.earshot.runtime.queue;

import akka.actor.typed.ActorRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Priority;
import org.earshot.runtime.node.Instructions;
import org.earshot.runtime.node.Work;

/** One run's fits and tasks, the nodes' time that it has had, and what its supervisor has yet to hear. */
final class RunQueue {
    /** A run that has fallen behind has this many times its weight until it has caught up. */
    private static final int CATCHING_UP = 16;

    private static final double SMOOTHING = 0.1;

    final long id;

    /** All that is unanswered, by id. */
    final Map<Long, PendingWork> open = new HashMap<>();

    /** Nanoseconds that nodes have reported, each divided by the weight that the run had then. */
    double served;

    boolean behind;
    boolean throttled;

    private final ActorRef<WorkEvents> supervisor;
    private final WaitingFits fits;
    private final Deque<PendingWork> tasks = new ArrayDeque<>();

    /** Work that has crashed or lost its node. It goes first, since the run may be waiting for it alone. */
    private final Set<PendingWork> again = new LinkedHashSet<>();

    private final Map<Class<?>, Double> typicalNanos = new HashMap<>();
    private List<WorkEvents.Event> events = new ArrayList<>();
    private Controls controls;

    RunQueue(long id, Controls controls, ActorRef<WorkEvents> supervisor, CueLocations cues) {
        this.id = id;
        this.controls = controls;
        this.supervisor = supervisor;
        this.fits = new WaitingFits(cues);
        fits.pause(controls.pausedParticipants());
    }

    void steer(Controls changed) {
        controls = changed;
        fits.pause(changed.pausedParticipants());
    }

    int weight() {
        return controls.priority().weight();
    }

    boolean isLive() {
        return controls.priority() == Priority.LIVE;
    }

    /** Whether it competes for the nodes. */
    boolean isActive() {
        return !controls.paused() && !open.isEmpty();
    }

    Instructions.Terms termsOf(PendingWork work) {
        return new Instructions.Terms(behind ? CATCHING_UP * weight() : weight(), isLive(), isPaused(work));
    }

    void submit(long workId, Work work) {
        PendingWork pending = new PendingWork(this, workId, work, null);
        open.put(workId, pending);
        if (work.isFit()) {
            fits.add(pending);
        } else {
            tasks.add(pending);
        }
    }

    void requeue(PendingWork work) {
        again.add(work);
    }

    void withdraw(PendingWork fit) {
        open.remove(fit.id);
        again.remove(fit);
        fits.remove(fit);
    }

    /** How many fits, or single tasks, wait for a node and are not paused. */
    int waiting(boolean ofFits) {
        if (controls.paused()) {
            return 0;
        }
        int count = ofFits ? fits.ready() : tasks.size();
        for (PendingWork work : again) {
            count += work.work.isFit() == ofFits && !isPaused(work) ? 1 : 0;
        }
        return count;
    }

    Optional<PendingWork> take(boolean fit, NodeCapacity node, List<NodeCapacity> usable) {
        for (PendingWork work : again) {
            if (work.work.isFit() == fit && !isPaused(work) && work.mayTry(node, usable)) {
                again.remove(work);
                return Optional.of(work);
            }
        }
        return fit ? fits.take(node.id()) : Optional.ofNullable(tasks.poll());
    }

    void charge(long nanos) {
        served += (double) nanos / weight();
    }

    void noteFinished(Placement placement) {
        typicalNanos.merge(
                placement.pending.work.recipe().getClass(),
                (double) placement.ageNanos(),
                (usual, now) -> usual + SMOOTHING * (now - usual));
    }

    /** How long such work has lately taken from being placed; infinite until one has finished. */
    double typicalNanos(PendingWork work) {
        return typicalNanos.getOrDefault(work.work.recipe().getClass(), Double.POSITIVE_INFINITY);
    }

    void tell(WorkEvents.Event event) {
        events.add(event);
    }

    void flush() {
        if (!events.isEmpty()) {
            supervisor.tell(new WorkEvents(events));
            events = new ArrayList<>();
        }
    }

    private boolean isPaused(PendingWork work) {
        return controls.paused() || controls.pausedParticipants().contains(work.participant());
    }
}
