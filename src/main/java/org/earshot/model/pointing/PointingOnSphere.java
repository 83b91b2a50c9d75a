package org.earshot.model.pointing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.hipparchus.util.FastMath;

/**
 * Pointing anywhere, with a liking for the frontal, median and horizontal planes. Number these by their normals k = x, y
 * and z. With cₖ the pull and s {@code sigma_plane} in radians, and ρₖ = √(1 − aₖ²) for the aim a, the response is of one
 * of ten kinds, with a probability in proportion to its weight:
 *
 * <pre>
 *   free            2π(1 − e^(−2κ)) / κ          the {@link Scatter} around a
 *   on plane k      cₖ · 2π e^(−κ) I₀(κρₖ)       rₖ normal around 0 with deviation s; the angle around axis k
 *                                                von Mises around that of a, with concentration κρₖ
 *   at an end ±eₘ   cₖ · cₗ · exp(κ(±aₘ − 1))    von Mises–Fisher around ±eₘ with concentration 1/s²
 * </pre>
 *
 * where the planes k and l cross in axis m. Without pulls only the first is left, which is the paper's law.
 */
final class PointingOnSphere implements Pointing {
    private static final int BY_PULLS = BY_KAPPA + 1;
    private static final int BY_SIGMA_PLANE = BY_PULLS + 3;
    private static final double DEGREE = Math.toRadians(1);
    /** A plane's or an end's term is left out for a response this many nats from it. */
    private static final double FAR_RESPONSE = 24;
    /** And its weight for an aim this many from it. */
    private static final double FAR_AIM = 40;

    private final Scatter scatter;
    private final Lapse lapse;
    private final double[] pulls;
    private final boolean pulled;
    private final double sigmaPlane;
    private final Scatter endScatter;
    private final double logPeak;
    private final double freeWeight;
    private final double freeWeightSlope;

    PointingOnSphere(Parameters parameters) {
        scatter = new Scatter(parameters.kappaMotor());
        lapse = Lapse.onSphere(parameters.lapse());
        pulls = SLOPED.subList(1, 4).stream()
                .mapToDouble(pull -> parameters.get(pull) * DEGREE)
                .toArray();
        // Without motor noise no plane is near enough to pull.
        pulled = parameters.hasPulls() && Double.isFinite(scatter.kappa());
        sigmaPlane = parameters.get(Parameter.SIGMA_PLANE) * DEGREE;
        endScatter = new Scatter(1 / (sigmaPlane * sigmaPlane));
        logPeak = scatter.logPeak();
        freeWeight = StrictMath.exp(-logPeak);
        freeWeightSlope = -freeWeight * scatter.logPeakSlope();
    }

    @Override
    public Scatter scatter() {
        return scatter;
    }

    @Override
    public Lapse lapse() {
        return lapse;
    }

    @Override
    public boolean isScatterAlone() {
        return !pulled;
    }

    @Override
    public double logScale() {
        return logPeak;
    }

    /** In a kind's weight times its density the normalisers cancel, which leaves the form of a {@link Term}. */
    @Override
    public List<Term> terms(Direction response) {
        List<Term> terms = new ArrayList<>(List.of(Term.of(response)));
        double[] r = coordinates(response);
        for (int k = 0; k < 3; k++) {
            double across = r[k] * r[k] / (sigmaPlane * sigmaPlane);
            if (pulls[k] > 0 && across / 2 < FAR_RESPONSE) {
                terms.add(onPlane(k, r, across));
            }
            if (endPull(k) > 0 && -endScatter.exponent(Math.abs(r[k])) < FAR_RESPONSE) {
                terms.add(atEnd(k, r[k]));
            }
        }
        return terms;
    }

    private Term onPlane(int k, double[] response, double across) {
        double[] projected = response.clone();
        projected[k] = 0;
        double[] slopes = new double[SLOPES];
        slopes[BY_PULLS + k] = DEGREE / pulls[k];
        slopes[BY_SIGMA_PLANE] = (across - 1) * DEGREE / sigmaPlane;
        return new Term(
                direction(projected),
                FastMath.log(pulls[k] / (sigmaPlane * Math.sqrt(2 * Math.PI))) - across / 2,
                slopes);
    }

    private Term atEnd(int m, double along) {
        double cosine = Math.abs(along);
        double[] slopes = new double[SLOPES];
        slopes[BY_PULLS + next(m)] = DEGREE / pulls[next(m)];
        slopes[BY_PULLS + next(next(m))] = DEGREE / pulls[next(next(m))];
        slopes[BY_SIGMA_PLANE] =
                (endScatter.logPeakSlope() + cosine - 1) * -2 * endScatter.kappa() * DEGREE / sigmaPlane;
        return new Term(
                end(m, Math.signum(along)),
                FastMath.log(endPull(m)) + endScatter.logPeak() + endScatter.exponent(cosine),
                slopes);
    }

