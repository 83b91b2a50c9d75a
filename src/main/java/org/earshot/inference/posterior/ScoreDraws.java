package org.earshot.inference.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.inference.posterior.lattice.Lattice;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.inference.posterior.sampling.Densities;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Quantity;
import org.earshot.model.Target;
import org.earshot.model.pointing.Lapse;
import org.earshot.sampling.Noise;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * The log density of some targets' responses under each draw. It is interpolated from a lattice without lapses, where it
 * is smoothest, and the lapses are added exactly.
 */
record ScoreDraws(
        BayesianObserver observer, List<Target> targets, Lattice lattice, Noise noise, int samples, Draws draws)
        implements Task<float[][]> {

    /** By response, in the order of the targets, and then by draw. */
    @Override
    public float[][] run(Workspace workspace) {
        double[] kappas = lattice.kappas();
        Densities[][] densities =
                Densities.sample(workspace.get(observer), targets, lattice.points(), kappas, noise, samples, 1);
        int lapseAxis = lattice.free().indexOf(Quantity.LAPSE);
        List<LatticeAxis> axes = lapseAxis < 0 ? lattice.axes() : lattice.axes().subList(0, lapseAxis);
        double[][] places = new double[draws.size()][axes.size()];
        double[] lapses = new double[draws.size()];
        for (int i = 0; i < places.length; i++) {
            int draw = i;
            Arrays.setAll(places[draw], axis -> StrictMath.log(draws.values()[axis][draw]));
            lapses[draw] = lapseAxis < 0 ? lattice.fixed().lapse() : withinLimits(draws.values()[lapseAxis][draw]);
        }
        List<float[]> scores = new ArrayList<>();
        for (int target = 0; target < targets.size(); target++) {
            for (int response = 0; response < targets.get(target).trials().length; response++) {
                double[] logs = new double[densities.length * kappas.length];
                for (int i = 0; i < logs.length; i++) {
                    logs[i] = densities[i / kappas.length][target].log(response * kappas.length + i % kappas.length);
                }
                scores.add(score(new Surface(axes, logs), places, lapses));
            }
        }
        return scores.toArray(float[][]::new);
    }

    private static float[] score(Surface attentive, double[][] places, double[] lapses) {
        float[] scores = new float[places.length];
        for (int draw = 0; draw < scores.length; draw++) {
            double log = attentive.axes().isEmpty() ? attentive.values()[0] : attentive.at(places[draw]);
            scores[draw] = (float) Lapse.onSphere(lapses[draw]).addToLog(log);
        }
        return scores;
    }

    /** A group may put a listener beyond a limit, where they behave as on it. */
    private static double withinLimits(double lapse) {
        return Math.max(Quantity.LAPSE.lower(), Math.min(Quantity.LAPSE.upper(), lapse));
    }

    @Override
    public Class<float[][]> resultType() {
        return float[][].class;
    }

    @Override
    public long samplesDrawn() {
        return (long) samples * lattice.points().size() * Target.rows(targets);
    }
}
