package org.earshot.server.runs;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.earshot.runtime.RunEvent.FitterChanged;
import org.earshot.runtime.RunEvent.FitterId;
import org.earshot.runtime.RunEvent.FitterProgressed;
import org.earshot.runtime.RunState;
import org.earshot.server.runs.FitterView.Detail;
import org.earshot.server.runs.FitterView.Notes;
import org.earshot.work.Failure;
import org.jspecify.annotations.Nullable;

/**
 * The fitters of a run, and what has happened to them since it was last published. An event costs the same however many
 * fitters there are. Not thread-safe.
 */
final class FitterBoard {
    /** @param notes to keep with the fit, if it has just been made */
    record Change(FitterView fitter, @Nullable Notes notes) {}

    private final Map<String, FitterView> fitters = new LinkedHashMap<>();
    private final Map<RunState, Integer> counts = new EnumMap<>(RunState.class);
    private final Map<String, Notes> reports = new HashMap<>();
    private final Deque<Change> changes = new ArrayDeque<>();
    private final Set<String> progressed = new LinkedHashSet<>();
    private final Function<String, Optional<Notes>> storedNotes;

    FitterBoard(List<FitterView> known, Function<String, Optional<Notes>> storedNotes) {
        known.forEach(this::put);
        this.storedNotes = storedNotes;
    }

    void add(FitterChanged event) {
        String key = event.fitter().key();
        FitterView fitter = current(event.fitter());
        Notes made = null;
        if (event.state() == RunState.DONE) {
            made = reports.get(key);
            if (made == null) {
                fitter = storedNotes.apply(key).map(fitter::after).orElse(fitter);
            }
        }
        if (event.state().ended()) {
            progressed.remove(key);
        }
        Failure failure = event.failure();
        change(fitter.in(event.state(), failure == null ? null : failure.message()), made);
    }

    void add(FitterProgressed event) {
        String key = event.fitter().key();
        Notes notes = Notes.of(event.progress(), event.samples());
        put(current(event.fitter()).after(notes));
        reports.put(key, notes);
        progressed.add(key);
    }

    void cancelUnfinished() {
        for (FitterView fitter : List.copyOf(fitters.values())) {
            if (!fitter.state().ended()) {
                change(fitter.in(RunState.CANCELLED, null), null);
            }
        }
    }

    Collection<FitterView> fitters() {
        return fitters.values();
    }

    Optional<FitterView> fitter(String key) {
        return Optional.ofNullable(fitters.get(key));
    }

    List<FitterId> done() {
        return fitters.values().stream()
                .filter(fitter -> fitter.state() == RunState.DONE)
                .map(fitter -> new FitterId(fitter.key(), fitter.participant(), fitter.variant()))
                .toList();
    }

    RunProgress.Counts counts() {
        return RunProgress.Counts.of(counts);
    }

    /** The latest report, for as long as the store does not have it. */
    Optional<Notes> report(String key) {
        return Optional.ofNullable(reports.get(key));
    }

    boolean hasChanges() {
        return !changes.isEmpty();
    }

    int unstored() {
        return changes.size();
    }

    boolean hasProgressed() {
        return !progressed.isEmpty();
    }

    List<Change> oldestChanges(int most) {
        return changes.stream().limit(most).toList();
    }

    void changesStored(int oldest) {
        for (int i = 0; i < oldest; i++) {
            Change change = changes.remove();
            if (change.notes != null) {
                reports.remove(change.fitter.key());
            }
        }
    }

    /** Those who have waited longest go first, so each has its turn. */
    List<Detail> takeProgressed(int most) {
        List<String> keys = progressed.stream().limit(most).toList();
        keys.forEach(progressed::remove);
        return keys.stream()
                .map(key -> new Detail(
                        Objects.requireNonNull(fitters.get(key)),
                        Objects.requireNonNull(reports.get(key)).points(),
                        null))
                .toList();
    }

    private FitterView current(FitterId id) {
        return fitter(id.key()).orElseGet(() -> FitterView.of(id));
    }

    private void change(FitterView fitter, @Nullable Notes notes) {
        put(fitter);
        changes.add(new Change(fitter, notes));
    }

    private void put(FitterView fitter) {
        FitterView before = fitters.put(fitter.key(), fitter);
        if (before != null) {
            counts.merge(before.state(), -1, Integer::sum);
        }
        counts.merge(fitter.state(), 1, Integer::sum);
    }
}
