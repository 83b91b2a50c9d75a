package org.earshot.command.options;

import java.util.List;
import org.earshot.formats.InputLimits;
import org.earshot.formats.trials.DirectionTable;
import org.earshot.model.MeasuredDirections;
import org.earshot.model.Stimulus;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.ValueType;
import org.earshot.sphere.Directions;
import org.earshot.sphere.PaperTargets;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The targets of a simulated experiment, and how often each is played.
 *
 * @param listed null for all the directions of the HRTF that is played
 */
public record TargetOptions(@Nullable Directions listed, int repetitions) {
    /** What fits in memory as a table, with room to spare. */
    public static final int MOST_TRIALS = 2_000_000;

    public static final Option<String> TARGETS = Option.of(
                    "targets",
                    "The paper's 33 targets, every measured direction, or a table of azimuth and elevation.",
                    new ValueType.File(FileKind.TABLE, List.of("paper", "measured"), false))
            .byDefault("paper");

    /** A command gives it a default of its own. */
    public static final Option<Integer> REPETITIONS =
            Option.whole("repetitions", 1, MOST_TRIALS, "How often each target is played.");

    /** @param targets {@link #TARGETS}, perhaps with another default */
    public static TargetOptions read(
            Arguments arguments, Workspace workspace, Option<String> targets, int repetitions) {
        Directions listed = arguments
                .file(targets)
                .map(FileArgument::use)
                .map(file -> file.naming(() -> DirectionTable.read(workspace.file(file.hash()))))
                .orElse(null);
        if (!arguments.has(targets) && ResponseOptions.suggestsTargets(arguments)) {
            listed = ResponseOptions.read(arguments, workspace).usualTargets();
        }
        if (listed == null && arguments.get(targets).equals("paper")) {
            listed = Directions.of(PaperTargets.all());
        }
        TargetOptions options = new TargetOptions(listed, repetitions);
        if (listed != null) {
            options.withinLimit(listed);
        }
        return options;
    }

    public Plan<Directions> directions(Stimulus played) {
        return listed != null
                ? Plan.done(listed)
                : Plan.run(new MeasuredDirections(played)).map(this::withinLimit);
    }

    private Directions withinLimit(Directions targets) {
        if ((long) targets.size() * repetitions > MOST_TRIALS) {
            throw REPETITIONS.refuse("can be at most " + MOST_TRIALS / targets.size() + " with " + targets.size()
                    + " targets, since the limit is " + MOST_TRIALS + " trials");
        }
        InputLimits.checkMemoryToSimulate((long) targets.size() * repetitions, 0);
        return targets;
    }
}
