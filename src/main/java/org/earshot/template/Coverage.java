package org.earshot.template;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.earshot.cues.CueSet;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;

/** Catches measured directions that cannot carry a template. Its error would be small, and its values garbage. */
final class Coverage {
    private static final double SINGULAR = 1e8;
    private static final double TOLERATED_DB = 3;
    private static final int UNPENALISED_ORDER = 2;

    private Coverage() {}

    static void require(Directions measured) {
        if (isOneRing(measured) || !Hull.surrounds(Completion.directions(measured))) {
            throw new InputException(
                    "no template can be made, because the " + measured.size()
                            + " measured directions do not surround the listener: " + whatIsMissing(measured)
                            + ". Use an HRTF measured all round the head, or keep to these directions with --interpolation none, or with nearest and a --grid. For listeners who choose among loudspeakers or along a ring it is enough, with --responses");
        }
    }

    /** Whether directions that surround the listener determine the orders that this interpolation leaves unpenalised. */
    static boolean carries(Directions measured, Interpolation interpolation) {
        return interpolation.completesSphere()
                || !(Conditioning.of(measured, UNPENALISED_ORDER, Penalty.BARUMERLI2023) > SINGULAR);
    }

    /** How far and where the template strays, if it goes far outside what was measured in some band. */
    static Optional<String> overshoot(CueSet cues, Template template) {
        double[][] values = template.values();
        double worst = TOLERATED_DB;
        int worstPoint = -1;
        double[][] measured = Matrices.transpose(cues.values());
        for (int cue = CueSet.SPECTRA; cue < measured.length; cue++) {
            DoubleSummaryStatistics range = Arrays.stream(measured[cue]).summaryStatistics();
            for (int point = 0; point < values.length; point++) {
                double beyond = Math.max(values[point][cue] - range.getMax(), range.getMin() - values[point][cue]);
                if (beyond > worst) {
                    worst = beyond;
                    worstPoint = point;
                }
            }
        }
        if (worstPoint < 0) {
            return Optional.empty();
        }
        Direction where = template.grid().get(worstPoint);
        return Optional.of("the template is "
                + Numbers.fixed(worst, 1) + " dB outside a band's measured range at azimuth "
                + Numbers.fixed(where.azimuth(), 0) + "°, elevation " + Numbers.fixed(where.elevation(), 0)
                + "°");
    }

    /** A raised ring and its mirror image surround the head, but say nothing about elevation. */
    private static boolean isOneRing(Directions measured) {
        DoubleSummaryStatistics elevations = range(measured, Direction::elevation);
        return elevations.getMax() - elevations.getMin() < 1;
    }

    private static String whatIsMissing(Directions measured) {
        DoubleSummaryStatistics elevations = range(measured, Direction::elevation);
        if (isOneRing(measured)) {
            return "all are at an elevation of " + Numbers.fixed(elevations.getAverage(), 0) + "°";
        }
        double[] azimuths = measured.toList().stream()
                .filter(direction -> Math.abs(direction.elevation()) < 89.9)
                .mapToDouble(Direction::azimuth)
                .sorted()
                .toArray();
        for (int i = 0; i < azimuths.length; i++) {
            double next = i + 1 < azimuths.length ? azimuths[i + 1] : azimuths[0] + 360;
            if (next - azimuths[i] > 179) {
                return "there are none between azimuths " + Numbers.fixed(azimuths[i], 0) + "° and "
                        + Numbers.fixed(next % 360, 0) + "°, counter-clockwise";
            }
        }
        return "half of the sphere is empty (elevations run from " + Numbers.fixed(elevations.getMin(), 0) + "° to "
                + Numbers.fixed(elevations.getMax(), 0) + "°)";
    }

    private static DoubleSummaryStatistics range(Directions directions, ToDoubleFunction<Direction> angle) {
        return directions.toList().stream().mapToDouble(angle).summaryStatistics();
    }
}
