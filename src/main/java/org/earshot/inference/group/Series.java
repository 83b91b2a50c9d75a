package org.earshot.inference.group;

import java.util.Locale;
import org.earshot.model.Quantity;

/**
 * The draws of one figure of the group model, by chain.
 *
 * @param index the member of an individual, otherwise the level; {@link #NONE} for a spread that all levels share
 * @param baseline the level that a ratio or a difference is taken to, otherwise {@link #NONE}
 */
public record Series(Statistic statistic, Quantity quantity, int index, int baseline, double[][] draws) {
    public static final int NONE = -1;

    public enum Statistic {
        /** The geometric mean, in the parameter's unit; the plain mean of one that can be negative. */
        MEAN,
        /** The geometric standard deviation between people, a factor; or the plain one, likewise. */
        SPREAD,
        /** The same between one person's conditions, beyond what the conditions' means explain. */
        SPREAD_WITHIN,
        /** One level's mean over another's. */
        RATIO,
        /** A member's own value, shrunken towards the group's. */
        INDIVIDUAL,
        /** One level's mean less another's, for a parameter that can be negative. */
        DIFFERENCE;

        /** How two levels' means of this are compared. */
        public static Statistic contrastOf(Quantity quantity) {
            return quantity.canBeNegative() ? DIFFERENCE : RATIO;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One chain after another. */
    public double[] pooled() {
        return Mixing.pooled(draws);
    }
}
