package org.earshot.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.earshot.inference.Evaluator;
import org.earshot.inference.FitSettings;
import org.earshot.inference.search.SearchScale;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.likelihood.Likelihood;
import org.earshot.sampling.Noise;
import org.earshot.testing.Loop;
import org.earshot.testing.Subjects;
import org.earshot.work.Plan;

/**
 * How far is the search's result from the best of a dense scan, for simulated listeners across the bounds? The scan's
 * best points and the fit are compared on converged likelihoods. Arguments: a seed, 0 if absent.
 */
public final class SearchQuality {
    private static final double[] SPECTRAL = {0.15, 0.6, 2, 6, 15, 45};
    private static final double[] PRIOR = {1.5, 6, 20, 60, 170};
    private static final double[] MOTOR = {4, 8, 16};

    /** On a log scale: 53 by 45 points. */
    private static final double STEP = 0.12;

    private static final int FINALISTS = 8;

    private SearchQuality() {}

    public static void main(String[] args) {
        int seed = args.length > 0 ? Integer.parseInt(args[0]) : 0;
        double[] losses = IntStream.range(0, SPECTRAL.length * PRIOR.length)
                .parallel()
                .mapToDouble(i -> loss(
                        Parameters.of(
                                SPECTRAL[i / PRIOR.length],
                                PRIOR[i % PRIOR.length],
                                MotorNoise.kappa(MOTOR[(i + seed) % MOTOR.length])),
                        100 * seed + i))
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%d listeners: the fit is worse than the scan by %.2f nats in the median, and %.2f at most%n",
                losses.length,
                losses[losses.length / 2],
                losses[losses.length - 1]);
    }

    private static double loss(Parameters truth, int seed) {
        Subject subject = Subjects.simulated(Subjects.realHrtf("P0043"), truth, 3, seed);
        Parameters fitted = Subjects.fit(subject, FitSettings.DEFAULT).parameters();
        List<Parameters> points = lattice(fitted);
        Evaluator plain = new Evaluator(subject.bayesian(), Loop.run(Plan.run(subject)));
        List<Likelihood> scanned = Loop.run(plain.at(points, Noise.of(seed, "scan"), 2048));
        double best = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> scanned.get(i).nll()))
                .limit(FINALISTS)
                .mapToDouble(i -> Subjects.nll(subject, points.get(i), 0.15))
                .min()
                .orElseThrow();
        double loss = Subjects.nll(subject, fitted, 0.15) - best;
        System.out.printf(
                Locale.ROOT,
                "true %5.2f %5.1f %4.1f  fitted %5.2f %5.1f %4.1f  loss %5.2f%n",
                truth.sigmaSpectral(),
                truth.sigmaPrior(),
                truth.sigmaMotor(),
                fitted.sigmaSpectral(),
                fitted.sigmaPrior(),
                fitted.sigmaMotor(),
                loss);
        return loss;
    }

    private static List<Parameters> lattice(Parameters fitted) {
        SearchScale spectral = SearchScale.of(Parameter.SIGMA_SPECTRAL);
        SearchScale prior = SearchScale.of(Parameter.SIGMA_PRIOR);
        List<Parameters> points = new ArrayList<>();
        for (double x : spectral.evenPlaces(STEP)) {
            for (double y : prior.evenPlaces(STEP)) {
                points.add(Parameters.of(spectral.value(x), prior.value(y), fitted.kappaMotor()));
            }
        }
        return points;
    }
}
