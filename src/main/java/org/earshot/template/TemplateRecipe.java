package org.earshot.template;

import org.earshot.cues.MeasuredCues;
import org.earshot.work.Derivation;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A listener's template. Settings that cannot change it are dropped, so that equal templates have equal recipes; among
 * them is the source, since a template is learned from all sounds and not from the one played.
 *
 * @param shOrder replaces the interpolation's own order
 */
public record TemplateRecipe(
        MeasuredCues cues,
        Interpolation interpolation,
        GridChoice grid,
        @Nullable Integer shOrder) implements Derivation<Template> {
    public static final int HIGHEST_ORDER = 60;

    public TemplateRecipe {
        cues = cues.withoutSource();
        grid = interpolation == Interpolation.NONE ? GridChoice.DEFAULT : grid;
        shOrder = interpolation.usesHarmonics() ? shOrder : null;
    }

    /** Amplitude cues on the default grid. */
    public static TemplateRecipe of(String hrtfHash, Interpolation interpolation) {
        return new TemplateRecipe(MeasuredCues.of(hrtfHash), interpolation, GridChoice.DEFAULT, null);
    }

    @Override
    public Template derive(Workspace workspace) {
        return Interpolator.template(workspace.get(cues), interpolation, grid.directions(workspace), shOrder);
    }

    @Override
    public Class<Template> type() {
        return Template.class;
    }

    @Override
    public long bytes(Template template) {
        return (long) template.values().length * (template.values()[0].length + 6) * Double.BYTES;
    }
}
