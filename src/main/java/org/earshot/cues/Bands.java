package org.earshot.cues;

import java.util.stream.IntStream;
import org.earshot.problem.Numbers;

/** Auditory bands one equivalent rectangular bandwidth (ERB) apart, after Glasberg and Moore (1990). */
public final class Bands {
    private static final double ERBS_PER_NEPER = 9.2645;
    private static final double PER_HERTZ = 0.00437;

    private Bands() {}

    /** As many centres as fit in the range, placed symmetrically within it, in Hz. */
    public static double[] centres(double lowHz, double highHz) {
        double span = erbs(highHz) - erbs(lowHz);
        int steps = (int) Math.floor(span);
        double first = erbs(lowHz) + (span - steps) / 2;
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(band -> StrictMath.expm1((first + band) / ERBS_PER_NEPER) / PER_HERTZ)
                .toArray();
    }

    /** A range, as --band-range takes it, that gives the bands from one centre to another again, to within a hertz. */
    static String around(double lowestCentre, double highestCentre) {
        return Numbers.brief(Math.floor(lowestCentre)) + "," + Numbers.brief(Math.ceil(highestCentre));
    }

    /** The ERB at this frequency, in Hz. */
    static double width(double hertz) {
        return 24.7 + hertz / 9.265;
    }

    private static double erbs(double hertz) {
        return ERBS_PER_NEPER * StrictMath.log1p(PER_HERTZ * hertz);
    }
}
