package org.earshot.model.simulation;

import static org.earshot.sampling.Kernel.SWEEP;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.model.Observer;
import org.earshot.model.Parameters;
import org.earshot.model.Stimulus;
import org.earshot.model.Target;
import org.earshot.model.estimates.Estimates;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.work.Plan;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * A model listener answers each target several times. Every trial has noise of its own, named by the target's place in
 * the list and the repetition; the stimulus and the parameters do not change it, so that comparisons are paired.
 *
 * @param hrtfName the file that the template is made from; empty for an observer who has none
 * @param noise names the listener and the purpose
 */
public record Simulation(
        String hrtfName,
        Observer observer,
        Stimulus stimulus,
        Parameters parameters,
        Directions targets,
        int repetitions,
        Noise noise) {
    private static final int TRIALS_PER_TASK = 1 << 15;

    /**
     * Simulated trials: all repetitions of the first target, then those of the next.
     *
     * @param spacing as {@link Observer#spacing} gives it
     * @param warnings each names its file
     */
    public record Result(Directions estimates, Directions responses, double spacing, List<String> warnings) {}

    /** Simulates on the calling thread, for a task that goes on to use the trials. It takes about 3 µs a trial. */
    public Result run(Workspace workspace) {
        return new Part(this, 0, 0, repetitions).run(workspace);
    }

    /** The same trials, spread over the workers. */
    public Plan<Result> plan() {
        List<Plan<Result>> parts = new ArrayList<>();
        // A part without trials, whose warnings count all the targets.
        parts.add(Plan.run(new Part(this, 0, 0, 0)));
        int step = Math.max(1, TRIALS_PER_TASK / Math.max(repetitions, 2 * SWEEP));
        List<Direction> all = targets.toList();
        for (int first = 0; first < all.size(); first += step) {
            Directions some = Directions.of(all.subList(first, Math.min(all.size(), first + step)));
            Simulation part = of(some, repetitions);
            for (int from = 0; from < repetitions; from += TRIALS_PER_TASK) {
                parts.add(Plan.run(new Part(part, first, from, Math.min(repetitions, from + TRIALS_PER_TASK))));
            }
        }
        return Plan.all(parts)
                .map(results -> new Result(
                        Directions.concatenate(
                                results.stream().map(Result::estimates).toList()),
                        Directions.concatenate(
                                results.stream().map(Result::responses).toList()),
                        results.get(0).spacing,
                        results.get(0).warnings));
    }

    /** Each trial of a result with its target. */
    public List<TargetAndResponse> pointings(Result result) {
        List<TargetAndResponse> pointings = new ArrayList<>(result.responses.size());
        for (int trial = 0; trial < result.responses.size(); trial++) {
            pointings.add(new TargetAndResponse(targets.get(trial / repetitions), result.responses.get(trial)));
        }
        return pointings;
    }

    /** The same listener in another design. */
    public Simulation of(Directions otherTargets, int otherRepetitions) {
        return new Simulation(hrtfName, observer, stimulus, parameters, otherTargets, otherRepetitions, noise);
    }

    /** Repetitions {@code from} to {@code to} of some targets, the first of which has this place in the whole list. */
    record Part(Simulation simulation, int firstTarget, int from, int to) implements Task<Result> {
        @Override
        public Result run(Workspace workspace) {
            Observer observer = simulation.observer;
            Observer.Learned learned = observer.learn(simulation.hrtfName, workspace);
            List<String> warnings = new ArrayList<>(learned.warnings());
            Stimulus.Heard heard = simulation.stimulus.hear(simulation.targets, workspace);
            List<Target> targets = IntStream.range(0, simulation.targets.size())
                    .mapToObj(target -> Target.of(heard.cues(target)))
                    .toList();
            Estimates source = Estimates.of(observer, targets, workspace);
            PointingFromGrid pointing =
                    new PointingFromGrid(source.grid(), simulation.parameters, observer.responses());
            List<Direction> estimates = new ArrayList<>();
            List<Direction> responses = new ArrayList<>();
            for (int target = 0; from < to && target < targets.size(); target++) {
                Noise noise = simulation.noise.and(firstTarget + target);
                int[] cells = source.draw(target, simulation.parameters, noise, from, to);
                for (int done = from; done < to; done += SWEEP) {
                    UniformRandomProvider random = noise.and("motor").and(done).generator();
                    for (int s = done; s < Math.min(to, done + SWEEP); s++) {
                        estimates.add(source.grid().get(cells[s - from]));
                        responses.add(pointing.draw(cells[s - from], random));
                    }
                }
            }
            heard.warnings().stream().filter(w -> !warnings.contains(w)).forEach(warnings::add);
            return new Result(Directions.of(estimates), Directions.of(responses), observer.spacing(learned), warnings);
        }

        @Override
        public Class<Result> resultType() {
            return Result.class;
        }

        @Override
        public long samplesDrawn() {
            return (long) simulation.targets.size() * (to - from);
        }
    }
}
