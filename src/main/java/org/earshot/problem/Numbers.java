package org.earshot.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, with the same digits in every locale and on every JDK, which {@code Double.toString} lacks. */
public final class Numbers {
    private static final int SHORT_DIGITS = 6;

    private Numbers() {}

    /** With exactly this many decimals. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** With at most this many significant digits, and an exponent only when very small or large. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e15 ? rounded.toPlainString() : rounded.toString();
    }

    /** As a person would write it in a sentence: 0.5, 30, 10.4. */
    public static String brief(double value) {
        return significant(value, SHORT_DIGITS);
    }
}
