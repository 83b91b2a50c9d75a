package org.earshot.study;

import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metrics;
import org.earshot.model.simulation.Simulation;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** The metrics of a small simulation, whose trials stay on the worker. */
public record PredictMetrics(Simulation simulation, Cutoffs cutoffs) implements Task<Metrics> {
    @Override
    public Metrics run(Workspace workspace) {
        return Metrics.of(simulation.pointings(simulation.run(workspace)), cutoffs);
    }

    @Override
    public Class<Metrics> resultType() {
        return Metrics.class;
    }

    @Override
    public long samplesDrawn() {
        return (long) simulation.targets().size() * simulation.repetitions();
    }
}
