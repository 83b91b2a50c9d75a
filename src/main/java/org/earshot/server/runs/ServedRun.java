package org.earshot.server.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.earshot.runtime.Engine;
import org.earshot.runtime.RunEvent;
import org.earshot.runtime.RunState;
import org.earshot.server.files.AddedTrials;
import org.earshot.server.http.Problem;
import org.earshot.server.http.Refusal;
import org.earshot.server.http.Threads;
import org.earshot.server.results.FinishedFits;
import org.earshot.server.results.RunOutcome;
import org.earshot.server.runs.Preparer.Prepared;
import org.earshot.store.RunStore;
import org.earshot.store.StoreException;
import org.earshot.store.disk.CheckedRecord;
import org.earshot.work.Failure;
import org.jspecify.annotations.Nullable;

/**
 * A run's life on the server. Whatever a client is told has been stored first, so after a crash the run goes on from
 * its stored request and controls, and finds its finished fits by their keys.
 */
final class ServedRun {
    /** @param checkRoom refuses if there are too many unfinished runs for one more */
    record Surroundings(Engine engine, Preparer preparer, Threads threads, Workers workers, Runnable checkRoom) {}

    private final Surroundings around;
    private final RunOnDisk journal;
    /** Held while inputs are read, so that the run's own lock never is. */
    private final Object preparing = new Object();

    /** Held while the layout and the status change together. */
    private final Object layingOut = new Object();

    private volatile RunStatus status;
    private @Nullable Attempt attempt;
    /** Counts attempts, so that late events of an abandoned one are ignored. */
    private int generation;

    /** Completes with the last event of the latest attempt. */
    private CompletableFuture<Boolean> stopped = CompletableFuture.completedFuture(true);
    /** The keys of abandoned attempts' fitters. Their fits may be in the store with nothing that refers to them. */
    private final Set<String> unstoredFitters = new HashSet<>();

    private boolean closed;

    ServedRun(Surroundings around, RunOnDisk journal, RunStatus status) {
        this.around = around;
        this.journal = journal;
        this.status = status;
    }

    RunStatus status() {
        return status;
    }

    RunOnDisk journal() {
        return journal;
    }

    /** It is never older than an event that a client has seen, and does not wait for the fitters' writes. */
    RunView view() {
        synchronized (layingOut) {
            return journal.view(status);
        }
    }

    synchronized List<FitterView> fitters() {
        return List.copyOf(board().fitters());
    }

    synchronized Optional<FitterView> fitter(String key) {
        return board().fitter(key);
    }

    synchronized FinishedFits finishedFits() {
        return new FinishedFits(status.kind(), journal.layout().request(), board().done());
    }

    synchronized Optional<FitterView.Notes> notes(String key) {
        return Optional.ofNullable(attempt).flatMap(it -> it.board.report(key)).or(() -> journal.notes(key));
    }

    /** Stores the layout and starts on it, in place of whatever was under way. */
    synchronized void launch(Prepared prepared, Amendment amendment) {
        checkOpen();
        if (status.state() == RunState.CANCELLED) {
            throw cancelled("the run");
        }
        if (status.state().ended()) {
            around.checkRoom.run();
        }
        Optional<String> lastDone =
                Optional.ofNullable(status.finished()).filter(time -> status.state() == RunState.DONE);
        RunStatus changed = timed(amendment.applyTo(status));
        RunStatus next = changed.with(changed.recap().laidOut(prepared.layout(), lastDone))
                .afresh();
        synchronized (layingOut) {
            journal.layOut(next, prepared.layout(), lastDone.map(time -> status.version()));
            status = next;
        }
        abandon();
        int mine = generation;
        CompletableFuture<Boolean> end = new CompletableFuture<>();
        attempt = new Attempt(
                around.engine.start(
                        prepared.plan(), next.controls().forEngine(next.state() == RunState.PAUSED), event -> {
                            hear(mine, event);
                            if (event instanceof RunEvent.Ended) {
                                end.complete(true);
                            }
                        }),
                new FitterBoard(List.of(), journal::notes));
        stopped = end;
    }

    /** Lays an unfinished run out again in the background, after a restart or a failure. */
    void revive() {
        around.threads.slow().execute(() -> {
            synchronized (preparing) {
                try {
                    if (stranded()) {
                        Prepared prepared = around.preparer.prepare(
                                status.kind(), journal.layout().request());
                        launch(prepared, Amendment.NONE);
                    }
                } catch (RuntimeException | OutOfMemoryError e) {
                    failIfStranded(e);
                }
            }
        });
    }