    @Override
    public double logTotal(Direction aim, double[] slopes) {
        Arrays.fill(slopes, 0);
        slopes[BY_KAPPA] = freeWeightSlope;
        double total = freeWeight;
        double[] a = coordinates(aim);
        for (int k = 0; pulled && k < 3; k++) {
            total += planeWeight(k, a[k], slopes) + endWeight(k, 1, a[k], slopes) + endWeight(k, -1, a[k], slopes);
        }
        double share = 1 / total;
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] *= share;
        }
        return FastMath.log(total);
    }

    /** Also adds the weight's slopes. */
    private double planeWeight(int k, double off, double[] slopes) {
        double radius = radius(off);
        double exponent = scatter.exponent(radius);
        if (exponent < -FAR_AIM) {
            return 0;
        }
        double factor = 2 * Math.PI * FastMath.exp(exponent);
        double first = factor * BesselTable.scaled(1, scatter.kappa() * radius);
        double unpulled = factor * BesselTable.scaled(0, scatter.kappa() * radius);
        slopes[k] -= pulls[k] * scatter.kappa() * first * off / radius;
        slopes[BY_KAPPA] += pulls[k] * (radius * first - unpulled);
        slopes[BY_PULLS + k] += unpulled * DEGREE;
        return pulls[k] * unpulled;
    }

    private double endWeight(int m, int sign, double along, double[] slopes) {
        double exponent = scatter.exponent(sign * along);
        if (exponent < -FAR_AIM) {
            return 0;
        }
        double unpulled = FastMath.exp(exponent);
        double weight = endPull(m) * unpulled;
        slopes[m] += weight * scatter.kappa() * sign;
        slopes[BY_KAPPA] += weight * (sign * along - 1);
        slopes[BY_PULLS + next(m)] += pulls[next(next(m))] * unpulled * DEGREE;
        slopes[BY_PULLS + next(next(m))] += pulls[next(m)] * unpulled * DEGREE;
        return weight;
    }

    /** The count of random numbers that it takes depends on nothing but whether there are pulls, so runs stay paired. */
    @Override
    public Direction draw(Direction aim, UniformRandomProvider random) {
        boolean lapsed = lapse.draw(random);
        double outwards = random.nextDouble();
        double around = random.nextDouble();
        long seed = pulled ? random.nextLong() : 0;
        if (lapsed) {
            return Scatter.offAxis(aim, 1 - 2 * outwards, around);
        }
        return pulled
                ? drawPulled(aim, outwards, around, Noise.of(seed, "planes").generator())
                : scatter.draw(aim, outwards, around);
    }

    private Direction drawPulled(Direction aim, double outwards, double around, UniformRandomProvider random) {
        double[] a = coordinates(aim);
        double[] unused = new double[SLOPES];
        double left = random.nextDouble() * FastMath.exp(logTotal(aim, unused));
        for (int k = 0; k < 3; k++) {
            left -= planeWeight(k, a[k], unused);
            if (left < 0) {
                return drawOnPlane(k, a, random);
            }
            for (int sign = -1; sign <= 1; sign += 2) {
                left -= endWeight(k, sign, a[k], unused);
                if (left < 0) {
                    return endScatter.draw(end(k, sign), outwards, around);
                }
            }
        }
        return scatter.draw(aim, outwards, around);
    }

    private Direction drawOnPlane(int k, double[] aim, UniformRandomProvider random) {
        double[] r = new double[3];
        r[k] = sigmaPlane * ZigguratSampler.NormalizedGaussian.of(random).sample();
        double angle = StrictMath.atan2(aim[next(next(k))], aim[next(k)])
                + scatter.aroundAxis(radius(aim[k]), 1).drawAngle(random);
        r[next(k)] = radius(r[k]) * StrictMath.cos(angle);
        r[next(next(k))] = radius(r[k]) * StrictMath.sin(angle);
        return direction(r);
    }

    private double endPull(int m) {
        return pulls[next(m)] * pulls[next(next(m))];
    }

    /** Of the circle around an axis on which a direction lies; never quite 0, so that it can divide. */
    private static double radius(double along) {
        return Math.sqrt(Math.max(1e-18, 1 - along * along));
    }

    private static int next(int axis) {
        return axis == 2 ? 0 : axis + 1;
    }

    private static Direction end(int m, double sign) {
        double[] end = new double[3];
        end[m] = sign;
        return direction(end);
    }

    private static double[] coordinates(Direction direction) {
        return new double[] {direction.x(), direction.y(), direction.z()};
    }

    private static Direction direction(double[] vector) {
        return Direction.along(vector[0], vector[1], vector[2]);
    }
}
