package org.earshot.command.simulate;

import java.util.Collections;
import java.util.List;
import org.earshot.command.options.FitOptions;
import org.earshot.command.options.KnownParameters;
import org.earshot.command.options.ModelKind;
import org.earshot.command.options.ModelOptions;
import org.earshot.command.options.TargetOptions;
import org.earshot.command.options.Variant;
import org.earshot.formats.InputLimits;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.simulation.Simulation;
import org.earshot.option.Arguments;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.study.SpanningListeners;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/**
 * The made-up listeners of a study and their experiment, as the user chose them. All have the same ears.
 *
 * @param repetitions the lengths of experiment to try, shortest first
 * @param own the user's table of parameters; empty if they are to be spread over the usual range
 */
record SimulatedListeners(
        NamedFile hrtf,
        TargetOptions targets,
        List<Integer> repetitions,
        int size,
        List<Parameters> own,
        List<String> warnings) {
    private static final int MOST_SETS = 1000;

    private static final Option<String> HRTF = Option.file(
                    "hrtf", FileKind.HRTF, "The SOFA file of the simulated listeners' ears.")
            .with(Trait.REQUIRED, Trait.POSITIONAL);
    private static final Option<Integer> SETS = Option.whole(
                    "sets",
                    1,
                    MOST_SETS,
                    "How many listeners to simulate, with parameters spread over the usual range.")
            .byDefault(String.valueOf(SpanningListeners.PAPER_SIZE));
    private static final Option<String> PARAMETERS = Option.file(
            KnownParameters.PARAMETERS.name(),
            FileKind.TABLE,
            "A table with a row of parameters for each simulated listener, in place of --sets.");

    static Option<Integer> repetitions(String... usual) {
        return Option.whole(
                        "repetitions",
                        1,
                        ModelOptions.MOST_TRIALS,
                        "How often each target is played; a list tries each.")
                .byDefault(usual)
                .with(Trait.MANY);
    }

    static List<Option<?>> options(Option<Integer> repetitions) {
        return List.of(HRTF, SETS, PARAMETERS, TargetOptions.TARGETS, repetitions);
    }

    static SimulatedListeners read(
            Arguments arguments, Workspace workspace, Option<Integer> repetitions, ModelOptions model) {
        List<Integer> counts =
                arguments.all(repetitions).stream().distinct().sorted().toList();
        TargetOptions targets =
                TargetOptions.read(arguments, workspace, TargetOptions.TARGETS, Collections.max(counts));
        NamedFile hrtf = ModelKind.hrtf(arguments, HRTF);
        if (!arguments.has(PARAMETERS)) {
            return new SimulatedListeners(hrtf, targets, counts, arguments.get(SETS), List.of(), List.of());
        }
        if (arguments.has(SETS)) {
            throw SETS.refuse("and --parameters both say which listeners to simulate; keep one");
        }
        KnownParameters known = new KnownParameters(arguments, workspace, model);
        List<Parameters> own = known.everyRow();
        if (own.isEmpty() || own.size() > MOST_SETS) {
            throw PARAMETERS.refuse("needs from 1 to " + MOST_SETS + " rows, not " + own.size());
        }
        return new SimulatedListeners(hrtf, targets, counts, own.size(), own, known.warnings());
    }

    static String name(int listener) {
        return "set " + (listener + 1);
    }

    /** The true parameters: the user's, or else those that this variant fits, spread out, and the rest as it holds them. */
    List<Parameters> parameters(FitOptions options) {
        return own.isEmpty()
                ? SpanningListeners.of(
                        size,
                        options.settings().free(),
                        options.settings().fixed(),
                        options.model().templates().cues().kind(),
                        options.settings().seed())
                : own;
    }

    /** The same for one of several variants. In whatever the variants differ, its listeners follow it and not the table. */
    List<Parameters> parameters(Variant variant, List<Variant> variants) {
        List<Parameters> truths = parameters(variant.options());
        for (Parameter parameter : Parameter.values()) {
            double held = variant.held(parameter);
            if (variants.stream().allMatch(other -> Double.compare(other.held(parameter), held) == 0)) {
                continue;
            }
            if (!variant.fits(parameter)) {
                truths = truths.stream()
                        .map(truth -> truth.with(parameter, held))
                        .toList();
            } else if (!own.isEmpty()
                    && own.stream().allMatch(truth -> truth.get(parameter) == parameter.byDefault())) {
                throw PARAMETERS.refuse("has no values of its own for " + parameter.word() + ", so the listeners of "
                        + variant.name() + " would be like the others; add that column");
            }
        }
        return truths;
    }

    /** @param copies how many times over the study holds each listener's trials */
    Plan<Directions> directions(ModelOptions model, int copies) {
        return targets.directions(model.stimulus(hrtf, hrtf)).map(directions -> {
            long each = (long) directions.size() * targets.repetitions();
            long all = (long) directions.size()
                    * repetitions.stream().mapToInt(count -> count).sum()
                    * size
                    * copies;
            if (each > ModelOptions.MOST_TRIALS || all > TargetOptions.MOST_TRIALS) {
                throw TargetOptions.REPETITIONS.refuse("makes " + each + " trials for a listener and " + all
                        + " in all, and the limits are " + ModelOptions.MOST_TRIALS + " and "
                        + TargetOptions.MOST_TRIALS
                        + "; ask for fewer repetitions, targets, sets or variants");
            }
            InputLimits.checkMemoryToSimulate(all, (long) repetitions.size() * size * copies);
            return directions;
        });
    }

    Simulation simulation(Variant variant, Parameters parameters, Directions directions, int count, Noise noise) {
        ModelOptions model = variant.options().model();
        return new Simulation(
                hrtf.name(),
                model.observer(hrtf, variant.interpolation(), directions),
                model.stimulus(hrtf, hrtf),
                parameters,
                directions,
                count,
                noise);
    }

    /** A sentence for a report's methods paragraph. */
    String methods(Directions directions) {
        return " " + size + " listeners were simulated"
                + (hrtf.equals(ModelKind.NO_HRTF) ? "" : " with the ears of " + hrtf.name())
                + (own.isEmpty()
                        ? ", their free parameters spread over the usual range and paired to be uncorrelated"
                        : " with the given parameters")
                + ". Each heard " + directions.size() + " targets "
                + String.join(", ", repetitions.stream().map(String::valueOf).toList()) + " times.";
    }
}
