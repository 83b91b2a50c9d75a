package org.earshot.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.model.Parameters;
import org.earshot.model.Target;
import org.earshot.model.pointing.Scatter;
import org.earshot.sampling.CueNoise;
import org.earshot.sampling.Kernel;
import org.earshot.sampling.Noise;
import org.earshot.template.Template;

/**
 * The model as its formulas read, in double precision and with no shortcut. It is the yardstick for the speed and the
 * correctness of the kernel, and has the paper's prior and no lapses or bias.
 */
public final class DirectTranscription {
    private final Template template;
    private final Parameters parameters;
    private final double[] sigmas;
    private final double[][] scaled;
    private final double[] logPrior;

    public DirectTranscription(Template template, Parameters parameters) {
        this.template = template;
        this.parameters = parameters;
        CueNoise noise = parameters.cueNoise();
        sigmas = IntStream.range(0, template.values()[0].length)
                .mapToDouble(noise::of)
                .toArray();
        scaled = new double[template.values().length][sigmas.length];
        logPrior = new double[scaled.length];
        for (int j = 0; j < scaled.length; j++) {
            for (int cue = 0; cue < sigmas.length; cue++) {
                scaled[j][cue] = template.values()[j][cue] / sigmas[cue];
            }
            double height = template.grid().get(j).elevation() / parameters.sigmaPrior();
            logPrior[j] = -height * height / 2;
        }
    }

    /** −½‖t + z − sⱼ‖² − ½(elevationⱼ / sigma_prior)² for each of the template's grid points j. */
    public double[] scores(double[] target, double[] noise) {
        double[] heard = new double[sigmas.length];
        for (int cue = 0; cue < heard.length; cue++) {
            heard[cue] = target[cue] / sigmas[cue] + noise[cue];
        }
        double[] scores = new double[scaled.length];
        for (int j = 0; j < scores.length; j++) {
            double squares = 0;
            for (int cue = 0; cue < heard.length; cue++) {
                squares += (heard[cue] - scaled[j][cue]) * (heard[cue] - scaled[j][cue]);
            }
            scores[j] = logPrior[j] - squares / 2;
        }
        return scores;
    }

    /** The plain estimate of the nll, from the same noise as the kernel's. */
    public double nll(List<Target> targets, Noise stream, int samples) {
        double[][] noise = noise(stream, samples);
        double peak = StrictMath.exp(new Scatter(parameters.kappaMotor()).logPeak());
        double nll = 0;
        for (Target target : targets) {
            double[] densities = new double[target.responses().size()];
            for (double[] sample : noise) {
                int estimate = highest(scores(target.cues(), sample));
                for (int trial = 0; trial < densities.length; trial++) {
                    double cosine =
                            template.grid().dot(estimate, target.responses().get(trial));
                    densities[trial] += peak * StrictMath.exp(parameters.kappaMotor() * (cosine - 1)) / samples;
                }
            }
            for (double density : densities) {
                nll -= StrictMath.log(density);
            }
        }
        return nll;
    }

    /** The first samples of a stream, each as a vector. */
    public double[][] noise(Noise stream, int samples) {
        double[][] noise = new double[samples][sigmas.length];
        float[] runs = new float[sigmas.length * Kernel.SWEEP];
        for (int s = 0; s < samples; s++) {
            if (s % Kernel.SWEEP == 0) {
                stream.fill(s / Kernel.SWEEP, Kernel.SWEEP, runs);
            }
            for (int cue = 0; cue < sigmas.length; cue++) {
                noise[s][cue] = runs[cue * Kernel.SWEEP + s % Kernel.SWEEP];
            }
        }
        return noise;
    }

    public static int highest(double[] scores) {
        int best = 0;
        for (int j = 1; j < scores.length; j++) {
            best = scores[j] > scores[best] ? j : best;
        }
        return best;
    }
}
