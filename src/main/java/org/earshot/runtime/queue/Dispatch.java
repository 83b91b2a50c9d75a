package org.earshot.runtime.queue;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.earshot.runtime.node.Answer;
import org.earshot.runtime.node.Instructions;
import org.earshot.runtime.node.NodeReport;
import org.earshot.runtime.node.WorkLimits;
import org.jspecify.annotations.Nullable;

/** Which node has which fit or task, and what follows when one answers, crashes or is lost. */
final class Dispatch {
    private final WorkLimits limits;
    private final CueLocations cues;
    private final Map<String, NodeCapacity> nodes = new LinkedHashMap<>();
    private long nextTicket;

    Dispatch(WorkLimits limits, CueLocations cues) {
        this.limits = limits;
        this.cues = cues;
    }

    /** A worker that comes back at the same address takes the place of its earlier self. */
    void join(NodeCapacity node) {
        find(node.id()).ifPresent(this::lose);
        nodes.put(node.id(), node);
    }

    Optional<NodeCapacity> find(String id) {
        return Optional.ofNullable(nodes.get(id));
    }

    Collection<NodeCapacity> nodes() {
        return nodes.values();
    }

    /** The nodes that take work, without those that seem faulty or frozen unless all do. */
    List<NodeCapacity> usable() {
        List<NodeCapacity> sound = nodes.values().stream()
                .filter(node -> !node.draining && node.seemsSound())
                .toList();
        return sound.isEmpty()
                ? nodes.values().stream().filter(node -> !node.draining).toList()
                : sound;
    }

    /** Hands out waiting work for as long as nodes have credit. The run that has had the least for its weight goes first. */
    void assign(Collection<RunQueue> runs) {
        List<RunQueue> inTurn = runs.stream()
                .filter(RunQueue::isActive)
                .sorted(Comparator.comparing((RunQueue run) -> !run.isLive()).thenComparingDouble(run -> run.served))
                .toList();
        double weights = inTurn.stream().mapToInt(RunQueue::weight).sum();
        List<NodeCapacity> usable = usable();
        for (RunQueue run : inTurn) {
            double part = run.isLive() ? 1 : run.weight() / weights;
            assign(run, false, part, usable);
            if (!run.throttled) {
                assign(run, true, part, usable);
            }
        }
    }

    private void assign(RunQueue run, boolean fits, double part, List<NodeCapacity> usable) {
        int waiting = run.waiting(fits);
        if (waiting == 0) {
            return;
        }
        int threads = usable.stream().mapToInt(node -> node.profile.threads()).sum();
        Queue<NodeCapacity> emptiestFirst = new PriorityQueue<>(Comparator.comparingDouble(NodeCapacity::occupancy));
        usable.stream().filter(node -> node.hasRoom(run, fits, part, true)).forEach(emptiestFirst::add);
        while (waiting > 0 && !emptiestFirst.isEmpty()) {
            NodeCapacity node = emptiestFirst.remove();
            // The last few go to whichever node is free first, and so into no reserve.
            boolean plenty = waiting > threads - node.profile.threads();
            Optional<PendingWork> next =
                    node.hasRoom(run, fits, part, plenty) ? run.take(fits, node, usable) : Optional.empty();
            if (next.isPresent()) {
                place(next.get(), node);
                waiting--;
                emptiestFirst.add(node);
            }
        }
    }

    Placement place(PendingWork work, NodeCapacity node) {
        Placement placement = new Placement(nextTicket++, work, node);
        work.copies.add(placement);
        node.start(placement);
        if (work.work.isFit()) {
            work.run.tell(new WorkEvents.Placed(work.id));
        }
        return placement;
    }

    void hear(NodeCapacity node, NodeReport.Update update) {
        Placement placement = node.placement(update.ticket());
        if (placement == null) {
            return;
        }
        PendingWork work = placement.pending;
        placement.begun = update.begun();
        placement.samples = update.samples();
        work.run.charge(update.nanos());
        if (work.work.isFit() && update.nanos() > 0) {
            cues.confirm(work.participant(), node.id());
        }
        if (work.work.isFit() && placement.leads()) {
            work.run.tell(new WorkEvents.Worked(work.id, update.samples(), update.progress()));
        }
        if (update.answer() != null) {
            release(placement);
            finish(placement, update.answer());
        }
    }

    /** Gives the work of a node that has gone to others. */
    void lose(NodeCapacity node) {
        nodes.remove(node.id(), node);
        for (Placement placement : node.placements()) {
            PendingWork work = placement.pending;
            if (placement.begun
                    && work.lender == null
                    && ++work.losses >= limits.taskLosses()
                    && work.copies.size() == 1) {
                conclude(
                        work,
                        Answer.crash(work.losses + " workers were lost on the same "
                                + (work.work.isFit() ? "fit" : "task")));
            } else {
                takeBack(placement);
            }
        }
    }

    /** Has the work start again elsewhere, unless another node has it already. */
    void takeBack(Placement placement) {
        PendingWork work = placement.pending;
        stop(placement);
        if (work.lender != null) {
            giveBack(work.lender, null);
        } else if (work.copies.isEmpty()) {
            work.run.requeue(work);
            if (work.work.isFit()) {
                work.run.tell(new WorkEvents.Requeued(work.id));
            }
        }
    }

    void stopAll(PendingWork work) {
        List.copyOf(work.copies).forEach(this::stop);
    }

    /** Tells the nodes of a change in the run's weight or pauses. */
    void adjust(RunQueue run) {
        for (NodeCapacity node : nodes.values()) {
            node.placements().stream()
                    .filter(placement -> placement.pending.run.equals(run))
                    .forEach(placement -> node.adjust(placement, run.termsOf(placement.pending)));
        }
    }

    static void giveBack(PendingWork.Lender lender, @Nullable Object result) {
        lender.fit().node.outbox.returns.add(new Instructions.Returned(lender.loan(), result));
    }

    private void finish(Placement placement, Answer answer) {
        PendingWork work = placement.pending;
        if (work.lender != null) {
            giveBack(work.lender, answer instanceof Answer.Success success ? success.result() : null);
        } else if (answer.repeatable()) {
            placement.node.countSuccess();
            work.run.noteFinished(placement);
            conclude(work, answer);
        } else {
            placement.node.countCrash();
            work.crashedOn.add(placement.node.id());
            if (work.copies.isEmpty()) {
                retry(work, answer);
            }
        }
    }

    /** A result that a crash helped to shape is accepted once no other node might do better. */
    private void retry(PendingWork work, Answer answer) {
        int retries = work.crashedOn.size() - 1;
        int allowed = work.work.isFit() ? limits.fitterRestarts() : limits.taskAttempts() - 1;
        if (retries >= allowed || (!answer.crashed() && work.hasCrashedOnAll(usable()))) {
            conclude(work, answer);
            return;
        }
        if (work.work.isFit()) {
            work.notBefore = System.nanoTime() + (limits.backOff().toNanos() << retries);
        }
        work.run.requeue(work);
    }

    /** The first answer counts. */
    private void conclude(PendingWork work, Answer answer) {
        stopAll(work);
        work.run.open.remove(work.id);
        work.run.tell(new WorkEvents.Finished(work.id, answer));
    }

    private void stop(Placement placement) {
        placement.node.outbox.stops.add(placement.ticket);
        release(placement);
    }

    private void release(Placement placement) {
        PendingWork work = placement.pending;
        placement.node.remove(placement);
        work.copies.remove(placement);
        if (work.lender != null) {
            work.lender.fit().lent.remove(placement);
        }
        List.copyOf(placement.lent).forEach(this::stop);
    }
}
