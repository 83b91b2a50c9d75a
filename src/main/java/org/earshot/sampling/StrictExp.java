package org.earshot.sampling;

/**
 * {@link StrictMath#exp} of many values at once, to the bit, and several times as fast. Java fixes that function's method:
 * with k the whole number nearest to x / ln 2, and r = x − k ln 2,
 *
 * <pre>  eˣ = 2ᵏ · (1 + r + r·c / (2 − c)),   c = r − r²·P(r²)</pre>
 *
 * Here that has no branch, so the JIT compiler vectorises it. The few values at which the method branches are left to
 * {@code StrictMath}. It holds working memory, so it belongs to one thread.
 */
public final class StrictExp {
    private static final double PER_LN2 = 0x1.71547652b82fep0;

    /** ln 2 in two parts, of which the first is so short that its multiples are exact. */
    private static final double LN2_HEAD = 0x1.62e42feep-1;

    private static final double LN2_TAIL = 0x1.a39ef35793c76p-33;

    private static final double P0 = 0x1.555555555553ep-3;
    private static final double P1 = -0x1.6c16c16bebd93p-9;
    private static final double P2 = 0x1.1566aaf25de2cp-14;
    private static final double P3 = -0x1.bbd41c5d26bf1p-20;
    private static final double P4 = 0x1.6376972bea4d0p-25;

    /** Adding this rounds a double to a whole number, which it leaves in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final int FRACTION_BITS = 52;

    /** The method branches for x near 0, near the ends of a double's range, and halfway between multiples of ln 2. */
    private static final double LEAST = 1e-8;

    private static final double MOST = 700;
    private static final double NEARLY_HALF = 0.4999;

    private double[] turns = new double[0];
    private double[] rests = new double[0];

    /** Replaces each of the first n values by its exponential. */
    public void apply(double[] values, int n) {
        if (turns.length < n) {
            turns = new double[values.length];
            rests = new double[values.length];
        }
        reduce(values, turns, rests, n);
        correct(rests, n);
        expand(values, turns, rests, n);
        scale(values, rests, n);
    }

    private static void reduce(double[] x, double[] k, double[] r, int n) {
        for (int i = 0; i < n; i++) {
            double whole = (x[i] * PER_LN2 + ROUNDER) - ROUNDER;
            k[i] = whole;
            r[i] = (x[i] - whole * LN2_HEAD) - whole * LN2_TAIL;
        }
    }

    /** Replaces r by r·c / (2 − c). */
    private static void correct(double[] rests, int n) {
        for (int i = 0; i < n; i++) {
            double r = rests[i];
            double square = r * r;
            double c = r - square * (P0 + square * (P1 + square * (P2 + square * (P3 + square * P4))));
            rests[i] = r * c / (2 - c);
        }
    }

    /** Replaces that by eʳ. */
    private static void expand(double[] x, double[] k, double[] rests, int n) {
        for (int i = 0; i < n; i++) {
            rests[i] = 1 - ((k[i] * LN2_TAIL - rests[i]) - (x[i] - k[i] * LN2_HEAD));
        }
    }

    private static void scale(double[] values, double[] rests, int n) {
        for (int i = 0; i < n; i++) {
            double x = values[i];
            double rounded = x * PER_LN2 + ROUNDER;
            double size = Math.abs(x);
            values[i] = Math.abs(x * PER_LN2 - (rounded - ROUNDER)) < NEARLY_HALF && size > LEAST && size < MOST
                    ? Double.longBitsToDouble(Double.doubleToRawLongBits(rests[i])
                            + (Double.doubleToRawLongBits(rounded) << FRACTION_BITS))
                    : StrictMath.exp(x);
        }
    }
}
