package org.earshot.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Arrays;
import java.util.List;
import org.earshot.cues.CueSet;
import org.earshot.problem.InputException;
import org.earshot.template.Template;
import org.earshot.template.TemplateRecipe;
import org.earshot.work.Derivation;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The listener of Barumerli et al. (2026), who hears noisy cues and compares them with a learned template. With t the
 * target's cues, sⱼ the template at grid point j, both divided cue by cue by their noise σ, and z standard normal,
 *
 * <pre>  P(j | t, z) ∝ exp(−½‖t + z − sⱼ‖²) · prior(j)</pre>
 *
 * and the estimate is the peak of this posterior, or a draw from it.
 *
 * @param bandWeights a factor on each spectral cue of an ear, so that its noise is {@code sigma_spectral} over the
 *     weight; empty for all 1
 * @param sampledDecision whether the estimate is a draw
 * @param rightWeights the right ear's, if {@code bandWeights} are the left's alone
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
public record BayesianObserver(
        TemplateRecipe template,
        Prior prior,
        List<Double> bandWeights,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean sampledDecision,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ResponseSet responses,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Double> rightWeights)
        implements Observer, Derivation<Perception> {
    /** As in the paper. */
    public static BayesianObserver of(TemplateRecipe template) {
        return new BayesianObserver(template, Prior.HORIZON, List.of(), false, null, null);
    }

    public BayesianObserver with(Decision decision) {
        return new BayesianObserver(template, prior, bandWeights, decision == Decision.SAMPLE, responses, rightWeights);
    }

    public BayesianObserver choosingAmong(ResponseSet set) {
        return new BayesianObserver(template, prior, bandWeights, sampledDecision, set, rightWeights);
    }

    @Override
    public boolean uses(Parameter parameter) {
        return parameter.part() != Parameter.Part.MIXTURE && Observer.super.uses(parameter);
    }

    @Override
    public Learned learn(String hrtfName, Workspace workspace) {
        Perception perception = new NamedFile(hrtfName, template.cues().hrtfHash()).naming(() -> workspace.get(this));
        return new Learned(perception.prior(), perception.warningsOf(hrtfName));
    }

    @Override
    public Perception derive(Workspace workspace) {
        Template learned = workspace.get(template);
        return new Perception(
                learned,
                cueWeights(learned.values()[0].length),
                PriorOnGrid.of(prior, learned.grid(), j -> learned.values()[j][CueSet.ILD], workspace),
                sampledDecision);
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
        Arrays.fill(weights, 1);
        List<Double> right = rightWeights == null ? bandWeights : rightWeights;
        for (int band = 0; band < bandWeights.size(); band++) {
            weights[CueSet.SPECTRA + band] = bandWeights.get(band);
            weights[CueSet.SPECTRA + bands + band] = right.get(band);
        }
        return weights;
    }
}
