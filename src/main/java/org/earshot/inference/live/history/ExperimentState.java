package org.earshot.inference.live.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where an experiment stands: its record, folded up. A course never changes, so any thread may read it. */
public final class ExperimentState {
    public static final ExperimentState START = new ExperimentState();

    private final List<LiveTrial> trials = new ArrayList<>();
    private final List<Step.Estimated> history = new ArrayList<>();
    private final List<Entry> interventions = new ArrayList<>();
    private Step.@Nullable Offered unanswered;
    private @Nullable Sound forced;
    private Step.@Nullable Reason ending;
    private boolean paused;
    private boolean estimated;

    private ExperimentState() {}

    public ExperimentState after(List<Entry> entries) {
        ExperimentState next = new ExperimentState();
        next.trials.addAll(trials);
        next.history.addAll(history);
        next.interventions.addAll(interventions);
        next.unanswered = unanswered;
        next.forced = forced;
        next.ending = ending;
        next.paused = paused;
        next.estimated = estimated;
        entries.forEach(next::take);
        return next;
    }

    /** The answered trials; trial n is at index n − 1. */
    public List<LiveTrial> trials() {
        return Collections.unmodifiableList(trials);
    }

    /** Without practice and excluded trials. */
    public List<LiveTrial> counted() {
        return trials.stream().filter(LiveTrial::counts).toList();
    }

    /** The last estimate that was made at each trial. */
    public List<Step.Estimated> history() {
        return Collections.unmodifiableList(history);
    }

    public Optional<Step.Estimated> estimate() {
        return history.isEmpty() ? Optional.empty() : Optional.of(history.get(history.size() - 1));
    }

    /** What the experimenter did, and the end. */
    public List<Entry> interventions() {
        return Collections.unmodifiableList(interventions);
    }

    public Optional<Step.Offered> open() {
        return ending == null ? answerable() : Optional.empty();
    }

    /** The trial that takes a response: the open one, or the one that the listener was in when it was stopped. */
    Optional<Step.Offered> answerable() {
        return Optional.ofNullable(unanswered);
    }

    /** The target that the experimenter wants next. */
    public Optional<Sound> forced() {
        return Optional.ofNullable(forced);
    }

    public Optional<Step.Reason> ending() {
        return Optional.ofNullable(ending);
    }

    public boolean paused() {
        return paused;
    }

    /** Whether the estimate reflects just the trials that count now. */
    public boolean estimated() {
        return estimated;
    }

    /** Whether an estimate or a target is due. */
    public boolean waitsForConductor() {
        if (ending != null) {
            return !estimated && !trials.isEmpty();
        }
        return !estimated || (!paused && unanswered == null);
    }

    private void take(Entry entry) {
        Step step = entry.step();
        if (step instanceof Step.Offered offer) {
            unanswered = offer;
            forced = null;
        } else if (step instanceof Step.Answered answer) {
            LiveTrial trial = new LiveTrial(answerable().orElseThrow(), answer, entry.time(), false);
            trials.add(trial);
            estimated &= !trial.counts();
            unanswered = null;
        } else if (step instanceof Step.Estimated estimate) {
            if (estimate().filter(last -> last.trial() == estimate.trial()).isPresent()) {
                history.remove(history.size() - 1);
            }
            history.add(estimate);
            estimated = true;
        } else {
            interventions.add(entry);
            intervene(step);
        }
    }

    private void intervene(Step step) {
        if (step instanceof Step.Forced force) {
            forced = force.sound();
        } else if (step instanceof Step.Excluded exclusion) {
            exclude(exclusion.trial(), true);
        } else if (step instanceof Step.Restored restoration) {
            exclude(restoration.trial(), false);
        } else if (step instanceof Step.Ended end) {
            ending = end.reason();
            forced = null;
        } else {
            paused = step instanceof Step.Paused;
        }
    }

    private void exclude(int trial, boolean excluded) {
        trials.set(trial - 1, trials.get(trial - 1).withExcluded(excluded));
        estimated = false;
    }
}
