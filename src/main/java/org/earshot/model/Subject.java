package org.earshot.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.earshot.sphere.Directions;
import org.earshot.work.NamedFile;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * A model listener and the trials to explain. As a task, it makes the template and groups the trials by target.
 *
 * @param hrtfName the file that the template is made from
 */
public record Subject(String hrtfName, Observer observer, Trials trials) implements Task<Subject.Prepared> {
    /**
     * @param cells the size of the grid
     * @param spacing the angle between neighbouring grid points, in degrees
     * @param warnings each names its file
     */
    public record Prepared(List<Target> targets, int cells, double spacing, List<String> warnings) {}

    public Subject withTrials(Trials others) {
        return new Subject(hrtfName, observer, others);
    }

    @Override
    public Prepared run(Workspace workspace) {
        Perception perception =
                new NamedFile(hrtfName, observer.template().cues().hrtfHash()).naming(() -> workspace.get(observer));
        Set<String> warnings = new LinkedHashSet<>(perception.warningsOf(hrtfName));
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
                targets.add(new Target(
                        heard.measured().values()[direction], own, pick(trials.responses(), own), new float[0][]));
            });
        }
        return new Prepared(targets, perception.cells(), perception.spacing(), List.copyOf(warnings));
    }

    @Override
    public Class<Prepared> resultType() {
        return Prepared.class;
    }

    private static Directions pick(Directions all, int[] indices) {
        return Directions.of(Arrays.stream(indices).mapToObj(all::get).toList());
    }
}
