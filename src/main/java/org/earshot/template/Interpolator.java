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

    /** Those that may be offered in place of one that fails, the quickest to try first. */
    private static final List<Interpolation> SUBSTITUTES =
            List.of(Interpolation.BARYCENTRIC, Interpolation.SHMAX, Interpolation.BARUMERLI2023);

    private final CueSet cues;
    private final Directions grid;

    private Interpolator(CueSet cues, Directions grid) {
        this.cues = cues;
        this.grid = grid;
    }

    static Template template(CueSet cues, Interpolation interpolation, Directions grid, @Nullable Integer shOrder) {
        if (interpolation == Interpolation.NONE) {
            return new Template(cues.directions(), cues.values(), null, cues.warnings());
        }
        Interpolator interpolator = new Interpolator(cues, grid);
        return interpolation == Interpolation.NEAREST
                ? interpolator.nearest()
                : interpolator.checked(interpolation, shOrder);
    }

    private Template nearest() {
        double[][] values = grid.toList().stream()
                .map(point -> cues.values()[cues.directions().nearest(point)])
                .toArray(double[][]::new);
        List<String> warnings = new ArrayList<>(cues.warnings());
        Gap.forNearest(cues.directions(), grid).ifPresent(warnings::add);
        return new Template(grid, values, null, List.copyOf(warnings));
    }

    private Template checked(Interpolation interpolation, @Nullable Integer shOrder) {
        Coverage.require(cues.directions());
        if (!Coverage.carries(cues.directions(), interpolation)) {
            throw new InputException(interpolation.word() + " cannot be fitted to these "
                    + cues.directions().size() + " directions: they are too few, or lie in only two planes. Use "
                    + substitute(interpolation));
        }
        Template template = interpolated(interpolation, shOrder);
        List<String> warnings = new ArrayList<>(cues.warnings());
        Gap.forInterpolation(cues.directions(), template.grid()).ifPresent(warnings::add);
        warnings.addAll(template.warnings());
        Integer order = template.shOrder();
        if (interpolation == Interpolation.SH && shOrder == null && order != null && order < LOWEST_USEFUL_ORDER) {
            warnings.add("the measured directions carry SH only to order " + order
                    + ", which smooths away most of the spectral detail; prefer " + substitute(interpolation));
        }
        Coverage.overshoot(cues, template)
                .ifPresent(where -> warnings.add(interpolation.word() + " extrapolates badly from these directions: "
                        + where + "; use " + substitute(interpolation)));
        return new Template(template.grid(), template.values(), order, List.copyOf(warnings));
    }

    /** Names an interpolation that has been tried on these directions, and keeps to their range. */
    private String substitute(Interpolation failed) {
        Interpolation sound = SUBSTITUTES.stream()
                .filter(other -> other != failed && Coverage.carries(cues.directions(), other))
                .filter(other ->
                        other != Interpolation.BARUMERLI2023 || !aboveLowest().isEmpty())
                .filter(other ->
                        Coverage.overshoot(cues, interpolated(other, null)).isEmpty())
                .findFirst()
                .orElse(Interpolation.NEAREST);
        return "--interpolation " + sound.word() + ", which stays within the measured range on this grid";
    }

    /** Its only warnings are those of completing the sphere. */
    private Template interpolated(Interpolation interpolation, @Nullable Integer shOrder) {
        List<String> warnings = new ArrayList<>();
        KnownCues measured = new KnownCues(cues.directions(), cues.values());
        KnownCues samples = interpolation.completesSphere() ? Completion.complete(measured, warnings) : measured;
        if (interpolation == Interpolation.BARYCENTRIC) {
            return new Template(
                    grid, new Hull(samples.directions()).interpolate(samples.values(), grid), null, warnings);
        }
        int order = shOrder != null ? shOrder : ownOrder(interpolation, samples.directions());
        Directions kept = interpolation == Interpolation.BARUMERLI2023 ? Directions.of(aboveLowest()) : grid;
        if (kept.size() == 0) {
            throw new InputException(
                    "no point of the grid is above the lowest measured direction, so barumerli2023 keeps none; give another --grid or --interpolation");
        }
        return new Template(
                kept, HarmonicFit.of(samples, order, Penalty.of(interpolation)).at(kept), order, warnings);
    }

    private static int ownOrder(Interpolation interpolation, Directions directions) {
        return switch (interpolation) {
            case SH -> Conditioning.stableOrder(directions, SH_CAP);
            case SHMAX -> SHMAX_ORDER;
            default -> BARUMERLI_ORDER;
        };
    }

    private List<Direction> aboveLowest() {
        double lowest = Completion.lowestElevation(cues.directions()) + Direction.SLACK;
        return grid.toList().stream()
                .filter(point -> point.elevation() > lowest)
                .toList();
    }
}
