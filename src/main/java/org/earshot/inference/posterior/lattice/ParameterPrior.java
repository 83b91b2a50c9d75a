package org.earshot.inference.posterior.lattice;

import java.util.Locale;
import org.earshot.model.Quantity;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.util.FastMath;

/**
 * What the researcher believes of a parameter before the data, cut to the parameter's limits.
 *
 * @param first the lower end of a uniform family, or the median of a normal one
 * @param second the upper end, or the standard deviation, which for {@link Family#LOGNORMAL} is that of the log
 */
public record ParameterPrior(Quantity quantity, Family family, double first, double second) {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** A normal prior is cut at this many standard deviations, where 10⁻¹⁵ of it is left. */
    private static final double REACH = 8;

    /** In places. A prior that is narrower fixes the parameter. */
    private static final double NARROWEST = 0.001;

    public enum Family {
        LOGUNIFORM,
        UNIFORM,
        LOGNORMAL,
        NORMAL;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isFlat() {
            return this == LOGUNIFORM || this == UNIFORM;
        }

        boolean isLogarithmic() {
            return this == LOGUNIFORM || this == LOGNORMAL;
        }
    }

    /** Log-uniform over the parameter's limits, or uniform if it can be negative. */
    public static ParameterPrior widest(Quantity quantity) {
        Family family = quantity.canBeNegative() ? Family.UNIFORM : Family.LOGUNIFORM;
        return new ParameterPrior(quantity, family, quantity.lower(), quantity.upper());
    }

    /** @throws InputException if the numbers leave the parameter no room */
    public static ParameterPrior of(Quantity quantity, Family family, double first, double second) {
        String limits = quantity.word() + " lies between " + Numbers.significant(quantity.lower(), 3) + " and "
                + Numbers.significant(quantity.upper(), 3);
        boolean signed = quantity.canBeNegative();
        if (signed && family.isLogarithmic()) {
            throw new InputException(quantity.word() + " can be negative, so its prior is uniform or normal");
        }
        if (!Double.isFinite(first + second) || (first < 0 && !signed) || second <= (family.isFlat() ? first : 0)) {
            throw new InputException(
                    family.isFlat()
                            ? "the lower end comes first" + (signed ? "" : ", and is at least 0")
                            : (signed ? "" : "the centre is at least 0, and ") + "the standard deviation is above 0");
        }
        ParameterPrior prior = family.isFlat()
                ? new ParameterPrior(
                        quantity, family, Math.max(first, quantity.lower()), Math.min(second, quantity.upper()))
                : new ParameterPrior(quantity, family, first, second);
        if (!(prior.mass() > 1e-6)) {
            throw new InputException(limits + ", where this prior has next to no mass");
        }
        if (prior.highest() - prior.lowest() < NARROWEST) {
            throw new InputException("it is too narrow; fix " + quantity.word() + " with its own flag instead");
        }
        return prior;
    }

    /** The lowest place that it allows. */
    public double lowest() {
        double end = family.isFlat() ? first : unscale(scale(first) - REACH * second);
        return place(Math.max(end, quantity.lower()));
    }

    public double highest() {
        double end = family.isFlat() ? second : unscale(scale(first) + REACH * second);
        return place(Math.min(end, quantity.upper()));
    }

    /** The nearest place that it allows. */
    public double clamp(double place) {
        return Math.max(lowest(), Math.min(highest(), place));
    }

    /** The log of its density over places, within its range, but for the factor {@link #mass}. */
    public double logShape(double place) {
        double stretch = family.isLogarithmic() ? 0 : quantity.canBeNegative() ? FastMath.log(value(1)) : place;
        if (family.isFlat()) {
            return stretch;
        }
        double z = standardised(place);
        return stretch - z * z / 2 - FastMath.log(second * Math.sqrt(2 * Math.PI));
    }

    /** The integral of its shape. */
    public double mass() {
        return cumulative(highest()) - cumulative(lowest());
    }

    /** The place below which this share of it lies. */
    public double quantile(double share) {
        double level = cumulative(lowest()) + share * mass();
        return place(
                unscale(family.isFlat() ? level : scale(first) + second * NORMAL.inverseCumulativeProbability(level)));
    }

    /** As a user writes it. */
    public String spelling() {
        return quantity.word() + "=" + family.word() + "(" + Numbers.significant(first, 4) + ", "
                + Numbers.significant(second, 4) + ")";
    }

    private double cumulative(double place) {
        return family.isFlat() ? scaled(place) : NORMAL.cumulativeProbability(standardised(place));
    }

    private double standardised(double place) {
        return (scaled(place) - scale(first)) / second;
    }

    /** A place on the scale on which the family is uniform or normal. */
    private double scaled(double place) {
        return family.isLogarithmic() ? place : value(place);
    }

    // The quantity's own logarithm may differ in the last bit from the one that stored results were made with.
    private double place(double value) {
        return quantity.canBeNegative() ? quantity.place(value) : FastMath.log(value);
    }

    private double value(double place) {
        return quantity.canBeNegative() ? quantity.value(place) : FastMath.exp(place);
    }

    private double scale(double value) {
        return family.isLogarithmic() ? FastMath.log(value) : value;
    }

    private double unscale(double scaled) {
        return family.isLogarithmic() ? FastMath.exp(scaled) : scaled;
    }
}
