package org.earshot.command.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.formats.Phrases;
import org.earshot.formats.trials.DirectionTable;
import org.earshot.model.ResponseSet;
import org.earshot.model.Trials;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.ValueType;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.template.Interpolation;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * What a response can be, as the user chose it.
 *
 * @param listed the set, unless it is each listener's targets or there is none
 * @param isGrid whether the set is the grid too
 */
public record ResponseOptions(Kind kind, @Nullable ResponseSet listed, boolean isGrid) {
    public static final Option<String> OPTION = Option.of(
            "responses",
            "If listeners could not point anywhere: they named one of their 'targets', pointed along the horizontal 'ring',"
                    + " or chose from a table of azimuth and elevation.",
            new ValueType.File(FileKind.TABLE, List.of("targets", "ring"), false));

    /** Degrees between the targets on a ring, unless the user lists some. */
    private static final int RING_STEP = 15;

    private static final int ROWS_NAMED = 8;

    public enum Kind {
        SPHERE,
        TARGETS,
        RING,
        FILE
    }

    static ResponseOptions read(Arguments arguments, Workspace workspace) {
        if (!arguments.has(OPTION)) {
            return new ResponseOptions(Kind.SPHERE, null, false);
        }
        boolean isGrid = !arguments.has(TemplateOptions.GRID);
        NamedFile file = arguments.file(OPTION).map(FileArgument::use).orElse(null);
        if (file != null) {
            return new ResponseOptions(
                    Kind.FILE, checked(file.naming(() -> DirectionTable.read(workspace.file(file.hash())))), isGrid);
        }
        return arguments.get(OPTION).equals("ring")
                ? new ResponseOptions(Kind.RING, ResponseSet.ring(), isGrid)
                : new ResponseOptions(Kind.TARGETS, null, isGrid);
    }

    /** The arguments with the interpolation that a set implies, which asks nothing of the measured directions. */
    public static Arguments applied(Arguments arguments) {
        return arguments.has(OPTION) && !arguments.has(TemplateOptions.INTERPOLATION)
                ? arguments.with(TemplateOptions.INTERPOLATION.name(), Interpolation.NEAREST.word())
                : arguments;
    }

    /** Whether the set takes the place of a command's default targets. */
    public static boolean suggestsTargets(Arguments arguments) {
        return arguments.has(OPTION) && !arguments.all(OPTION).contains("targets");
    }

    /** Whether responses are choices among a set, and so have probabilities and not densities. */
    public boolean areChoices() {
        return kind != Kind.SPHERE;
    }

    /** As the column {@code responses} has it. */
    public String word() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** The set of a listener who hears these targets; null for the whole sphere. */
    public @Nullable ResponseSet among(Directions targets) {
        return kind == Kind.TARGETS ? checked(targets) : listed;
    }

    /** The targets that a simulation or an experiment plays unless it is given some; null if the set suggests none. */
    @Nullable
    Directions usualTargets() {
        if (listed == null) {
            return null;
        }
        int step = kind == Kind.RING ? RING_STEP : 1;
        return Directions.of(IntStream.range(0, listed.size() / step)
                .mapToObj(i -> listed.members().get(i * step))
                .toList());
    }

    /** @throws InputException if some responses are no choices among the set */
    void refuseFar(ResponseSet set, Trials trials) {
        int[] far = set.far(trials.responses());
        if (far.length == 0) {
            return;
        }
        Direction first = trials.responses().get(far[0]);
        throw new InputException(Phrases.counted(far.length, "response") + " of " + trials.size()
                + (far.length == 1 ? " is" : " are") + " over " + Numbers.brief(ResponseSet.FAR) + "° from " + noun()
                + ": "
                + Arrays.stream(far)
                        .limit(ROWS_NAMED)
                        .mapToObj(trial -> String.valueOf(trials.rows()[trial]))
                        .collect(Collectors.joining(
                                ", ", far.length == 1 ? "row " : "rows ", far.length > ROWS_NAMED ? ", …" : ""))
                + (far.length == 1 ? " (at" : " (the first at") + " azimuth " + Numbers.fixed(first.azimuth(), 0)
                + "°, elevation "
                + Numbers.fixed(first.elevation(), 0) + "°). List every possible response in a table for --responses,"
                + " correct those rows, or leave out --responses if listeners pointed freely");
    }

    /** A sentence for a report's methods paragraph. */
    String methods() {
        return areChoices()
                ? " Each response was a choice among " + noun()
                        + ", so likelihoods are of probabilities and not of densities."
                : "";
    }

    private String noun() {
        return listed == null
                ? "the listener's targets"
                : "the " + listed.size() + (kind == Kind.RING ? " whole degrees of the horizon" : " listed directions");
    }

    private static ResponseSet checked(Directions directions) {
        ResponseSet set = ResponseSet.of(directions);
        if (set.size() < 2 || set.size() > ResponseSet.MOST) {
            throw OPTION.refuse("needs from 2 to " + ResponseSet.MOST + " distinct directions, not " + set.size()
                    + "; give it a table of all that could be chosen");
        }
        return set;
    }
}
