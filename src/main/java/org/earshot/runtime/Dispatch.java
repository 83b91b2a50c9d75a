package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import org.earshot.runtime.Worker.Assignment;
import org.jspecify.annotations.Nullable;

/** Which worker has which task, and what follows when one crashes, is lost, or takes too long. */
final class Dispatch {
    /** A task that has taken this many times its run's usual time is also given to an idle node. */
    private static final double STRAGGLING = 4;

    private static final double LEAST_STRAGGLING_NANOS = 250e6;
    private static final int MOST_COPIES = 2;

    private record Lease(
            PendingTask order,
            RunQueue share,
            NodeCapacity crew,
            ActorRef<Assignment> slot,
            long since,
            double charge) {}

    private final WorkLimits limits;
    private final Backlog backlog;
    private final ActorRef<WorkQueue.Finished> queue;
    private final Map<String, NodeCapacity> crews = new LinkedHashMap<>();
    private final Map<Long, Lease> leases = new LinkedHashMap<>();
    /** Leases that timed out. Their workers are still taken, and an answer is still welcome. */
    private final Map<Long, Lease> overdue = new LinkedHashMap<>();

    private long nextTicket;

    Dispatch(WorkLimits limits, Backlog backlog, ActorRef<WorkQueue.Finished> queue) {
        this.limits = limits;
        this.backlog = backlog;
        this.queue = queue;
    }

    void join(NodeCapacity crew) {
        crews.put(crew.profile.id(), crew);
    }

    @Nullable
    NodeCapacity crew(String node) {
        return crews.get(node);
    }

    /** How many tasks the nodes want under way at once. */
    int workers() {
        return crews.values().stream()
                .filter(crew -> !crew.draining)
                .mapToInt(NodeCapacity::appetite)
                .sum();
    }

    List<Load.Node> describe() {
        return crews.values().stream().map(NodeCapacity::describe).toList();
    }

    /** Hands out tasks until there are no more, or no more workers that ask for one. */
    void assign() {
        if (backlog.next() == null) {
            return;
        }
        Queue<NodeCapacity> asking = new PriorityQueue<>(Comparator.comparingDouble(NodeCapacity::occupancy));
        List<NodeCapacity> trusted = trusted();
        trusted.stream().filter(NodeCapacity::canTake).forEach(asking::add);
        for (RunQueue share = backlog.next(); share != null && !asking.isEmpty(); share = backlog.next()) {
            NodeCapacity crew = asking.remove();
            PendingTask order =
                    share.take(crew.profile.id(), crew.occupancy() < 1, next -> mayTry(next, crew, trusted));
            if (order != null && !order.answered) {
                lease(order, share, crew);
            }
            if (order != null && crew.canTake()) {
                asking.add(crew);
            }
        }
    }

    /** Sends away the nodes that are being drained and have finished. */
    void dismissDrained() {
        crews.values().stream()
                .filter(crew -> crew.draining && crew.running == 0)
                .forEach(crew -> crew.dismiss.run());
    }

    void finish(WorkQueue.Finished finished) {
        boolean expected = leases.containsKey(finished.ticket());
        Lease lease = (expected ? leases : overdue).remove(finished.ticket());
        if (lease == null) {
            return;
        }
        release(lease);
        lease.crew.idle.add(lease.slot);
        lease.share.settle(lease.charge, finished.nanos());
        if (!finished.answer().crashed()) {
            lease.crew.count(lease.order.task.samplesDrawn(), finished.nanos());
            lease.order.answer(finished.answer());
        } else if (expected) {
            lease.crew.countCrash();
            lease.order.crashedOn.add(lease.crew.profile.id());
            lease.share.disown(lease.order.origin, lease.crew.profile.id());
            retry(lease, ++lease.order.crashes < limits.taskAttempts(), finished.answer());
        }
    }

    /** Gives the tasks of a worker that has gone to others. A node goes with its last worker. */
    void lose(NodeCapacity crew, ActorRef<Assignment> slot) {
        crew.idle.removeIf(slot::equals);
        remove(overdue, lease -> lease.slot.equals(slot)).forEach(Dispatch::release);
        for (Lease lease : remove(leases, lease -> lease.slot.equals(slot))) {
            release(lease);
            int losses = ++lease.order.losses;
            retry(lease, losses < limits.taskLosses(), Answer.crash(losses + " workers were lost on the same task"));
        }
        if (crew.idle.isEmpty() && crew.running == 0 && crews.remove(crew.profile.id(), crew)) {
            backlog.shares().forEach(share -> share.forget(crew.profile.id()));
        }
    }

    void timeOut() {
        long now = System.nanoTime();
        for (Map.Entry<Long, Lease> entry : List.copyOf(leases.entrySet())) {
            Lease lease = entry.getValue();
            if (now - lease.since > limits.taskTimeOut().toNanos()) {
                overdue.put(entry.getKey(), lease);
                leases.remove(entry.getKey());
                retry(
                        lease,
                        ++lease.order.crashes < limits.taskAttempts(),
                        Answer.crash("a task took longer than earshot.work.task-time-out allows"));
            }
        }
    }

    /** Races slow tasks on nodes that have nothing else to do. */
    void raceStragglers() {
        long now = System.nanoTime();
        for (Lease lease : List.copyOf(leases.values())) {
            PendingTask order = lease.order;
            boolean slow = now - lease.since > Math.max(LEAST_STRAGGLING_NANOS, STRAGGLING * lease.share.typicalNanos);
            if (slow && order.copies < MOST_COPIES && isWanted(lease)) {
                trusted().stream()
                        .filter(crew -> !crew.equals(lease.crew) && crew.canTake() && crew.occupancy() < 1)
                        .min(Comparator.comparingDouble(NodeCapacity::occupancy))
                        .ifPresent(other -> lease(order, lease.share, other));
            }
        }
    }

    /** The nodes that take work, without those that seem faulty unless all do. */
    private List<NodeCapacity> trusted() {
        List<NodeCapacity> all =
                crews.values().stream().filter(crew -> !crew.draining).toList();
        List<NodeCapacity> sound =
                all.stream().filter(crew -> !crew.seemsFaulty()).toList();
        return sound.isEmpty() ? all : sound;
    }

    /** A task goes back to a node where it crashed only once it has crashed on all. */
    private static boolean mayTry(PendingTask order, NodeCapacity crew, List<NodeCapacity> trusted) {
        return !order.crashedOn.contains(crew.profile.id())
                || trusted.stream().allMatch(other -> order.crashedOn.contains(other.profile.id()));
    }

    private boolean isWanted(Lease lease) {
        PendingTask.Origin origin = lease.order.origin;
        return !lease.order.answered && lease.share.knows(origin) && !lease.share.holdsBack(origin);
    }

    private void lease(PendingTask order, RunQueue share, NodeCapacity crew) {
        ActorRef<Assignment> slot = crew.idle.remove();
        crew.running++;
        order.copies++;
        leases.put(nextTicket, new Lease(order, share, crew, slot, System.nanoTime(), share.charge()));
        slot.tell(new Assignment(nextTicket++, order.task, queue));
    }

    private static void release(Lease lease) {
        lease.crew.running--;
    }

    private static void retry(Lease lease, boolean allowed, Answer otherwise) {
        if (--lease.order.copies > 0) {
            return;
        }
        if (allowed) {
            lease.share.retry(lease.order);
        } else {
            lease.order.answer(otherwise);
        }
    }

    private static List<Lease> remove(Map<Long, Lease> from, Predicate<Lease> which) {
        List<Lease> removed = from.values().stream().filter(which).toList();
        from.values().removeIf(which);
        return removed;
    }
}
