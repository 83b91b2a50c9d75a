package org.earshot.study.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.Trials;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.simulation.Simulation;
import org.earshot.sampling.Noise;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** A model listener sits a real listener's experiment again, several times: the same targets through the same stimuli. */
public record Replicate(Subject subject, Parameters parameters, int runs, Cutoffs cutoffs, Noise noise)
        implements Task<Replicate.Result> {
    /** What was seen in one sitting: each {@link CheckedMetric}, and a value for each of {@link AngleBin#ALL}. */
    public record Sitting(double[] metrics, double[] profile) {
        public static Sitting of(List<TargetAndResponse> trials, Cutoffs cutoffs) {
            return new Sitting(CheckedMetric.of(trials, cutoffs), AngleBin.profile(trials, cutoffs));
        }
    }

    public record Result(List<Sitting> sittings, List<ResponseCounts> responses, List<String> warnings) {}

    @Override
    public Result run(Workspace workspace) {
        Trials trials = subject.trials();
        List<TargetAndResponse> byTrialThenRun = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int played : IntStream.of(trials.stimulusOf()).distinct().toArray()) {
            Simulation simulation = new Simulation(
                    subject.hrtfName(),
                    subject.observer(),
                    trials.stimuli().get(played),
                    parameters,
                    trials.where(trial -> trials.stimulusOf()[trial] == played).targets(),
                    runs,
                    noise.and(played));
            Simulation.Result result = simulation.run(workspace);
            byTrialThenRun.addAll(simulation.pointings(result));
            warnings.addAll(result.warnings());
        }
        List<Sitting> sittings = IntStream.range(0, runs)
                .mapToObj(run -> IntStream.range(0, trials.size())
                        .mapToObj(trial -> byTrialThenRun.get(trial * runs + run))
                        .toList())
                .map(sitting -> Sitting.of(sitting, cutoffs))
                .toList();
        return new Result(
                sittings,
                ResponseCounts.of(byTrialThenRun, cutoffs),
                warnings.stream().distinct().toList());
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public long samplesDrawn() {
        return (long) runs * subject.trials().size();
    }
}
