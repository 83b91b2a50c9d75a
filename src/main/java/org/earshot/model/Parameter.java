package org.earshot.model;

import java.util.Locale;

/** The model's parameters. Defaults are the group means of Barumerli et al. (2026) for amplitude cues. */
public enum Parameter {
    SIGMA_ITD("", 0.569, 0.05, 10),
    SIGMA_ILD("dB", 1, 0.1, 50),
    SIGMA_SPECTRAL("dB", 10.4, 0.1, 50),
    SIGMA_PRIOR("°", 69, 1, 180),
    KAPPA_MOTOR("", 23.31, 0.1, 1000),
    /** The share of responses that are drawn uniformly from the sphere. */
    LAPSE("", 0, 0, 0.5),
    /** The elevation that the prior is centred on. */
    PRIOR_CENTRE("°", 0, -60, 60),
    /** How far to the left of the estimate the listener aims. */
    BIAS_LATERAL("°", 0, -30, 30),
    /** How far above the estimate the listener aims. */
    BIAS_ELEVATION("°", 0, -30, 30);

    private final String unit;
    private final double standard;
    private final double lower;
    private final double upper;

    Parameter(String unit, double standard, double lower, double upper) {
        this.unit = unit;
        this.standard = standard;
        this.lower = lower;
        this.upper = upper;
    }

    /** Its name in flags, columns and JSON. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String unit() {
        return unit;
    }

    public double byDefault() {
        return standard;
    }

    /** The lower bound in a fit. */
    public double lower() {
        return lower;
    }

    /** The upper bound in a fit. */
    public double upper() {
        return upper;
    }
}
