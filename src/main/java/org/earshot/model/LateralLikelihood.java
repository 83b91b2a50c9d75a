package org.earshot.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.template.Template;

/** The likelihood of the responses' lateral angles, under von Mises scatter around the binaural-only estimate. */
public final class LateralLikelihood {
    /** A term this many nats below the largest cannot show in a sum. */
    private static final double NEGLIGIBLE = 24;

    /** The grid points that a target's estimate can be, and the lateral angles of its responses, on the unit circle. */
    private record Group(double[] logProbabilities, double[] cos, double[] sin, double[] responseSines) {}

    private final List<Group> groups = new ArrayList<>();

    /** Uses the binaural noise and the pointing bias of {@code parameters}. */
    public LateralLikelihood(Template template, Parameters parameters, List<Target> targets) {
        BinauralEstimates estimates = new BinauralEstimates(template, parameters);
        Directions aims = new Motor(parameters).aims(template.grid());
        for (Target target : targets) {
            double[] probabilities = estimates.probabilities(target.cues());
            int[] points = IntStream.range(0, probabilities.length)
                    .filter(j -> probabilities[j] > 0)
                    .toArray();
            Group group = new Group(
                    new double[points.length],
                    new double[points.length],
                    new double[points.length],
                    target.responses().y());
            for (int i = 0; i < points.length; i++) {
                Direction aim = aims.get(points[i]);
                group.logProbabilities[i] = StrictMath.log(probabilities[points[i]]);
                group.sin[i] = aim.y();
                group.cos[i] = cosine(aim.y());
            }
            groups.add(group);
        }
    }

    public double nll(double kappa) {
        double logNormaliser = StrictMath.log(2 * Math.PI * MotorNoise.scaledBessel(0, kappa));
        double nll = 0;
        for (Group group : groups) {
            double[] terms = new double[group.sin.length];
            for (double sine : group.responseSines) {
                nll += logNormaliser - logSum(group, sine, kappa, terms);
            }
        }
        return nll;
    }

    private static double logSum(Group group, double sine, double kappa, double[] terms) {
        double cosine = cosine(sine);
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < terms.length; i++) {
            terms[i] = group.logProbabilities[i] + kappa * (cosine * group.cos[i] + sine * group.sin[i] - 1);
            if (terms[i] > largest) {
                largest = terms[i];
            }
        }
        double sum = 0;
        for (double term : terms) {
            if (term > largest - NEGLIGIBLE) {
                sum += StrictMath.exp(term - largest);
            }
        }
        return largest + StrictMath.log(sum);
    }

    private static double cosine(double sine) {
        return Math.sqrt(Math.max(0, 1 - sine * sine));
    }
}
