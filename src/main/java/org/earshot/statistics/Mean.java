package org.earshot.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;

/**
 * The mean of a sample and its spread. Missing values (NaN) are left out, and what too few values cannot give is NaN.
 *
 * @param sd the sample standard deviation, with n − 1
 */
public record Mean(int count, double value, double sd) {
    public static Mean of(double... values) {
        double[] present = Arrays.stream(values).filter(v -> !Double.isNaN(v)).toArray();
        return new Mean(
                present.length,
                present.length < 1 ? Double.NaN : StatUtils.mean(present),
                present.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(present)));
    }

    public static <T> Mean of(List<T> items, ToDoubleFunction<T> value) {
        return of(items.stream().mapToDouble(value).toArray());
    }

    /** The standard error of the mean. */
    public double se() {
        return sd / Math.sqrt(count);
    }
}
