package org.earshot.template;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.cues.CueSet;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * A template's cues along the median plane, through which no grid need pass. Without interpolation they are those of
 * the nearest measured direction, wherever one is near.
 */
public record MedianPlane(TemplateRecipe recipe) implements Task<CueSet> {
    private static final int STEP = 4;
    private static final double NEAR = 8;

    @Override
    public CueSet run(Workspace workspace) {
        CueSet cues = workspace.get(recipe.cues());
        List<Direction> plane = IntStream.range(0, 360 / STEP)
                .mapToObj(i -> Direction.ofLateralPolar(0, -90 + (i + 0.5) * STEP))
                .toList();
        if (recipe.interpolation() == Interpolation.NONE || recipe.interpolation() == Interpolation.NEAREST) {
            return nearest(cues, plane);
        }
        Template template = Interpolator.template(cues, recipe.interpolation(), Directions.of(plane), recipe.shOrder());
        return new CueSet(template.grid(), template.values(), cues.centres(), List.of());
    }

    @Override
    public Class<CueSet> resultType() {
        return CueSet.class;
    }

    private static CueSet nearest(CueSet cues, List<Direction> plane) {
        List<Direction> covered = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (Direction point : plane) {
            int nearest = cues.directions().nearest(point);
            if (cues.directions().get(nearest).angleTo(point) <= NEAR) {
                covered.add(point);
                values.add(cues.values()[nearest]);
            }
        }
        return new CueSet(Directions.of(covered), values.toArray(double[][]::new), cues.centres(), List.of());
    }
}
