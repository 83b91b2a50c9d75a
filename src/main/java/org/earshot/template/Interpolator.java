package org.earshot.template;

import java.util.ArrayList;
import java.util.List;
import org.earshot.cues.CueSet;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.jspecify.annotations.Nullable;

/** Makes a template by each of the interpolations. */
final class Interpolator {
    private static final int BARUMERLI_ORDER = 15;
    private static final int SH_CAP = 35;
    private static final int SHMAX_ORDER = 44;
    private static final int LOWEST_USEFUL_ORDER = 4;

    private Interpolator() {}

    static Template template(CueSet cues, Interpolation interpolation, Directions grid, @Nullable Integer shOrder) {
        if (interpolation == Interpolation.NONE) {
            return new Template(cues.directions(), cues.values(), null, cues.warnings());
        }
        Coverage.require(cues.directions(), interpolation);
        List<String> warnings = new ArrayList<>(cues.warnings());
        KnownCues measured = new KnownCues(cues.directions(), cues.values());
        KnownCues samples = interpolation.completesSphere() ? Completion.complete(measured, warnings) : measured;
        if (interpolation == Interpolation.BARYCENTRIC) {
            double[][] values = new Hull(samples.directions()).interpolate(samples.values(), grid);
            Coverage.overshoot(cues, interpolation, grid, values).ifPresent(warnings::add);
            return new Template(grid, values, null, List.copyOf(warnings));
        }
        int order = shOrder != null ? shOrder : ownOrder(interpolation, samples.directions(), warnings);
        Directions kept = interpolation == Interpolation.BARUMERLI2023 ? aboveLowest(grid, cues.directions()) : grid;
        double[][] values =
                HarmonicFit.of(samples, order, Penalty.of(interpolation)).at(kept);
        Coverage.overshoot(cues, interpolation, kept, values).ifPresent(warnings::add);
        return new Template(kept, values, order, List.copyOf(warnings));
    }

    private static int ownOrder(Interpolation interpolation, Directions directions, List<String> warnings) {
        if (interpolation != Interpolation.SH) {
            return interpolation == Interpolation.SHMAX ? SHMAX_ORDER : BARUMERLI_ORDER;
        }
        int order = Conditioning.stableOrder(directions, SH_CAP);
        if (order < LOWEST_USEFUL_ORDER) {
            warnings.add("the measured directions carry SH only to order " + order
                    + ", which smooths away most of the spectral detail; prefer SHMAX or barycentric");
        }
        return order;
    }

    private static Directions aboveLowest(Directions grid, Directions measured) {
        double lowest = Completion.lowestElevation(measured) + Direction.SLACK;
        List<Direction> kept = grid.toList().stream()
                .filter(point -> point.elevation() > lowest)
                .toList();
        if (kept.isEmpty()) {
            throw new InputException("no point of the grid is above the lowest measured direction, so barumerli2023"
                    + " keeps none; give another --grid or --interpolation");
        }
        return Directions.of(kept);
    }
}
