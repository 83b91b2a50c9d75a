package org.earshot.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The model's parameters, each declared here and nowhere else. The defaults of the first five are the group means of
 * Barumerli et al. (2026) for amplitude cues; those of the rest leave their model as it is.
 */
public enum Parameter {
    SIGMA_ITD(Part.CUES, "", 0.569, Range.log(0.05, 10), Range.log(0.25, 1.5), "Noise on the ITD cue"),
    SIGMA_ILD(Part.CUES, "dB", 1, Range.log(0.1, 50), Range.log(0.5, 3), "Noise on the ILD"),
    SIGMA_SPECTRAL(Part.CUES, "dB", 10.4, Range.log(0.1, 50), Range.log(2, 15), "Noise on each spectral cue"),
    SIGMA_PRIOR(Part.PRIOR, "°", 69, Range.log(1, 180), Range.log(5, 90), "The width of the prior on elevation"),
    KAPPA_MOTOR(
            Part.POINTING,
            "",
            23.31,
            Range.log(0.1, 1000),
            Range.even(5, 16),
            "The concentration of the pointing scatter"),
    LAPSE(
            Part.POINTING,
            "",
            0,
            Range.logAbove(0, 0.5, 0.004),
            Range.even(0, 0.15),
            "The share of responses that fall anywhere"),
    PRIOR_CENTRE(
            Part.PRIOR,
            "°",
            0,
            Range.even(-60, 60, 25),
            Range.even(-20, 20),
            "The elevation that the prior is centred on"),
    BIAS_LATERAL(Part.AIM, "°", 0, Range.even(-30, 30, 10), Range.even(-8, 8), "Pointing bias to the left"),
    BIAS_ELEVATION(Part.AIM, "°", 0, Range.even(-30, 30, 10), Range.even(-8, 8), "Pointing bias upwards"),
    GAIN_LATERAL(Part.AIM, "", 1, Range.log(0.3, 3), Range.log(0.8, 1.6), "How much the aim stretches left and right"),
    GAIN_ELEVATION(Part.AIM, "", 1, Range.log(0.3, 3), Range.log(0.5, 1.3), "How much the aim stretches up and down"),
    PULL_FRONTAL(
            Part.PLANES,
            "°",
            0,
            Range.logAbove(0.1, 1000, 1),
            Range.log(3, 100),
            "The width of the strip whose responses the frontal plane absorbs"),
    PULL_MEDIAN(
            Part.PLANES,
            "°",
            0,
            Range.logAbove(0.1, 1000, 1),
            Range.log(10, 300),
            "The width of the strip whose responses the median plane absorbs"),
    PULL_HORIZON(
            Part.PLANES,
            "°",
            0,
            Range.logAbove(0.1, 1000, 1),
            Range.log(3, 100),
            "The width of the strip whose responses the horizontal plane absorbs"),
    SIGMA_PLANE(
            Part.PLANES,
            "°",
            1,
            Range.log(0.3, 5),
            Range.log(0.6, 2.5),
            "The scatter across a plane of the responses on it"),
    SIGMA_POLAR(
            Part.MIXTURE, "°", 20, Range.log(3, 90), Range.log(8, 40), "The mixture model's scatter in polar angle"),
    CONFUSION(
            Part.MIXTURE,
            "",
            0.1,
            Range.logAbove(0, 0.5, 0.01),
            Range.even(0.02, 0.3),
            "The mixture model's share of front-back confusions");

    /** The part of the model that a parameter belongs to. */
    public enum Part {
        CUES,
        MIXTURE,
        PRIOR,
        AIM,
        POINTING,
        PLANES
    }

    /**
     * An interval and its scale, on which a step of 0.7 is about as large a change as a doubling.
     *
     * @param offset is added before the log is taken, so that 0 is on the scale
     * @param step what counts as 1 on an even scale; 0 for a logarithmic one
     */
    public record Range(double lower, double upper, double offset, double step) {
        static Range log(double lower, double upper) {
            return logAbove(lower, upper, 0);
        }

        static Range logAbove(double lower, double upper, double offset) {
            return new Range(lower, upper, offset, 0);
        }

        static Range even(double lower, double upper) {
            return even(lower, upper, 1);
        }

        static Range even(double lower, double upper, double step) {
            return new Range(lower, upper, 0, step);
        }

        public double place(double value) {
            return step > 0 ? value / step : StrictMath.log(value + offset);
        }

        public double value(double place) {
            return step > 0 ? place * step : StrictMath.exp(place) - offset;
        }

        /** How fast the value grows with its place. */
        public double slope(double value) {
            return step > 0 ? step : value + offset;
        }

        /** The value that lies this share of the way up. */
        public double at(double share) {
            return step > 0
                    ? lower + share * (upper - lower)
                    : (lower + offset) * StrictMath.pow((upper + offset) / (lower + offset), share) - offset;
        }
    }

    private final Part part;
    private final String unit;
    private final double standard;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    private final Range bounds;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Range usual;

    private final String meaning;

    Parameter(Part part, String unit, double standard, Range bounds, Range usual, String meaning) {
        this.part = part;
        this.unit = unit;
        this.standard = standard;
        this.bounds = bounds;
        this.usual = usual;
        this.meaning = meaning;
    }

    /** Those of some parts, in order. */
    public static List<Parameter> of(Part... parts) {
        return Arrays.stream(values())
                .filter(parameter -> List.of(parts).contains(parameter.part))
                .toList();
    }

    /** Its name in flags, columns and JSON. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Part part() {
        return part;
    }

    /** If so, it changes no estimate, and trying another value costs no sampling. */
    public boolean actsAfterEstimate() {
        return part == Part.AIM || part == Part.POINTING || part == Part.PLANES;
    }

    public String unit() {
        return unit;
    }

    public String meaning() {
        return meaning;
    }

    public double byDefault() {
        return standard;
    }

    /** The bounds in a fit, and the scale on which it is searched. */
    public Range bounds() {
        return bounds;
    }

    /** The values that simulated listeners are given, as its {@link Quantity} states them. */
    public Range usual() {
        return usual;
    }

    public double lower() {
        return bounds.lower;
    }

    public double upper() {
        return bounds.upper;
    }
}
