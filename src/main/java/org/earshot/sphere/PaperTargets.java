package org.earshot.sphere;

import java.util.ArrayList;
import java.util.List;

/** The 33 targets of the experiments in Barumerli et al. (2026). */
public final class PaperTargets {
    /** Elevation and azimuth step of each ring. */
    private static final int[][] RINGS = {{-30, 45}, {0, 30}, {30, 45}, {60, 90}, {90, 360}};

    private PaperTargets() {}

    public static List<Direction> all() {
        List<Direction> targets = new ArrayList<>();
        for (int[] ring : RINGS) {
            for (int azimuth = 0; azimuth < 360; azimuth += ring[1]) {
                targets.add(Direction.of(azimuth, ring[0]));
            }
        }
        return List.copyOf(targets);
    }
}
