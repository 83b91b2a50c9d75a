package org.earshot.server.runs;

import java.util.ArrayList;
import java.util.Collection;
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
import org.earshot.runtime.RunEvent.FitterState;
import org.earshot.server.runs.FitterView.Detail;
import org.earshot.server.runs.FitterView.Notes;
import org.earshot.work.Failure;
import org.jspecify.annotations.Nullable;

/** The fitters of a run, and what has happened to them since it was last published. Not thread-safe. */
final class FitterBoard {
    /** @param notes to keep with the fit, if it has just been made */
    record Change(FitterView fitter, @Nullable Notes notes) {}

    private final Map<String, FitterView> fitters = new LinkedHashMap<>();
    private final Map<String, Notes> reports = new HashMap<>();
    private final List<Change> changes = new ArrayList<>();
    private final Set<String> progressed = new LinkedHashSet<>();
    private final Function<String, Optional<Notes>> storedNotes;

    FitterBoard(List<FitterView> known, Function<String, Optional<Notes>> storedNotes) {
        known.forEach(fitter -> fitters.put(fitter.key(), fitter));
        this.storedNotes = storedNotes;
    }

    void add(FitterChanged event) {
        String key = event.fitter().key();
        FitterView fitter = current(event.fitter());
        Notes made = null;
        if (event.state() == FitterState.DONE) {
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
        Notes notes = new Notes(event.progress(), event.samples());
        fitters.put(key, current(event.fitter()).after(notes));
        reports.put(key, notes);
        progressed.add(key);
    }

    void cancelUnfinished() {
        for (FitterView fitter : List.copyOf(fitters.values())) {
            if (!fitter.state().ended()) {
                change(fitter.in(FitterState.CANCELLED, null), null);
            }
        }
    }

    Collection<FitterView> fitters() {
        return fitters.values();
    }

    /** The latest report, for as long as the store does not have it. */
    Optional<Notes> report(String key) {
        return Optional.ofNullable(reports.get(key));
    }

    List<Change> changes() {
        return List.copyOf(changes);
    }

    void changesStored() {
        changes.stream().filter(change -> change.notes != null).forEach(change -> reports.remove(change.fitter.key()));
        changes.clear();
    }

    List<Detail> takeProgressed() {
        List<Detail> details = progressed.stream()
                .map(key -> new Detail(
                        Objects.requireNonNull(fitters.get(key)),
                        Objects.requireNonNull(reports.get(key)).progress().points(),
                        null))
                .toList();
        progressed.clear();
        return details;
    }

    private FitterView current(FitterId id) {
        return fitters.getOrDefault(id.key(), FitterView.of(id));
    }

    private void change(FitterView fitter, @Nullable Notes notes) {
        fitters.put(fitter.key(), fitter);
        changes.add(new Change(fitter, notes));
    }
}
