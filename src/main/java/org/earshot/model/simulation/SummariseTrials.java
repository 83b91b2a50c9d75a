package org.earshot.model.simulation;

import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metrics;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** The metrics of a simulation's responses. */
public record SummariseTrials(Simulation simulation, Simulation.Result result, Cutoffs cutoffs)
        implements Task<Metrics> {
    @Override
    public Metrics run(Workspace workspace) {
        return Metrics.of(simulation.pointings(result), cutoffs);
    }

    @Override
    public Class<Metrics> resultType() {
        return Metrics.class;
    }
}
