package org.earshot.model.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.model.Parameters;
import org.earshot.model.Target;
import org.earshot.model.pointing.Aim;
import org.earshot.model.pointing.Scatter;
import org.earshot.sampling.StrictExp;
import org.earshot.sphere.Directions;
import org.earshot.template.Template;

/** The likelihood of the responses' lateral angles, under von Mises scatter around the binaural-only estimate. */
public final class LateralLikelihood {
    /** A term this many nats below the largest cannot show in a sum. */
    private static final double NEGLIGIBLE = 24;

    /** The grid points that a target's estimate can be, and the sines of its responses' lateral angles. */
    private record Probabilities(int[] points, double[] logProbabilities, double[] responseSines) {}

    /** The same, with where the listener aims for each point, on the unit circle of lateral angles. */
    private record Group(double[] logProbabilities, double[] cos, double[] sin, double[] responseSines) {}

    private final Directions grid;
    private final List<Probabilities> estimates;
    private final List<Group> groups = new ArrayList<>();

    /** Uses the binaural noise and the pointing bias of {@code parameters}. */
    public LateralLikelihood(Template template, Parameters parameters, List<Target> targets) {
        this(template.grid(), estimates(new BinauralEstimates(template, parameters), targets), parameters);
    }

    private LateralLikelihood(Directions grid, List<Probabilities> estimates, Parameters parameters) {
        this.grid = grid;
        this.estimates = estimates;
        double[] aims = Aim.of(grid, parameters).y();
        for (Probabilities target : estimates) {
            double[] sines =
                    Arrays.stream(target.points).mapToDouble(j -> aims[j]).toArray();
            double[] cosines =
                    Arrays.stream(sines).map(LateralLikelihood::cosine).toArray();
            groups.add(new Group(target.logProbabilities, cosines, sines, target.responseSines));
        }
    }

    private static List<Probabilities> estimates(BinauralEstimates binaural, List<Target> targets) {
        List<Probabilities> all = new ArrayList<>();
        for (Target target : targets) {
            double[] probabilities = binaural.probabilities(target.cues());
            int[] points = IntStream.range(0, probabilities.length)
                    .filter(j -> probabilities[j] > 0)
                    .toArray();
            double[] logs = Arrays.stream(points)
                    .mapToDouble(j -> StrictMath.log(probabilities[j]))
                    .toArray();
            all.add(new Probabilities(points, logs, target.responses().y()));
        }
        return all;
    }

    /** With the pointing bias of these parameters instead. */
    public LateralLikelihood withBiasOf(Parameters parameters) {
        return new LateralLikelihood(grid, estimates, parameters);
    }

    public double nll(double kappa) {
        Scatter scatter = new Scatter(kappa);
        double logNormaliser = -scatter.logPeakOnCircle();
        StrictExp exp = new StrictExp();
        double nll = 0;
        for (Group group : groups) {
            double[] terms = new double[group.sin.length];
            for (double sine : group.responseSines) {
                double largest = setTerms(group, sine, scatter, terms);
                int count = keepLarge(terms, largest);
                exp.apply(terms, count);
                nll += logNormaliser - (largest + StrictMath.log(sumInOrder(terms, count)));
            }
        }
        return nll;
    }

    /** Sets the log of each point's part in the density of a response, and answers the largest. */
    private static double setTerms(Group group, double sine, Scatter scatter, double[] terms) {
        double cosine = cosine(sine);
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < terms.length; i++) {
            terms[i] = group.logProbabilities[i] + scatter.exponent(cosine * group.cos[i] + sine * group.sin[i]);
            if (terms[i] > largest) {
                largest = terms[i];
            }
        }
        return largest;
    }

    /** Moves the terms that count to the front, less the largest, and answers their number. */
    private static int keepLarge(double[] terms, double largest) {
        int count = 0;
        for (double term : terms) {
            terms[count] = term - largest;
            count += term > largest - NEGLIGIBLE ? 1 : 0;
        }
        return count;
    }

    private static double sumInOrder(double[] terms, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += terms[i];
        }
        return sum;
    }

    private static double cosine(double sine) {
        return Math.sqrt(Math.max(0, 1 - sine * sine));
    }
}
