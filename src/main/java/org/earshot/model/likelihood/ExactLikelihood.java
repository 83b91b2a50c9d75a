package org.earshot.model.likelihood;

import java.util.List;
import org.earshot.model.MixtureObserver;
import org.earshot.model.Parameters;
import org.earshot.model.Target;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** The log density of each trial's response under the mixture, which takes no samples. */
public record ExactLikelihood(MixtureObserver observer, List<Target> targets, Parameters point)
        implements Task<double[]> {
    @Override
    public double[] run(Workspace workspace) {
        return SmoothLikelihood.of(observer, targets, workspace).logDensities(point);
    }

    @Override
    public Class<double[]> resultType() {
        return double[].class;
    }
}
