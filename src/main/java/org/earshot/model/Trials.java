package org.earshot.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.earshot.sphere.Directions;
import org.earshot.sphere.TargetAndResponse;

/**
 * One listener's trials.
 *
 * @param stimulusOf each trial's index into {@code stimuli}
 * @param rows each trial's row in its file, by which messages name it
 */
public record Trials(List<Stimulus> stimuli, int[] stimulusOf, Directions targets, Directions responses, int[] rows) {
    /** Trials with one stimulus, numbered from 1. */
    public static Trials of(Stimulus stimulus, List<TargetAndResponse> pointings) {
        return of(
                List.of(stimulus),
                new int[pointings.size()],
                pointings,
                IntStream.rangeClosed(1, pointings.size()).toArray());
    }

    public static Trials of(List<Stimulus> stimuli, int[] stimulusOf, List<TargetAndResponse> pointings, int[] rows) {
        return new Trials(
                stimuli,
                stimulusOf,
                Directions.of(pointings.stream().map(TargetAndResponse::target).toList()),
                Directions.of(
                        pointings.stream().map(TargetAndResponse::response).toList()),
                rows);
    }

    public int size() {
        return rows.length;
    }

    public TargetAndResponse get(int trial) {
        return new TargetAndResponse(targets.get(trial), responses.get(trial));
    }

    public List<TargetAndResponse> pointings() {
        return IntStream.range(0, size()).mapToObj(this::get).toList();
    }

    /** The trials whose index passes the test. */
    public Trials where(IntPredicate keep) {
        int[] kept = IntStream.range(0, size()).filter(keep).toArray();
        return of(
                stimuli,
                Arrays.stream(kept).map(trial -> stimulusOf[trial]).toArray(),
                Arrays.stream(kept).mapToObj(this::get).toList(),
                Arrays.stream(kept).map(trial -> rows[trial]).toArray());
    }
}
