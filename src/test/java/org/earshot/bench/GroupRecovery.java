package org.earshot.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.earshot.inference.FitSettings;
import org.earshot.inference.group.GroupDesign;
import org.earshot.inference.group.GroupModel;
import org.earshot.inference.group.GroupPosterior;
import org.earshot.inference.group.GroupResult;
import org.earshot.inference.group.Series;
import org.earshot.inference.posterior.Posterior;
import org.earshot.inference.posterior.PosteriorResult;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.model.Subject;
import org.earshot.sampling.Noise;
import org.earshot.testing.Loop;
import org.earshot.testing.Subjects;
import org.earshot.work.NamedFile;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * Does the group model recover a simulated group? Sixteen listeners answer 99 trials in each of two conditions, the
 * second of which raises spectral noise by 30% and changes nothing else.
 *
 * <p>{@code mvn -q -Dbench="GroupRecovery [GROUPS]"}
 */
public final class GroupRecovery {
    private static final PosteriorSettings SETTINGS = PosteriorSettings.like(FitSettings.DEFAULT);
    private static final int PEOPLE = 16;

    /** By condition, then by parameter. */
    private static final double[][] MEANS = {{6, 35, 11}, {7.8, 35, 11}};

    private static final double BETWEEN = 0.3;
    private static final double WITHIN = 0.1;

    /** How one kind of figure fared over all groups. */
    private record Score(DescriptiveStatistics truths, DescriptiveStatistics logErrors, DescriptiveStatistics covered) {
        Score() {
            this(new DescriptiveStatistics(), new DescriptiveStatistics(), new DescriptiveStatistics());
        }
    }

    private final Map<String, Score> scores = new LinkedHashMap<>();

    private GroupRecovery() {}

    public static void main(String[] args) {
        GroupRecovery recovery = new GroupRecovery();
        for (int group = 0; group < (args.length > 0 ? Integer.parseInt(args[0]) : 5); group++) {
            recovery.run(group);
        }
        System.out.println("figure,mean_truth,bias_percent,rms_error_percent,covered_percent");
        recovery.scores.forEach((name, score) -> System.out.printf(
                Locale.ROOT,
                "%s,%.2f,%.1f,%.1f,%.0f%n",
                name,
                score.truths.getGeometricMean(),
                100 * score.logErrors.getMean(),
                100 * score.logErrors.getQuadraticMean(),
                100 * score.covered.getMean()));
    }

    private void run(int group) {
        NamedFile hrtf = Subjects.realHrtf("P0043");
        List<Parameters> truths = population(group);
        List<Integer> members = IntStream.range(0, truths.size()).boxed().toList();
        List<PosteriorResult> alone = members.parallelStream()
                .map(i -> posterior(Subjects.simulated(hrtf, truths.get(i), 3, 1000L * group + i)))
                .toList();
        GroupModel model = GroupModel.of(
                GroupDesign.of(
                        members.stream().map(i -> i / 2).toList(),
                        members.stream().map(i -> i % 2).toList()),
                alone,
                SETTINGS.priors(),
                GroupModel.DEFAULT_SPREAD_SCALE);
        GroupResult result = Loop.run(new GroupPosterior("group", "", model, 500, group, 0).plan());
        for (GroupResult.Row row : result.rows()) {
            Series series = row.series();
            double truth = truth(series, truths);
            String name = series.quantity().word() + " " + series.statistic().word();
            note(name, truth, row.interval());
            if (series.statistic() == Series.Statistic.INDIVIDUAL) {
                note(
                        name + " alone",
                        truth,
                        alone.get(series.index())
                                .summaries()
                                .get(List.of(Quantity.SIGMA_SPECTRAL, Quantity.SIGMA_PRIOR, Quantity.SIGMA_MOTOR)
                                        .indexOf(series.quantity()))
                                .interval());
            }
        }
        System.out.printf(
                Locale.ROOT,
                "group %d: R-hat at most %.3f, effective sample size at least %.0f%n",
                group + 1,
                result.rows().stream()
                        .mapToDouble(row -> row.mixing().rHat())
                        .max()
                        .orElseThrow(),
                result.rows().stream()
                        .mapToDouble(row -> row.mixing().ess())
                        .min()
                        .orElseThrow());
    }

    private void note(String name, double truth, Interval interval) {
        Score score = scores.computeIfAbsent(name, key -> new Score());
        score.truths.addValue(truth);
        score.logErrors.addValue(Math.log(interval.median() / truth));
        score.covered.addValue(interval.lower() <= truth && truth <= interval.upper() ? 1 : 0);
    }

    private static double truth(Series series, List<Parameters> truths) {
        int axis = List.of(Quantity.SIGMA_SPECTRAL, Quantity.SIGMA_PRIOR, Quantity.SIGMA_MOTOR)
                .indexOf(series.quantity());
        return switch (series.statistic()) {
            case MEAN -> MEANS[series.index()][axis];
            case SPREAD -> Math.exp(BETWEEN);
            case SPREAD_WITHIN -> Math.exp(WITHIN);
            case RATIO, DIFFERENCE -> MEANS[1][axis] / MEANS[0][axis];
            case INDIVIDUAL -> series.quantity().in(truths.get(series.index()));
        };
    }

    /** Each person in both conditions. */
    private static List<Parameters> population(int group) {
        ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(
                Noise.of(group, "population").generator());
        List<Parameters> truths = new ArrayList<>();
        for (int person = 0; person < PEOPLE; person++) {
            double[] offsets = normal.samples(3).toArray();
            for (double[] means : MEANS) {
                Parameters truth = Parameters.DEFAULT;
                for (int axis = 0; axis < means.length; axis++) {
                    double factor = StrictMath.exp(BETWEEN * offsets[axis] + WITHIN * normal.sample());
                    truth = SETTINGS.free().get(axis).set(truth, means[axis] * factor);
                }
                truths.add(truth);
            }
        }
        return truths;
    }

    private static PosteriorResult posterior(Subject subject) {
        return Loop.run(new Posterior("listener", "", subject, SETTINGS).plan());
    }
}
