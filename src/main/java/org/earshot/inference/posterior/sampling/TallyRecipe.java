package org.earshot.inference.posterior.sampling;

import java.util.ArrayList;
import java.util.List;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.estimates.SampleRange;
import org.earshot.model.pointing.Aim;
import org.earshot.problem.InputException;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.work.Batches;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * How to make a {@link TallyLattice}. All points and targets share their noise, so its likelihoods are smooth.
 *
 * @param cues what each target sounds like
 * @param fixed every parameter but the two of the lattice; its motor noise and lapse rate play no part
 */
public record TallyRecipe(
        BayesianObserver observer,
        List<double[]> cues,
        Parameters fixed,
        double[] sigmaSpectral,
        double[] sigmaPrior,
        int samples,
        Noise noise) {
    private static final int TARGETS_PER_TASK = 48;

    /** Targets times points times samples times cells: about a fifth of a second. */
    private static final long TASK_WORK = 20_000_000_000L;

    public TallyRecipe {
        if (samples > Short.MAX_VALUE || cues.isEmpty()) {
            throw new IllegalArgumentException("a lattice takes at least one target and at most 32767 samples");
        }
    }

    /** Reports the share of its work that is done. */
    public Plan<TallyLattice> plan() {
        return Plan.run(new Aims(observer, fixed)).then(aims -> {
            List<Plan<List<TargetTallies>>> groups = new ArrayList<>();
            for (List<double[]> some : Batches.of(cues, TARGETS_PER_TASK)) {
                groups.add(tally(some, aims.size()));
            }
            return Plan.<List<TargetTallies>, List<TargetTallies>>fold(groups, ArrayList::new, (all, next) -> {
                        all.addAll(next);
                        return Plan.report(PlanProgress.of("sampling the lattice", (double) all.size() / cues.size()))
                                .map(unused -> all);
                    })
                    .map(all -> new TallyLattice(sigmaSpectral, sigmaPrior, aims, samples, List.copyOf(all)));
        });
    }

    /** The same lattice on the calling thread, for a task that needs a few targets. */
    public TallyLattice run(Workspace workspace) {
        Directions aims = new Aims(observer, fixed).run(workspace);
        TallyTargets all = new TallyTargets(observer, cues, points(), new SampleRange(noise, 0, samples));
        return new TallyLattice(
                sigmaSpectral, sigmaPrior, aims, samples, all.run(workspace).byTarget());
    }

    private List<Parameters> points() {
        List<Parameters> points = new ArrayList<>();
        for (double spectral : sigmaSpectral) {
            for (double prior : sigmaPrior) {
                points.add(fixed.with(Parameter.SIGMA_SPECTRAL, spectral).with(Parameter.SIGMA_PRIOR, prior));
            }
        }
        return points;
    }

    private Plan<List<TargetTallies>> tally(List<double[]> some, int cells) {
        return Plan.each(
                        Batches.of(points(), TASK_WORK / ((long) some.size() * samples * cells)),
                        batch -> Plan.run(new TallyTargets(observer, some, batch, new SampleRange(noise, 0, samples))))
                .map(results -> {
                    List<TargetTallies> joined = new ArrayList<>();
                    for (int target = 0; target < some.size(); target++) {
                        int own = target;
                        joined.add(TargetTallies.concatenate(results.stream()
                                .map(result -> result.byTarget().get(own))
                                .toList()));
                    }
                    return joined;
                });
    }

    record Aims(BayesianObserver observer, Parameters fixed) implements Task<Directions> {
        @Override
        public Directions run(Workspace workspace) {
            Directions grid = workspace.get(observer).grid();
            if (grid.size() > TargetTallies.MOST_CELLS) {
                throw new InputException("a grid of " + grid.size() + " points is over the limit of "
                        + TargetTallies.MOST_CELLS + " for a shared lattice; choose a smaller --grid");
            }
            return Aim.of(grid, fixed);
        }

        @Override
        public Class<Directions> resultType() {
            return Directions.class;
        }
    }
}
