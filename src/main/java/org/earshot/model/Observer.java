package org.earshot.model;

import java.util.Arrays;
import java.util.List;
import org.earshot.cues.CueSet;
import org.earshot.formats.trials.DirectionTable;
import org.earshot.problem.InputException;
import org.earshot.sphere.Directions;
import org.earshot.template.Template;
import org.earshot.template.TemplateRecipe;
import org.earshot.work.Derivation;
import org.earshot.work.Workspace;

/**
 * A model listener but for the parameters: what they have learned, expect and attend to.
 *
 * @param bandWeights a factor on each spectral cue of an ear, so that its noise is {@code sigma_spectral} over the
 *     weight; empty for all 1
 */
public record Observer(TemplateRecipe template, Prior prior, List<Double> bandWeights)
        implements Derivation<Perception> {
    /** With the paper's prior and no weights. */
    public static Observer of(TemplateRecipe template) {
        return new Observer(template, Prior.HORIZON, List.of());
    }

    @Override
    public Perception derive(Workspace workspace) {
        Template learned = workspace.get(template);
        return new Perception(
                learned, cueWeights(learned.values()[0].length), prior.kind(), priorWeights(learned.grid(), workspace));
    }

    @Override
    public Class<Perception> type() {
        return Perception.class;
    }

    @Override
    public long bytes(Perception perception) {
        return perception.bytes();
    }

    @Override
    public boolean durable() {
        return false;
    }

    private double[] cueWeights(int cues) {
        int bands = (cues - CueSet.SPECTRA) / 2;
        if (!bandWeights.isEmpty() && bandWeights.size() != bands) {
            throw new InputException("--band-weights has " + bandWeights.size() + " rows, but each ear has " + bands
                    + " spectral cues; give one row for each, from the lowest band up");
        }
        double[] weights = new double[cues];
        Arrays.setAll(
                weights,
                cue -> cue < CueSet.SPECTRA || bandWeights.isEmpty()
                        ? 1
                        : bandWeights.get((cue - CueSet.SPECTRA) % bands));
        return weights;
    }

    private double[] priorWeights(Directions grid, Workspace workspace) {
        double[] weights = new double[grid.size()];
        if (prior.fileHash() == null) {
            Arrays.fill(weights, 1);
        } else {
            DirectionTable.Weighted given = DirectionTable.readWeighted(workspace.file(prior.fileHash()));
            Arrays.setAll(weights, j -> given.weights()[given.directions().nearest(grid.get(j))]);
        }
        return weights;
    }
}
