package org.earshot.sampling;

/**
 * a·b + c, rounded once, for processors without that instruction. Java's own stand-in uses BigDecimal, and is about a
 * thousand times slower.
 *
 * <p>The product of two floats is exact as a double. Rounding the sum to a double and then to a float errs only if the
 * first rounding lands exactly halfway between two floats. There it is redone to odd, after Boldo and Melquiond (2008).
 */
final class FusedMultiplyAdd {

    /** How many bits a double shares with a normal float, counted from the top. */
    private static final int SHARED_BITS = 35;

    private FusedMultiplyAdd() {}

    static float inDoubles(double a, double b, double c) {
        double sum = a * b + c;
        boolean halfway = Double.doubleToRawLongBits(sum) << SHARED_BITS == Long.MIN_VALUE;
        return (float) (halfway || Math.abs(sum) < Float.MIN_NORMAL ? sumToOdd(a * b, c) : sum);
    }

    /** The sum if it is exact, and otherwise that of its two neighbours whose last bit is 1. */
    private static double sumToOdd(double x, double y) {
        double sum = x + y;
        double fromY = sum - x;
        double lost = (x - (sum - fromY)) + (y - fromY);
        if (lost == 0 || (Double.doubleToRawLongBits(sum) & 1) == 1) {
            return sum;
        }
        return lost > 0 ? Math.nextUp(sum) : Math.nextDown(sum);
    }
}
