package org.earshot.study;

import java.util.List;
import org.earshot.model.metrics.Metric;
import org.earshot.statistics.RankingPlace;
import org.earshot.statistics.Score;

/** The test of task 1, harmonisation, in the Listener Acoustic Personalisation (LAP) challenge of 2024. */
public final class Challenge {
    /** An HRTF passes while the size of each change stays below its limit. */
    public record Limit(Measure measure, double value) {
        /** A change that could not be computed is not below it. */
        public boolean isKept(Score change) {
            return Math.abs(change.value()) < value;
        }

        /** Whether another seed could well give the other verdict. */
        public boolean isClose(Score change) {
            return Math.abs(Math.abs(change.value()) - value) <= RankingPlace.TIE * change.error();
        }
    }

    public static final List<Limit> LIMITS = List.of(
            new Limit(Measure.of(Metric.LATERAL_BIAS), 5.86),
            new Limit(Measure.of(Metric.LATERAL_ERROR), 20.71),
            new Limit(Measure.LOCAL_POLAR_BIAS, 12.67),
            new Limit(Measure.of(Metric.POLAR_ERROR), 5.90),
            new Limit(Measure.of(Metric.QUADRANT_ERROR), 34.56),
            new Limit(Measure.of(Metric.POLAR_GAIN), 0.33));

    private Challenge() {}

    public static List<Limit> broken(Appraisal original, Appraisal processed) {
        return LIMITS.stream()
                .filter(limit -> !limit.isKept(processed.changeFrom(original, limit.measure)))
                .toList();
    }
}
