package org.earshot.sampling;

/**
 * Arithmetic on the first n values of arrays, in loops that the JIT compiler vectorises unaided. Sums are taken in a fixed
 * order, and nothing is fused, so the bits are the same on every machine.
 */
public final class ArrayMath {
    /** Smaller exponents are taken as this, which keeps products of two results clear of slow subnormal numbers. */
    public static final double LEAST_EXPONENT = -300;

    private static final double PART = 1.0 / 512;

    private ArrayMath() {}

    /** Replaces each x by exp(x + shift): a series for the 512th root, squared nine times. From −30 to 30 it has 9 digits. */
    public static void exp(double[] values, double shift, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = Math.max(values[i] + shift, LEAST_EXPONENT) * PART;
        }
        for (int i = 0; i < n; i++) {
            double y = values[i];
            values[i] =
                    1 + y * (1 + y * (1.0 / 2 + y * (1.0 / 6 + y * (1.0 / 24 + y * (1.0 / 120 + y * (1.0 / 720))))));
        }
        for (int i = 0; i < n; i++) {
            double power = values[i] * values[i];
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            values[i] = power * power;
        }
    }

    public static void addScaled(double[] sums, double[] values, double factor, int n) {
        for (int i = 0; i < n; i++) {
            sums[i] += factor * values[i];
        }
    }

    public static void invert(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = 1 / values[i];
        }
    }

    public static double sum(double[] values, int n) {
        double even = 0;
        double odd = n % 2 == 0 ? 0 : values[n - 1];
        for (int i = 0; i + 1 < n; i += 2) {
            even += values[i];
            odd += values[i + 1];
        }
        return even + odd;
    }

    /** Four running sums, since each addition waits for the one before. */
    public static double dot(double[] a, double[] b, int n) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < n; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < n; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }
}
