package org.earshot.inference.posterior.importance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.model.Observer;
import org.earshot.model.Parameters;
import org.earshot.model.Target;
import org.earshot.model.likelihood.SmoothLikelihood;
import org.earshot.sampling.Noise;
import org.earshot.work.RightOfWay;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** The log density of some targets' responses at each point. Points that differ only in pointing share their samples. */
record EvaluateDraws(Observer observer, List<Target> targets, List<Parameters> points, Noise noise, int samples)
        implements Task<double[][]> {

    /** By point, and then by response in the order of the targets. */
    @Override
    public double[][] run(Workspace workspace) {
        List<Parameters> perceptual = perceptual();
        List<SmoothLikelihood> likelihoods =
                SmoothLikelihood.around(observer, renumbered(), perceptual, noise, samples, workspace);
        double[][] logs = new double[points.size()][];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = likelihoods
                    .get(perceptual.indexOf(points.get(i).perceptual()))
                    .logDensities(points.get(i));
            RightOfWay.giveWay();
        }
        return logs;
    }

    private List<Parameters> perceptual() {
        return points.stream().map(Parameters::perceptual).distinct().toList();
    }

    private List<Target> renumbered() {
        List<Target> own = new ArrayList<>();
        int next = 0;
        for (Target target : targets) {
            int[] trials = IntStream.range(next, next + target.trials().length).toArray();
            own.add(new Target(target.cues(), trials, target.responses(), target.shifts()));
            next += trials.length;
        }
        return own;
    }

    @Override
    public Class<double[][]> resultType() {
        return double[][].class;
    }

    @Override
    public long samplesDrawn() {
        return (long) samples * perceptual().size() * Target.rows(targets);
    }
}
