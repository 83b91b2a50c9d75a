package org.earshot.runtime;

/** A run's claim on the workers. Runs that compete get the workers' time in proportion to their weights. */
public enum Priority {
    LOW(1),
    NORMAL(4),
    HIGH(16),
    /** For an experiment with a listener waiting: its tasks go before those of any other priority. */
    LIVE(16);

    private final int weight;

    Priority(int weight) {
        this.weight = weight;
    }

    public int weight() {
        return weight;
    }
}
