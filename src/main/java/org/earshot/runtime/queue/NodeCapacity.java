package org.earshot.runtime.queue;

import akka.actor.typed.ActorRef;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.runtime.Load;
import org.earshot.runtime.node.Instructions;
import org.earshot.runtime.node.NodeProfile;
import org.earshot.runtime.node.NodeReport;
import org.earshot.runtime.node.Work;
import org.jspecify.annotations.Nullable;

/** One node, as the work queue sees it: what it holds, how much more it wants, and whether it can be relied on. */
final class NodeCapacity {
    /** A node on which this much crashes in a row has a fault of its own, such as a full disk, and rests a while. */
    private static final int TELLING_CRASHES = 3;

    private static final long REST_NANOS = 30_000_000_000L;

    /** A node that holds work reports every second. */
    private static final long SILENT_NANOS = 3_000_000_000L;

    /** What uses up credit: neither paused nor borrowed work does. */
    private static final class Count {
        int fits;
        int tasks;

        int of(boolean ofFits) {
            return ofFits ? fits : tasks;
        }

        void add(Work work, int more) {
            if (work.isFit()) {
                fits += more;
            } else {
                tasks += more;
            }
        }
    }

    final NodeProfile profile;
    final Outbox outbox = new Outbox();
    NodeReport.Status status = NodeReport.Status.UNKNOWN;
    boolean draining;

    private final ActorRef<Instructions> actor;
    private final Map<Long, Placement> placements = new LinkedHashMap<>();
    private final Count all = new Count();
    private final Map<RunQueue, Count> byRun = new HashMap<>();
    private final Throughput throughput = new Throughput();
    private int borrowed;
    private int crashesInARow;
    private long crashedAt;
    private boolean owesReport;
    private long owingSince;

    NodeCapacity(NodeProfile profile, ActorRef<Instructions> actor) {
        this.profile = profile;
        this.actor = actor;
    }

    String id() {
        return profile.id();
    }

    @Nullable
    Placement placement(long ticket) {
        return placements.get(ticket);
    }

    /** A copy, oldest first. */
    List<Placement> placements() {
        return List.copyOf(placements.values());
    }

    void start(Placement placement) {
        placements.put(placement.ticket, placement);
        count(placement, 1);
        outbox.starts.add(new Instructions.Start(
                placement.ticket, placement.pending.run.id, placement.terms, placement.pending.work));
    }

    void adjust(Placement placement, Instructions.Terms terms) {
        if (!terms.equals(placement.terms)) {
            count(placement, -1);
            placement.since = placement.terms.paused() ? System.nanoTime() : placement.since;
            placement.terms = terms;
            count(placement, 1);
            outbox.adjusts.add(new Instructions.Adjust(placement.ticket, terms));
        }
    }

    void remove(Placement placement) {
        if (placements.remove(placement.ticket) != null) {
            count(placement, -1);
        }
    }

    /**
     * Whether it takes another of the run's fits, or tasks. Even when other runs have used its credit up, each run gets
     * its part, so that none waits for another's long fits to end.
     *
     * @param part the run's weight, as a fraction of all that compete
     * @param inReserve whether it may get more than it has threads for
     */
    boolean hasRoom(RunQueue run, boolean fit, double part, boolean inReserve) {
        int credit = Math.min(
                fit ? status.fitCredit() : status.taskCredit(), inReserve ? Integer.MAX_VALUE : profile.threads());
        Count own = byRun.get(run);
        return all.of(fit) < credit || (own == null ? 0 : own.of(fit)) < credit * part;
    }

    /** Above 1 when it holds more than it has threads for. */
    double occupancy() {
        return (double) (all.fits + all.tasks) / profile.threads();
    }

    /** The threads that its own work leaves idle. */
    int spareThreads() {
        int held = all.fits + all.tasks;
        return held == 0 ? profile.threads() : Math.max(0, Math.min(status.spareThreads(), profile.threads() - held));
    }

    int borrowed() {
        return borrowed;
    }

    void hear(NodeReport.Status latest) {
        throughput.count(status, latest);
        status = latest;
        owesReport = false;
    }

    boolean isSilent() {
        return owesReport && System.nanoTime() - owingSince > SILENT_NANOS;
    }

    boolean seemsSound() {
        return !isSilent() && (crashesInARow < TELLING_CRASHES || System.nanoTime() - crashedAt > REST_NANOS);
    }

    void countCrash() {
        crashesInARow++;
        crashedAt = System.nanoTime();
    }

    void countSuccess() {
        crashesInARow = 0;
    }

    void flush() {
        outbox.dismissed = draining && placements.isEmpty();
        outbox.take().ifPresent(actor::tell);
        if (!owesReport && !placements.isEmpty()) {
            owesReport = true;
            owingSince = System.nanoTime();
        }
    }

    Load.Node describe() {
        return throughput.describe(profile, status, draining, all.fits);
    }

    private void count(Placement placement, int more) {
        Work work = placement.pending.work;
        if (work.isBorrowed()) {
            borrowed += more;
        } else if (!placement.terms.paused()) {
            all.add(work, more);
            Count own = byRun.computeIfAbsent(placement.pending.run, run -> new Count());
            own.add(work, more);
            if (own.fits + own.tasks == 0) {
                byRun.remove(placement.pending.run);
            }
        }
    }
}
