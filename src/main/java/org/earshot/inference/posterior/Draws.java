package org.earshot.inference.posterior;

import java.util.Arrays;
import java.util.List;
import org.earshot.inference.posterior.lattice.Marginals;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.sampling.Noise;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * Draws of one listener's free parameters.
 *
 * @param values by parameter, with one chain after another
 */
public record Draws(double[][] values) {
    /** Independent draws are laid out in chains too, since tools for diagnosis expect several. */
    public static final int CHAINS = 4;

    public int size() {
        return values[0].length;
    }

    record Draw(Surface likelihood, List<ParameterPrior> priors, int count, Noise noise) implements Task<Draws> {
        @Override
        public Draws run(Workspace workspace) {
            return new Draws(Arrays.stream(Marginals.of(likelihood, priors).draw(count, noise.generator()))
                    .map(places -> Arrays.stream(places).map(StrictMath::exp).toArray())
                    .toArray(double[][]::new));
        }

        @Override
        public Class<Draws> resultType() {
            return Draws.class;
        }
    }
}
