package org.earshot.command.metrics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.command.listeners.TrialSelection;
import org.earshot.formats.trials.Trial;
import org.earshot.model.ResponsePattern;
import org.earshot.model.metrics.Bootstrap;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metrics;
import org.earshot.sampling.Noise;
import org.earshot.sphere.TargetAndResponse;

/**
 * The trials behind one row of {@code metrics}.
 *
 * @param participant the id, or {@code all} where the row pools several people
 * @param values its value in each other column of {@code --by}
 * @param people each person's trials
 */
record MetricGroup(
        String participant,
        List<String> values,
        List<List<TargetAndResponse>> people,
        Cutoffs cutoffs,
        Metrics metrics) {
    static MetricGroup of(List<String> values, List<Trial> trials, TrialSelection selection, Cutoffs cutoffs) {
        Map<String, List<TargetAndResponse>> people = new LinkedHashMap<>();
        for (Trial trial : trials) {
            people.computeIfAbsent(selection.participant(trial), unused -> new ArrayList<>())
                    .add(trial.pointing());
        }
        return new MetricGroup(
                people.size() == 1 ? selection.participant(trials.get(0)) : "all",
                values,
                List.copyOf(people.values()),
                cutoffs,
                Metrics.of(trials.stream().map(Trial::pointing).toList(), cutoffs));
    }

    List<TargetAndResponse> pooled() {
        return people.stream().flatMap(List::stream).toList();
    }

    /** The percentage of responses that name their target. */
    double percentCorrect() {
        return 100.0
                * pooled().stream()
                        .filter(trial -> ResponsePattern.names(trial.target(), trial.response()))
                        .count()
                / trials();
    }

    int trials() {
        return people.stream().mapToInt(List::size).sum();
    }

    /** The noise does not depend on names or on other rows, so the same trials always get the same interval. */
    Bootstrap bootstrap(int resamples, int seed) {
        return new Bootstrap(people, cutoffs, resamples, Noise.of(seed, "bootstrap"));
    }
}
