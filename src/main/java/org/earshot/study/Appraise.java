package org.earshot.study;

import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.simulation.Simulation;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.StoredAs;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** Simulates a listener who hears one HRTF, and sums the trials up. */
@StoredAs("org.earshot.study.Appraise")
public record Appraise(String participant, Simulation simulation, Cutoffs cutoffs) implements Algorithm<Appraisal> {
    /** Up to about a second's worth, the trials stay on one worker. */
    private static final int TRIALS_IN_ONE_TASK = 200_000;

    @Override
    public Plan<Appraisal> plan() {
        Plan<Appraisal> work = trials() <= TRIALS_IN_ONE_TASK
                ? Plan.run(new Whole(this))
                : simulation.plan().then(result -> Plan.run(new Summary(this, result)));
        return Plan.report(PlanProgress.of("simulating", 0)).then(unused -> work);
    }

    @Override
    public Class<Appraisal> resultType() {
        return Appraisal.class;
    }

    @Override
    public String variant() {
        return simulation.stimulus().name();
    }

    private long trials() {
        return (long) simulation.targets().size() * simulation.repetitions();
    }

    private Appraisal summary(Simulation.Result result) {
        return Appraisal.of(simulation.pointings(result), simulation.repetitions(), cutoffs, result.warnings());
    }

    record Whole(Appraise of) implements Task<Appraisal> {
        @Override
        public Appraisal run(Workspace workspace) {
            return of.summary(of.simulation.run(workspace));
        }

        @Override
        public Class<Appraisal> resultType() {
            return Appraisal.class;
        }

        @Override
        public long samplesDrawn() {
            return of.trials();
        }
    }

    record Summary(Appraise of, Simulation.Result result) implements Task<Appraisal> {
        @Override
        public Appraisal run(Workspace workspace) {
            return of.summary(result);
        }

        @Override
        public Class<Appraisal> resultType() {
            return Appraisal.class;
        }
    }
}
