package org.earshot.inference.live;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.earshot.cues.CueSet;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Stimulus;
import org.earshot.sphere.Directions;
import org.earshot.work.NamedFile;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/** Makes the listener's template and takes the cues of each stimulus, so that a bad file is found at the start. */
record CheckHrtfs(
        String hrtfName,
        BayesianObserver observer,
        List<Stimulus> stimuli,
        @Nullable Directions listed) implements Task<CheckHrtfs.Result> {
    record Result(List<CueSet> measured, List<String> warnings) {}

    @Override
    public Result run(Workspace workspace) {
        Set<String> warnings = new LinkedHashSet<>(
                new NamedFile(hrtfName, observer.template().cues().hrtfHash())
                        .naming(() -> workspace.get(observer))
                        .warningsOf(hrtfName));
        List<CueSet> measured = new ArrayList<>();
        for (Stimulus stimulus : stimuli) {
            Stimulus.Heard heard =
                    stimulus.hear(Objects.requireNonNullElse(listed, Directions.of(List.of())), workspace);
            measured.add(heard.measured());
            warnings.addAll(heard.warnings());
        }
        return new Result(measured, List.copyOf(warnings));
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }
}
