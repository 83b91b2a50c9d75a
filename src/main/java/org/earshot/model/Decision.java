package org.earshot.model;

import java.util.Locale;

/** How the Bayesian listener gets from the posterior over the grid to an estimate. */
public enum Decision {
    /** Its peak. */
    MAP,
    /** A draw from it, also called probability matching. */
    SAMPLE;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
