package org.earshot.bench;

import org.earshot.cues.MeasuredCues;
import org.earshot.cues.SyntheticHead;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Directions;
import org.earshot.template.GridChoice;
import org.earshot.template.Interpolation;
import org.earshot.template.TemplateRecipe;
import org.earshot.testing.Heads;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Derivation;

/** How the time for cues and templates grows with ten times the directions, and with ten times the grid. */
public final class TemplateGrowth {
    private static final int DIRECTIONS = 1200;
    private static final int GRID = GridChoice.DEFAULT.size();

    private TemplateGrowth() {}

    public static void main(String[] arguments) {
        MeasuredCues few = head(DIRECTIONS);
        MeasuredCues many = head(10 * DIRECTIONS);
        System.out.println("work,seconds,ratio_10x_directions,ratio_10x_grid");
        double cues = seconds(few);
        System.out.println("cues," + Numbers.fixed(cues, 3) + "," + Numbers.fixed(seconds(many) / cues, 1) + ",");
        for (Interpolation interpolation : Interpolation.ALL) {
            double base = seconds(recipe(few, interpolation, GRID));
            System.out.println(String.join(
                    ",",
                    interpolation.word(),
                    Numbers.fixed(base, 3),
                    Numbers.fixed(seconds(recipe(many, interpolation, GRID)) / base, 1),
                    Numbers.fixed(seconds(recipe(few, interpolation, 10 * GRID)) / base, 1)));
        }
    }

    private static MeasuredCues head(int directions) {
        return MeasuredCues.of(Heads.file(SyntheticHead.of(1, Directions.fibonacci(directions)))
                .hash());
    }

    private static TemplateRecipe recipe(MeasuredCues cues, Interpolation interpolation, int grid) {
        return new TemplateRecipe(cues, interpolation, GridChoice.ofSize(grid), null);
    }

    /** The first run warms the JIT and puts what the derivation needs into the workspace. */
    private static double seconds(Derivation<?> derivation) {
        derivation.derive(TestWorkspace.SHARED);
        long start = System.nanoTime();
        derivation.derive(TestWorkspace.SHARED);
        return (System.nanoTime() - start) / 1e9;
    }
}