    /** Reads inputs if options change. A change that is refused leaves the run as it was. */
    void amend(Amendment asked) {
        if (!asked.touchesOptions()) {
            relabel(asked);
            return;
        }
        synchronized (preparing) {
            String kind = status.kind();
            var options = around.preparer.command(kind).options();
            ObjectNode request = journal.layout().request();
            Amendment amendment = asked.added().has(AddedTrials.OPTION)
                    ? asked.withJoined(
                            new AddedTrials(around.preparer.files(), around.preparer.workspace(), status.id())
                                    .join(request, asked.added(), options),
                            request)
                    : asked;
            Prepared prepared = around.preparer.prepare(kind, amendment.applyTo(request, options));
            amendment.checkAddedTo(prepared.layout());
            amendment.checkNobodyLoses(journal.layout(), prepared.layout());
            launch(prepared, amendment);
        }
    }

    /** A control that has nothing to do does nothing, so it is safe to repeat. */
    synchronized void control(Control control) {
        checkOpen();
        RunState state = status.state();
        if (control == Control.RESUME) {
            resume();
        } else if (control == Control.CANCEL && !state.ended()) {
            end(status.in(RunState.CANCELLED), null);
        } else if (control == Control.PAUSE && !state.ended() && state != RunState.PAUSED) {
            restate(status.in(RunState.PAUSED));
            Optional.ofNullable(attempt).ifPresent(it -> it.run.pause());
        }
    }

    synchronized void control(Control control, String participant) {
        checkOpen();
        if (fitters().stream().noneMatch(fitter -> fitter.participant().equals(participant))
                && !journal.layout().names(participant)) {
            throw Refusal.missing("participant '" + participant + "' in this run");
        }
        boolean cancelled = status.controls().cancelledParticipants().contains(participant);
        if (cancelled && control == Control.RESUME) {
            throw cancelled(participant);
        }
        RunControls next = status.controls().after(control, participant);
        if (!cancelled && !status.state().ended() && !next.equals(status.controls())) {
            restate(status.with(next));
            Optional.ofNullable(attempt).ifPresent(it -> control.apply(it.run, participant));
        }
    }

    /** Fails the run for a reason of the server's own. The user may resume it. */
    synchronized void giveUp(Failure why) {
        if (!closed && !status.state().ended()) {
            fail(why);
        }
    }

    /** Stops a run that has been deleted, and tells those who watch it. This completes when its actors have stopped. */
    synchronized CompletableFuture<Boolean> closeAsDeleted() {
        close();
        journal.log().endAsDeleted();
        return stopped;
    }

    synchronized Set<String> unstoredFitters() {
        return Set.copyOf(unstoredFitters);
    }

    /** Lets go without a trace, so that the next start finds the run as a crash would have left it. */
    synchronized void close() {
        closed = true;
        abandon();
    }

    private synchronized void relabel(Amendment amendment) {
        checkOpen();
        RunStatus next = amendment.applyTo(status);
        if (!next.equals(status)) {
            restate(next);
            Optional.ofNullable(attempt)
                    .ifPresent(it -> it.run.prioritise(next.controls().priority()));
        }
    }

    private void resume() {
        if (status.state() == RunState.CANCELLED) {
            throw cancelled("the run");
        } else if (status.state() == RunState.FAILED) {
            around.checkRoom.run();
            restate(status.in(RunState.QUEUED));
            revive();
        } else if (status.state() == RunState.PAUSED) {
            restate(status.in(attempt == null ? RunState.QUEUED : RunState.RUNNING));
            Optional.ofNullable(attempt).ifPresent(it -> it.run.resume());
        }
    }

    private synchronized void hear(int from, RunEvent event) {
        Attempt current = attempt;
        if (from != generation || current == null) {
            if (event instanceof RunEvent.FitterChanged late) {
                unstoredFitters.add(late.fitter().key());
            }
            return;
        }
        try {
            if (event instanceof RunEvent.Ended ended) {
                conclude(current, ended.failure());
                return;
            }
            if (event instanceof RunEvent.FitterChanged changed) {
                current.board.add(changed);
            } else if (event instanceof RunEvent.FitterProgressed progressed) {
                current.board.add(progressed);
            } else if (event instanceof RunEvent.RunProgressed progressed) {
                advance(progressed);
            }
            clock(current);
            publishSoon(current);
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(Problem.of(e).failure());
        }
    }

