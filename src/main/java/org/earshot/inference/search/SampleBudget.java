package org.earshot.inference.search;

/** How many samples a round of a search may spend on each point, and what the user is told meanwhile. */
public enum SampleBudget {
    /** Plain samples, since no one proposal suits the whole of the bounds. */
    SCAN(256, "scanning the bounds", 0.25),
    ROUGH(512, "searching", 0.4),
    CLOSE(1024, "refining", 0.55),
    FINE(4096, "refining", 0.7);

    private final int samples;
    private final String stage;
    private final double fraction;

    SampleBudget(int samples, String stage, double fraction) {
        this.samples = samples;
        this.stage = stage;
        this.fraction = fraction;
    }

    /** At the default precision. */
    public int samples() {
        return samples;
    }

    public String stage() {
        return stage;
    }

    /** Roughly how much of a fit is done by then. */
    public double fraction() {
        return fraction;
    }
}
