package org.earshot.server.experiments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.earshot.inference.live.history.Entry;
import org.earshot.inference.live.history.ExperimentState;
import org.earshot.inference.live.history.OutOfTurnException;
import org.earshot.inference.live.history.Step;
import org.earshot.problem.Numbers;
import org.earshot.runtime.live.Experiment;
import org.earshot.runtime.live.ExperimentObserver;
import org.earshot.runtime.live.ExperimentSnapshot;
import org.earshot.server.events.Channel;
import org.earshot.server.events.EventLog;
import org.earshot.server.experiments.ExperimentView.Control;
import org.earshot.server.http.Json;
import org.earshot.server.http.Refusal;
import org.earshot.server.runs.RunProgress;
import org.earshot.server.services.Services;
import org.earshot.store.EventStore;
import org.earshot.store.ExperimentStore;
import org.earshot.table.Table;

/** One experiment with its store and its sockets. Reads see the last snapshot, and never wait for the actor. */
final class ServedExperiment implements ExperimentObserver, Channel {
    /** A snapshot, and the last event that it reflects. */
    private record Shown(ExperimentSnapshot snapshot, long seq) {}

    private final String id;
    private final String created;
    private final Setup setup;

    private final ExperimentStore store;
    private final EventLog log;
    private final Experiment experiment;
    private volatile Shown shown;

    /** Reads the record. An earlier failure is forgotten, so that the experiment tries again. */
    ServedExperiment(ExperimentStatus stored, Setup setup, Services services) {
        this.id = stored.id();
        this.created = stored.created();
        this.setup = setup;

        this.store = new ExperimentStore(services.data().database());
        this.log = new EventLog(id, new EventStore(services.data().database()));
        ExperimentState course = ExperimentState.START.after(
                store.lines(id).stream().map(Lines::entry).toList());
        this.shown = new Shown(
                new ExperimentSnapshot(course, stored.progress(), false, stored.warnings(), null), log.last());
        Duration idle = services.limits().getDuration("experiment-idle-time");
        this.experiment = new Experiment(
                id,
                new Experiment.Surroundings(setup.protocol(), services.engine(), services.workspace(), this, idle),
                shown.snapshot);
        if (course.waitsForConductor() || setup.protocol().rehearsal() != null) {
            experiment.wake();
        }
    }

    ExperimentStatus status() {
        return status(shown.snapshot);
    }

    ExperimentView view() {
        return view(shown.snapshot);
    }

    Table trials(boolean everything) {
        ExperimentState course = shown.snapshot.course();
        Table table = Export.of(everything ? course.trials() : course.counted(), setup, everything);
        // The name is that of the download, which must tell one session from another.
        String name = setup.protocol().participant() + "_" + created.replace(":", "")
                + (everything ? "_all_trials" : "_trials");
        return new Table(name, table.columns());
    }

    List<Control> controls() {
        return Control.all(shown.snapshot.course(), setup);
    }

    /** @throws Refusal 503 while the lab should wait, and 409 if waiting cannot help */
    Next next() {
        experiment.wake();
        ExperimentSnapshot snapshot = shown.snapshot;
        return Next.of(snapshot, setup).orElseThrow(() -> {
            if (snapshot.error() != null) {
                return Refusal.conflict("the experiment cannot go on: " + snapshot.error());
            }
            String prepared = Numbers.fixed(100 * snapshot.progress(), 0);
            return new Refusal(
                    503,
                    "the experiment is " + (snapshot.course().paused() ? "paused" : prepared + "% prepared")
                            + (snapshot.waitingForWorkers()
                                    ? ", and " + RunProgress.NO_WORKERS
                                    : "; ask again shortly"));
        });
    }

    /** Completes once the message is on disk, with the next target if there is one yet. */
    CompletionStage<Optional<Next>> submit(String type, ObjectNode fields) {
        return experiment.submit(Messages.read(type, fields, setup)).handle((snapshot, failure) -> {
            if (failure == null) {
                return Next.of(snapshot, setup);
            }
            Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
            throw cause instanceof OutOfTurnException
                    ? Refusal.conflict(String.valueOf(cause.getMessage()))
                    : new CompletionException(cause);
        });
    }

    /** Stops an experiment that has been deleted, and tells those who watch it. */
    void closeAsDeleted() {
        experiment.dismiss().toCompletableFuture().join();
        log.endAsDeleted();
    }

    @Override
    public void keep(List<Entry> entries, ExperimentSnapshot after) {
        List<ObjectNode> events = new ArrayList<>();
        entries.forEach(entry -> tell(entry, after.course(), events));
        Next.of(after, setup)
                .filter(next -> !Next.of(shown.snapshot, setup).equals(Optional.of(next)))
                .ifPresent(next -> events.add(EventLog.event("next").setAll((ObjectNode) Json.tree(next))));
        log.record(
                events, () -> store.append(id, entries.stream().map(Lines::of).toList(), Json.write(status(after))));
        shown = new Shown(after, log.last());
    }

    @Override
    public void show(ExperimentSnapshot snapshot) {
        shown = new Shown(snapshot, log.last());
        log.announce("state", EventLog.event("state").putPOJO("experiment", view(snapshot)));
    }

    @Override
    public void rest() {
        log.rest();
    }

    @Override
    public EventLog log() {
        return log;
    }

    @Override
    public Snapshot snapshot() {
        Shown now = shown;
        ExperimentState course = now.snapshot.course();
        return new Snapshot(
                now.seq,
                Json.object()
                        .putPOJO("experiment", view(now.snapshot))
                        .putPOJO("trials", Export.rows(course.trials(), setup))
                        .putPOJO("history", course.history())
                        .putPOJO("controls", Control.all(course, setup)));
    }

    @Override
    public void control(String type, ObjectNode fields) {
        submit(type, fields).toCompletableFuture().join();
    }

    private void tell(Entry entry, ExperimentState after, List<ObjectNode> events) {
        Step step = entry.step();
        Integer trial = ExperimentView.trialOf(step);
        if (trial != null) {
            JsonNode row =
                    Export.rows(List.of(after.trials().get(trial - 1)), setup).get(0);
            events.add(EventLog.event("trial").set("trial", row));
        }
        if (step instanceof Step.Estimated) {
            events.add(EventLog.event("estimate").putPOJO("estimate", step));
        } else if (!(step instanceof Step.Answered || step instanceof Step.Offered)) {
            events.add(EventLog.event("control").putPOJO("control", Control.of(entry, setup)));
        }
    }

    private ExperimentStatus status(ExperimentSnapshot snapshot) {
        return ExperimentStatus.of(id, created, setup.protocol(), snapshot);
    }

    private ExperimentView view(ExperimentSnapshot snapshot) {
        return ExperimentView.of(status(snapshot), snapshot, setup);
    }
}
