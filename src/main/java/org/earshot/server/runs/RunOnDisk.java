package org.earshot.server.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.earshot.inference.FitResult;
import org.earshot.runtime.RunState;
import org.earshot.server.events.EventLog;
import org.earshot.server.files.RequestInput;
import org.earshot.server.http.Json;
import org.earshot.server.http.Refusal;
import org.earshot.server.results.FinishedFits;
import org.earshot.server.results.RunOutcome;
import org.earshot.server.runs.FitterBoard.Change;
import org.earshot.server.runs.FitterView.Detail;
import org.earshot.server.runs.FitterView.Notes;
import org.earshot.server.runs.RunView.Remarks;
import org.earshot.store.DataFolder;
import org.earshot.store.EventStore;
import org.earshot.store.FileStore;
import org.earshot.store.FitStore;
import org.earshot.store.RunStore;
import org.earshot.work.Records;
import org.jspecify.annotations.Nullable;

/** One run on disk. Each change is stored in one transaction with the events that tell of it. */
final class RunOnDisk {
    private final String id;
    private final RunStore runs;
    private final FitStore fits;
    private final FileStore files;
    private final EventLog log;

    /** The layout for views, which are asked for often; a large study's takes long to read. */
    private SoftReference<Layout> viewed = new SoftReference<>(null);

    RunOnDisk(String id, DataFolder data) {
        this.id = id;
        this.runs = new RunStore(data.database());
        this.fits = new FitStore(data.database());
        this.files = data.files();
        this.log = new EventLog(id, new EventStore(data.database()));
    }

    EventLog log() {
        return log;
    }

    /** @param doneWith the version that made the run's outcome, if the layout that this replaces is the outcome's own */
    void layOut(RunStatus status, Layout layout, Optional<String> doneWith) {
        Optional<OutcomeNotes> superseded =
                doneWith.flatMap(version -> outcomeNotes().map(notes -> notes.from(origin(version))));
        viewed.clear();
        ObjectNode event = EventLog.event("layout").putPOJO("run", RunView.of(status, layout, Remarks.NONE));
        log.record(List.of(event, stateEvent(status)), () -> {
            runs.saveStatus(id, Json.write(status));
            runs.saveLayout(id, Json.write(layout));
            superseded.ifPresent(notes -> runs.saveOutcomeNotes(id, Json.write(notes)));
            files.setUses(id, layout.inputs().stream().map(RequestInput::id).toList());
        });
    }

    /**
     * Stores the status and the board's oldest changes, or at the end all of them.
     *
     * @param restated whether the status is news, beyond its progress
     * @param stored is given the status with the board's counts, before any client hears of it
     */
    void save(
            RunStatus uncounted,
            boolean restated,
            FitterBoard board,
            @Nullable RunOutcome outcome,
            Consumer<RunStatus> stored) {
        RunStatus status = uncounted.with(uncounted.runProgress().with(board.counts()));
        List<Change> changes = board.oldestChanges(status.state().ended() ? Integer.MAX_VALUE : Attempt.MOST_CHANGES);
        List<ObjectNode> events = new ArrayList<>();
        changes.forEach(change -> events.add(EventLog.event("fitter").putPOJO("fitter", change.fitter())));
        if (restated) {
            events.add(status.state().ended() ? events.size() : 0, stateEvent(status));
        }
        byte[] encoded = outcome == null ? null : Records.encode(outcome.outcome());
        String notes = outcome == null ? null : Json.write(notesOn(outcome, status, board));
        log.record(
                events,
                () -> {
                    runs.saveStatus(id, Json.write(status));
                    save(changes);
                    if (notes != null && encoded != null) {
                        runs.saveOutcome(id, notes, encoded);
                    }
                },
                () -> stored.accept(status));
        board.changesStored(changes.size());
    }

    /** For a state that could not be stored. */
    void announceState(RunStatus status) {
        log.announce("state", stateEvent(status));
    }

    void announceProgress(RunStatus status, List<Detail> fitters, Workers.Summary load) {
        for (Detail detail : fitters) {
            log.announce(
                    detail.fitter().key(), EventLog.event("fitter_progress").putPOJO("fitter", detail));
        }
        log.announce(
                "progress", EventLog.event("progress").putPOJO("run", status).putPOJO("load", load));
    }

    Layout layout() {
        return Json.read(runs.layout(id).orElseThrow(() -> Refusal.missing("run " + id)), Layout.class);
    }

    RunView view(RunStatus status) {
        Remarks remarks = runs.outcomeNotes(id)
                .filter(json -> status.state() == RunState.DONE)
                .map(json -> Json.read(json, Remarks.class))
                .orElse(Remarks.NONE);
        Layout layout = viewed.get();
        if (layout == null) {
            layout = layout();
            viewed = new SoftReference<>(layout);
        }
        return RunView.of(status, layout, remarks);
    }

    Optional<OutcomeNotes> outcomeNotes() {
        return runs.outcomeNotes(id).map(json -> Json.read(json, OutcomeNotes.class));
    }

    /** The present layout, as the origin of an outcome. */
    OutcomeNotes.Origin origin(String version) {
        Layout layout = layout();
        return new OutcomeNotes.Origin(version, layout.options(), layout.warnings());
    }

    Optional<byte[]> outcome() {
        return runs.outcome(id);
    }

    /** The fitters as they were last stored. */
    FitterBoard board() {
        List<FitterView> stored = runs.fitters(id).stream()
                .map(json -> Json.read(json, FitterView.class))
                .toList();
        return new FitterBoard(stored, this::notes);
    }

    Optional<Notes> notes(String key) {
        return fits.notes(key).map(json -> Json.read(json, Notes.class));
    }

    Optional<Object> result(String key) {
        return fits.find(key).map(FitResult::readable);
    }

    private OutcomeNotes notesOn(RunOutcome ended, RunStatus status, FitterBoard board) {
        OutcomeNotes.OnDemand onDemand = ended.onDemand().isEmpty()
                ? null
                : new OutcomeNotes.OnDemand(
                        ended.onDemand(), new FinishedFits(status.kind(), layout().request(), board.done()));
        return new OutcomeNotes(ended.outcome().warnings(), ended.outcome().failures(), onDemand, null);
    }

    private void save(List<Change> changes) {
        Map<String, FitterView> latest = new LinkedHashMap<>();
        for (Change change : changes) {
            latest.put(change.fitter().key(), change.fitter());
            Notes notes = change.notes();
            if (notes != null) {
                fits.annotate(change.fitter().key(), Json.write(notes));
            }
        }
        latest.forEach((key, fitter) -> runs.saveFitter(id, key, Json.write(fitter)));
    }

    private static ObjectNode stateEvent(RunStatus status) {
        return EventLog.event("state").putPOJO("state", status.state()).putPOJO("run", status);
    }
}
