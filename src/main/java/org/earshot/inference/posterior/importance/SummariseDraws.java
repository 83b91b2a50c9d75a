package org.earshot.inference.posterior.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.inference.posterior.lattice.Marginals;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.Quantity;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.hipparchus.stat.StatUtils;

/** The interval of each parameter, from weighted draws, and its numerical error. */
record SummariseDraws(WeightedDraws draws, List<ParameterPrior> priors) implements Task<SummariseDraws.Result> {
    private static final double[] SHARES = {0.5, Interval.LOWER, Interval.UPPER};

    /** A quantile's error is read off the draws this many standard errors of its share to either side (Woodruff, 1952). */
    private static final double REACH = 1.5;

    /** The density is taken over bins of this share of the interval. */
    private static final double BIN = 0.1;

    /**
     * An end on a plateau moves far for a little weight, however many draws there are. So it counts as within the default
     * tolerance once the share beyond it is known to 1%, as a normal posterior's then is. That is this many widths for each unit of share.
     */
    private static final double WIDTHS_PER_SHARE = PosteriorSettings.DEFAULT_TOLERANCE / 0.01;

    /** @param error the largest of any median or end, as a share of its interval's width */
    record Result(List<Summary> summaries, double error) {}

    @Override
    public Result run(Workspace workspace) {
        List<Summary> summaries = new ArrayList<>();
        double worst = 0;
        for (int axis = 0; axis < priors.size(); axis++) {
            ParameterPrior prior = priors.get(axis);
            Quantity quantity = prior.quantity();
            Marginal marginal = new Marginal(axis);
            double width = marginal.quantile(Interval.UPPER) - marginal.quantile(Interval.LOWER);
            double inUnits = 0;
            for (double share : SHARES) {
                double place = marginal.quantile(share);
                double shareError = marginal.errorOfWeightBelow(place, share);
                double error =
                        (marginal.quantile(share + REACH * shareError) - marginal.quantile(share - REACH * shareError))
                                / (2 * REACH);
                worst = Math.max(worst, width > 0 ? Math.min(error / width, WIDTHS_PER_SHARE * shareError) : 1);
                inUnits = Math.max(inUnits, (quantity.value(place + error) - quantity.value(place - error)) / 2);
            }
            double[] values = Arrays.stream(SHARES)
                    .map(marginal::quantile)
                    .map(quantity::value)
                    .toArray();
            Summary.Constraint constraint = Summary.Constraint.of(
                    marginal.runsInto(prior.lowest(), BIN * width),
                    marginal.runsInto(prior.highest() - BIN * width, BIN * width),
                    width,
                    prior);
            summaries.add(new Summary(quantity, new Interval(values[0], values[1], values[2]), inUnits, constraint));
        }
        return new Result(summaries, worst);
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    private final class Marginal {
        private final double[] places;
        private final double[] weights = draws.weights();
        private final int[] rising;

        Marginal(int axis) {
            places = draws.places().stream().mapToDouble(draw -> draw[axis]).toArray();
            rising = IntStream.range(0, places.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(draw -> places[draw]))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }

        double quantile(double share) {
            int rank = 0;
            for (double left = share; rank < rising.length - 1 && left > weights[rising[rank]]; rank++) {
                left -= weights[rising[rank]];
            }
            return places[rising[rank]];
        }

        /** From how the batches differ in it. */
        double errorOfWeightBelow(double place, double share) {
            double[] excess = new double[places.length / AdaptiveImportance.BATCH];
            for (int draw = 0; draw < places.length; draw++) {
                excess[draw / AdaptiveImportance.BATCH] += weights[draw] * ((places[draw] <= place ? 1 : 0) - share);
            }
            return Math.sqrt(excess.length * StatUtils.variance(excess));
        }

        /** Whether the bin that starts here is not far below the fullest. */
        boolean runsInto(double from, double bin) {
            double fullest = IntStream.range(0, 10)
                    .mapToDouble(tenth -> weightFrom(quantile((tenth + 0.5) / 10) - bin / 2, bin))
                    .max()
                    .orElseThrow();
            return weightFrom(from, bin) > Marginals.AT_END * fullest;
        }

        private double weightFrom(double from, double bin) {
            return IntStream.range(0, places.length)
                    .filter(draw -> places[draw] >= from && places[draw] <= from + bin)
                    .mapToDouble(draw -> weights[draw])
                    .sum();
        }
    }
}
