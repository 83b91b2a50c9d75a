package org.earshot.cues;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Directions;

/** Notices binaural cues that no head has, by their slope from the median plane to the left side. */
final class Plausibility {
    /** The sine of 20°: closer to the median plane, the ears' own asymmetry outweighs the direction. */
    private static final double FAR_ENOUGH = 0.34;

    /** A head's ITD is over 600 µs at the side, a minimum-phase copy's about 100. */
    private static final double LEAST_ITD_SECONDS = 200e-6;

    private static final double CLEAR_ILD_DB = 1;

    private Plausibility() {}

    /** @param delayed whether a part of the ITD comes from {@code Data.Delay} */
    static List<String> warnings(CueSet cues, boolean delayed) {
        Directions directions = cues.directions();
        List<String> warnings = new ArrayList<>();
        if (Arrays.stream(directions.y()).noneMatch(y -> Math.abs(y) > FAR_ENOUGH)) {
            return warnings;
        }
        double lead = -atLeftSide(directions, cues::itdSeconds);
        boolean mirrored = atLeftSide(directions, i -> cues.values()[i][CueSet.ILD]) < -CLEAR_ILD_DB;
        if (mirrored) {
            warnings.add("the left ear is the quieter one for sources on the left, so the HRTF looks mirrored: its ears"
                    + " are swapped, or its azimuths run clockwise. It is used as it is; receiver 0 should be the left"
                    + " ear, and azimuth 90° the left");
        }
        if (Math.abs(lead) < LEAST_ITD_SECONDS) {
            warnings.add("the ITD at the side is only about " + Numbers.fixed(Math.abs(lead) * 1e6, 0)
                    + " µs, where a head has 600 or more, so it seems to have been removed. The ITD cue says little;"
                    + " use a version of this HRTF that keeps it, in the responses or in Data.Delay");
        } else if (lead < 0 && !mirrored) {
            warnings.add(
                    "sound from the left reaches the right ear first, although the left ear is not the quieter."
                            + " The ITD is used as it is; "
                            + (delayed
                                    ? "check the order of the ears in Data.Delay"
                                    : "the responses may run backwards in time, as those made from spectra with the opposite sign of phase do. If so, reverse them"));
        }
        return warnings;
    }

    /** The least-squares slope against the sine of the lateral angle. */
    private static double atLeftSide(Directions directions, IntToDoubleFunction value) {
        double products = 0;
        double squares = 0;
        for (int i = 0; i < directions.size(); i++) {
            products += directions.y()[i] * value.applyAsDouble(i);
            squares += directions.y()[i] * directions.y()[i];
        }
        return products / squares;
    }
}
