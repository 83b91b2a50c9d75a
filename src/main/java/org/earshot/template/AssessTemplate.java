package org.earshot.template;

import java.util.List;
import org.earshot.cues.CueSet;
import org.earshot.sphere.Directions;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** Measures how faithful and how well determined a template is. A fit needs neither, so a template holds neither. */
public record AssessTemplate(TemplateRecipe recipe) implements Task<AssessTemplate.Quality> {
    /**
     * @param shOrder NaN without spherical harmonics, as is the condition number
     * @param error the RMS difference in dB between the measured spectra and those at the nearest grid points, for each
     *     ear apart and then averaged
     * @param gap the degrees from the remotest grid point above −30° to its nearest measured direction
     */
    public record Quality(
            int gridPoints, double shOrder, double condition, double error, double gap, List<String> warnings) {}

    @Override
    public Quality run(Workspace workspace) {
        CueSet cues = workspace.get(recipe.cues());
        Template template = workspace.get(recipe);
        Integer order = template.shOrder();
        return new Quality(
                template.grid().size(),
                order == null ? Double.NaN : order,
                order == null ? Double.NaN : condition(cues.directions(), order),
                error(cues, template),
                Gap.aboveFloor(cues.directions(), template.grid()).degrees(),
                template.warnings());
    }

    @Override
    public Class<Quality> resultType() {
        return Quality.class;
    }

    private double condition(Directions measured, int order) {
        Interpolation interpolation = recipe.interpolation();
        Directions fitted = interpolation.completesSphere() ? Completion.directions(measured) : measured;
        return Conditioning.of(fitted, order, Penalty.of(interpolation));
    }

    private static double error(CueSet cues, Template template) {
        int bands = cues.bands();
        double[] squares = new double[2];
        for (int i = 0; i < cues.values().length; i++) {
            double[] learned =
                    template.values()[template.grid().nearest(cues.directions().get(i))];
            for (int cue = 0; cue < 2 * bands; cue++) {
                double difference = learned[CueSet.SPECTRA + cue] - cues.values()[i][CueSet.SPECTRA + cue];
                squares[cue / bands] += difference * difference;
            }
        }
        double count = (double) cues.values().length * bands;
        return (Math.sqrt(squares[0] / count) + Math.sqrt(squares[1] / count)) / 2;
    }
}
