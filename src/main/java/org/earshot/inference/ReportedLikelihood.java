package org.earshot.inference;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.model.Parameters;
import org.earshot.model.Trials;
import org.earshot.model.likelihood.Likelihood;
import org.earshot.problem.Numbers;
import org.earshot.sampling.ArrayMath;

/**
 * A listener's negative log-likelihood as it is reported.
 *
 * @param logDensities of each trial's response, per steradian
 * @param steps how it came about; the last is the result
 * @param converged false if the budget ran out before the precision was reached
 */
public record ReportedLikelihood(double[] logDensities, List<Step> steps, boolean converged, List<String> warnings) {
    /** A trial with more Monte Carlo variance than this rests on fewer than about five samples. */
    private static final double THIN = 0.2;

    private static final int TRIALS_NAMED = 5;

    /** The running nll and its standard error after some samples. */
    public record Step(int samples, double nll, double standardError) {}

    static ReportedLikelihood of(Convergence.Result result, Accuracy accuracy, Trials trials) {
        Likelihood likelihood = result.likelihoods().get(0);
        boolean converged = accuracy.plain() || likelihood.standardError() <= accuracy.precision();
        Optional<String> warning = accuracy.plain()
                ? thinTrials(likelihood, trials)
                : converged ? Optional.empty() : Optional.of(budgetSpent(likelihood, accuracy, trials));
        return new ReportedLikelihood(
                likelihood.logDensities(),
                result.steps(),
                converged,
                warning.stream().toList());
    }

    /** One that took no samples. */
    static ReportedLikelihood exact(double[] logDensities) {
        return new ReportedLikelihood(
                logDensities,
                List.of(new Step(0, -ArrayMath.sum(logDensities, logDensities.length), 0)),
                true,
                List.of());
    }

    /** @param spacing the angle between neighbouring grid points, in degrees */
    public static List<String> gridWarnings(Parameters parameters, double spacing) {
        return parameters.sigmaMotor() < spacing
                ? List.of("motor noise (" + Numbers.fixed(parameters.sigmaMotor(), 2) + "°) is finer than the grid ("
                        + Numbers.fixed(spacing, 2) + "°); try a larger --grid")
                : List.of();
    }

    public double nll() {
        return last().nll;
    }

    public double standardError() {
        return last().standardError;
    }

    public int samples() {
        return last().samples;
    }

    private Step last() {
        return steps.get(steps.size() - 1);
    }

    private static Optional<String> thinTrials(Likelihood likelihood, Trials trials) {
        int thin = (int) IntStream.range(0, trials.size())
                .filter(trial -> likelihood.variances()[trial] > THIN)
                .count();
        if (thin == 0) {
            return Optional.empty();
        }
        return Optional.of("the likelihood of " + thin + (thin == 1 ? " trial" : " trials")
                + " rests on only a few samples (" + noisiest(likelihood, trials, thin)
                + "), so the nll is probably too high; leave out --samples for a converged one");
    }

    private static String budgetSpent(Likelihood likelihood, Accuracy accuracy, Trials trials) {
        return "after " + accuracy.samples() + " samples nll_se is still "
                + Numbers.fixed(likelihood.standardError(), 2) + ", above --precision "
                + Numbers.brief(accuracy.precision()) + "; the noisiest trials are in "
                + noisiest(likelihood, trials, trials.size())
                + ". Raise --max-samples, or allow for slips with --lapse";
    }

    private static String noisiest(Likelihood likelihood, Trials trials, int count) {
        return IntStream.range(0, trials.size())
                .boxed()
                .sorted(Comparator.comparingDouble(trial -> -likelihood.variances()[trial]))
                .limit(Math.min(count, TRIALS_NAMED))
                .map(trial -> String.valueOf(trials.rows()[trial]))
                .collect(Collectors.joining(", ", count == 1 ? "row " : "rows ", count > TRIALS_NAMED ? ", …" : ""));
    }
}
