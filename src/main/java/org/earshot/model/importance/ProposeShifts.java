package org.earshot.model.importance;

import java.util.List;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameters;
import org.earshot.model.Perception;
import org.earshot.model.Target;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** Gives targets the shifts that suit their responses at one point. They serve for points near it too. */
public record ProposeShifts(BayesianObserver observer, List<Target> targets, Parameters point)
        implements Task<ProposeShifts.Result> {
    public record Result(List<Target> targets) {}

    @Override
    public Result run(Workspace workspace) {
        Perception perception = workspace.get(observer);
        PointingFromGrid pointing = new PointingFromGrid(perception.grid(), point, observer.responses());
        return new Result(targets.stream()
                .map(target -> target.withShifts(
                        new ShiftChooser(perception, point, pointing, target.cues()).shifts(target.responses())))
                .toList());
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }
}
