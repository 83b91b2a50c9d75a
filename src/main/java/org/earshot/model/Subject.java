package org.earshot.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.earshot.problem.InputException;
import org.earshot.sphere.Directions;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * A model listener and the trials to explain. As a task, it makes the template and groups the trials by target.
 *
 * @param hrtfName the file that the template is made from; empty for an observer who has none
 */
public record Subject(String hrtfName, Observer observer, Trials trials) implements Task<Subject.Prepared> {
    /**
     * @param cells the size of the grid
     * @param spacing as {@link Observer#spacing} gives it
     * @param warnings each names its file
     */
    public record Prepared(List<Target> targets, int cells, double spacing, List<String> warnings) {}

    /** For a method that needs cues and a template. */
    public BayesianObserver bayesian() {
        if (observer instanceof BayesianObserver bayesian) {
            return bayesian;
        }
        throw new InputException("this needs the cues of an HRTF, which --model mixture does not use; leave that out");
    }

    public Subject withTrials(Trials others) {
        return new Subject(hrtfName, observer, others);
    }

    @Override
    public Prepared run(Workspace workspace) {
        Observer.Learned learned = observer.learn(hrtfName, workspace);
        Set<String> warnings = new LinkedHashSet<>(learned.warnings());
        ResponseSet set = observer.responses();
        if (set == null) {
            ResponsePattern.warning(trials).ifPresent(warnings::add);
        }
        Directions responses = set == null ? trials.responses() : set.nearestTo(trials.responses());
        List<Target> targets = new ArrayList<>();
        for (int stimulus = 0; stimulus < trials.stimuli().size(); stimulus++) {
            int played = stimulus;
            int[] indices = IntStream.range(0, trials.size())
                    .filter(trial -> trials.stimulusOf()[trial] == played)
                    .toArray();
            Stimulus.Heard heard = trials.stimuli().get(stimulus).hear(pick(trials.targets(), indices), workspace);
            warnings.addAll(heard.warnings());
            Map<Integer, List<Integer>> byDirection = new TreeMap<>();
            for (int i = 0; i < indices.length; i++) {
                byDirection
                        .computeIfAbsent(heard.nearest()[i], key -> new ArrayList<>())
                        .add(indices[i]);
            }
            byDirection.forEach((direction, members) -> {
                int[] own = members.stream().mapToInt(Integer::intValue).toArray();
                targets.add(
                        new Target(heard.measured().values()[direction], own, pick(responses, own), new float[0][]));
            });
        }
        return new Prepared(targets, learned.prior().grid().size(), observer.spacing(learned), List.copyOf(warnings));
    }

    @Override
    public Class<Prepared> resultType() {
        return Prepared.class;
    }

    private static Directions pick(Directions all, int[] indices) {
        return Directions.of(Arrays.stream(indices).mapToObj(all::get).toList());
    }
}
