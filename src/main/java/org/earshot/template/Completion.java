package org.earshot.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;

/** Fills the unmeasured cap below a listener with the mirror image of the cap above. */
public final class Completion {
    private static final int HIGHEST_ORDER = 5;
    private static final double MARGIN = 0.1;

    private Completion() {}

    /** The directions that are added: those higher than the lowest one is low, mirrored in the horizontal plane. */
    public static List<Direction> mirrored(Directions measured) {
        double above = -lowestElevation(measured) + MARGIN + Direction.SLACK;
        return measured.toList().stream()
                .filter(direction -> direction.elevation() > above)
                .map(direction -> new Direction(direction.x(), direction.y(), -direction.z()))
                .toList();
    }

    static double lowestElevation(Directions measured) {
        int lowest = 0;
        for (int i = 1; i < measured.size(); i++) {
            lowest = measured.z()[i] < measured.z()[lowest] ? i : lowest;
        }
        return measured.get(lowest).elevation();
    }

    /** The measured directions, then the mirrored ones. */
    static Directions directions(Directions measured) {
        List<Direction> all = new ArrayList<>(measured.toList());
        all.addAll(mirrored(measured));
        return Directions.of(all);
    }

    /** The samples of the whole sphere. The mirrored directions take the values of a smooth fit. */
    static KnownCues complete(KnownCues measured, List<String> warnings) {
        List<Direction> mirrored = mirrored(measured.directions());
        if (mirrored.isEmpty()) {
            return measured;
        }
        int order = Conditioning.stableOrder(measured.directions(), HIGHEST_ORDER);
        if (order == 0) {
            warnings.add("the measured directions are too one-sided to extrapolate from, so the template has the mean"
                    + " cues everywhere below them; --interpolation none keeps to the measured directions");
        }
        double[][] added = HarmonicFit.of(measured, order, Penalty.NONE).at(Directions.of(mirrored));
        double[][] values = Arrays.copyOf(measured.values(), measured.size() + added.length);
        System.arraycopy(added, 0, values, measured.size(), added.length);
        return new KnownCues(directions(measured.directions()), values);
    }
}
