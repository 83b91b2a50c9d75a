package org.earshot.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.inference.FitSettings;
import org.earshot.inference.posterior.Posterior;
import org.earshot.inference.posterior.PosteriorResult;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.Marginals;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.inference.posterior.sampling.TallyLattice;
import org.earshot.inference.posterior.sampling.TallyRecipe;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.sampling.Noise;
import org.earshot.testing.Loop;
import org.earshot.testing.Subjects;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.NamedFile;

/**
 * How often do 95% intervals cover the truth, for listeners drawn from the default priors who answer 99 trials?
 *
 * <p>{@code mvn -q -Dbench="PosteriorCoverage [shared|own [LISTENERS]]"}: on one lattice that all listeners share, or
 * each on their own as {@code earshot posterior} refines it.
 */
public final class PosteriorCoverage {
    private static final PosteriorSettings SETTINGS = PosteriorSettings.like(FitSettings.DEFAULT);
    private static final List<ParameterPrior> PRIORS = SETTINGS.priors();
    /** Fine enough for the thin ridge along which small noise and a narrow prior trade off. */
    private static final double[] STEPS = {0.1, 0.1, 0.2};

    private static final int SAMPLES = 4096;

    private PosteriorCoverage() {}

    public static void main(String[] args) {
        boolean own = args.length > 0 && args[0].equals("own");
        int listeners = args.length > 1 ? Integer.parseInt(args[1]) : 400;
        NamedFile hrtf = Subjects.realHrtf("P0043");
        Function<Subject, List<Interval>> method = own ? PosteriorCoverage::refined : shared(hrtf);
        List<List<Interval>> intervals = IntStream.range(0, listeners)
                .parallel()
                .mapToObj(i -> method.apply(Subjects.simulated(hrtf, truth(i), 3, i)))
                .toList();
        System.out.println("parameter,covered_percent,truth_below,truth_above,truth_below_median_percent");
        for (int axis = 0; axis < PRIORS.size(); axis++) {
            int below = 0;
            int above = 0;
            int belowMedian = 0;
            for (int i = 0; i < listeners; i++) {
                double truth = PRIORS.get(axis).quantity().in(truth(i));
                Interval interval = intervals.get(i).get(axis);
                below += truth < interval.lower() ? 1 : 0;
                above += truth > interval.upper() ? 1 : 0;
                belowMedian += truth < interval.median() ? 1 : 0;
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s,%.1f,%d,%d,%.1f%n",
                    PRIORS.get(axis).quantity().word(),
                    100.0 * (listeners - below - above) / listeners,
                    below,
                    above,
                    100.0 * belowMedian / listeners);
        }
    }

    private static Parameters truth(int listener) {
        UniformRandomProvider random = Noise.of(listener, "coverage").generator();
        Parameters truth = Parameters.DEFAULT;
        for (ParameterPrior prior : PRIORS) {
            truth = prior.quantity().set(truth, StrictMath.exp(prior.quantile(random.nextDouble())));
        }
        return truth;
    }

    private static List<Interval> refined(Subject subject) {
        PosteriorResult result = Loop.run(new Posterior("listener", "", subject, SETTINGS).plan());
        if (!result.converged()) {
            System.out.println("unconverged near " + result.medians() + ": " + result.warnings());
        }
        return result.summaries().stream().map(Summary::interval).toList();
    }

    private static Function<Subject, List<Interval>> shared(NamedFile hrtf) {
        List<LatticeAxis> axes = IntStream.range(0, STEPS.length)
                .mapToObj(i -> LatticeAxis.over(PRIORS.get(i), STEPS[i]))
                .toList();
        double[] kappas =
                Arrays.stream(axes.get(2).values()).map(MotorNoise::kappa).toArray();
        TallyLattice lattice = Loop.run(new TallyRecipe(
                        Subjects.observer(hrtf),
                        targets(Subjects.simulated(hrtf, Parameters.DEFAULT, 1, 0)).stream()
                                .map(Target::cues)
                                .toList(),
                        Parameters.DEFAULT,
                        axes.get(0).values(),
                        axes.get(1).values(),
                        SAMPLES,
                        Noise.of(1, "lattice"))
                .plan());
        return subject -> {
            double[] sums = new double[lattice.points() * kappas.length];
            List<Target> targets = targets(subject);
            for (int target = 0; target < targets.size(); target++) {
                for (var response : targets.get(target).responses().toList()) {
                    double[] logDensities = lattice.logDensities(target, response, kappas);
                    Arrays.setAll(sums, i -> sums[i] + logDensities[i]);
                }
            }
            Marginals marginals = Marginals.of(new Surface(axes, sums), PRIORS);
            return IntStream.range(0, axes.size())
                    .mapToObj(axis -> Interval.of(marginals, axis))
                    .toList();
        };
    }

    private static List<Target> targets(Subject subject) {
        return subject.run(TestWorkspace.SHARED).targets();
    }
}