    /** Time runs, and is forecast, only while something is being computed. */
    private void clock(Attempt current) {
        boolean idle =
                status.state() == RunState.PAUSED || current.board.counts().awaitPaused();
        current.clock(!idle && status.runProgress().waiting() == null);
        if (idle && status.runProgress().secondsLeft() != null) {
            status = status.with(status.runProgress().stopped(false));
        }
    }

    private RunStatus timed(RunStatus next) {
        return attempt == null ? next : next.with(next.recap().after(attempt.takeSecondsSpent()));
    }

    private void advance(RunEvent.RunProgressed progressed) {
        status = status.with(status.runProgress().after(progressed));
        if (status.state() == RunState.QUEUED && !progressed.waitingForWorkers()) {
            restate(status.in(RunState.RUNNING));
        }
    }

    private void publishSoon(Attempt current) {
        if (!current.publicationDue) {
            current.publicationDue = true;
            if (journal.log().readers() > 0) {
                around.workers.refreshIfOld();
            }
            around.threads.after(
                    current.board.unstored() >= Attempt.MOST_CHANGES ? Attempt.CATCHING_UP : Attempt.GATHERING,
                    () -> publish(current));
        }
    }

    private synchronized void publish(Attempt current) {
        if (!current.equals(attempt)) {
            return;
        }
        current.publicationDue = false;
        try {
            if (current.board.hasChanges()) {
                save(status, false, current.board, null);
            }
        } catch (StoreException e) {
            fail(Problem.of(e).failure());
            return;
        }
        // A fitter's progress must not overtake its changes of state.
        int sockets = journal.log().readers();
        boolean announcing = !current.board.hasChanges() && current.takeTurn(sockets);
        if (announcing) {
            journal.announceProgress(
                    status,
                    current.board.takeProgressed(sockets == 0 ? 0 : Attempt.MOST_PROGRESSED),
                    around.workers.summary());
        }
        if (!announcing || (sockets > 0 && current.board.hasProgressed())) {
            publishSoon(current);
        }
    }

    private void conclude(Attempt current, @Nullable Failure failure) {
        if (failure == null) {
            RunOutcome outcome = current.run.result().toCompletableFuture().join();
            RunStatus settled = status.with(status.controls().settled(current.board.fitters()))
                    .with(status.recap().done(outcome.outcome().failures().size()));
            end(settled.in(RunState.DONE), outcome);
        } else {
            fail(failure);
        }
    }

    private synchronized boolean stranded() {
        return !closed && attempt == null && !status.state().ended();
    }

    private synchronized void failIfStranded(Throwable cause) {
        if (stranded()) {
            fail(Problem.of(cause).failure());
        }
    }

    /** If even the failure cannot be stored, the store still says "running", and a restart carries on. */
    private void fail(Failure why) {
        try {
            end(status.failed(why), null);
        } catch (StoreException e) {
            abandon();
            status = status.failed(why);
            journal.announceState(status);
        }
    }

    private void end(RunStatus next, @Nullable RunOutcome outcome) {
        FitterBoard board = board();
        board.cancelUnfinished();
        save(next, true, board, outcome);
        abandon();
        journal.log().rest();
    }

    private void restate(RunStatus next) {
        save(next, true, board(), null);
        Optional.ofNullable(attempt).ifPresent(this::clock);
    }

    private void save(RunStatus next, boolean restated, FitterBoard board, @Nullable RunOutcome outcome) {
        journal.save(timed(next), restated, board, outcome, stored -> status = stored);
    }

    private FitterBoard board() {
        return attempt == null ? journal.board() : attempt.board;
    }

    private void abandon() {
        generation++;
        if (attempt != null) {
            attempt.run.cancel();
            attempt.board
                    .oldestChanges(Integer.MAX_VALUE)
                    .forEach(change -> unstoredFitters.add(change.fitter().key()));
        }
        attempt = null;
    }

    private void checkOpen() {
        if (closed) {
            throw Refusal.missing("run " + status.id());
        }
        if (status.kind().equals(RunStatus.UNKNOWN_KIND)) {
            throw RunStore.damage(CheckedRecord.RUN_STATUS, status.id());
        }
    }

    private static Refusal cancelled(String what) {
        return Refusal.conflict(what + " was cancelled; start the same run again, and it will reuse the finished fits");
    }
}
