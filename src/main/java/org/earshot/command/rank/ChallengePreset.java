package org.earshot.command.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.options.KnownParameters;
import org.earshot.command.options.MetricOptions;
import org.earshot.command.options.ModelOptions;
import org.earshot.command.options.ParameterOptions;
import org.earshot.command.options.TargetOptions;
import org.earshot.command.options.TemplateOptions;
import org.earshot.model.Parameter;
import org.earshot.option.Arguments;
import org.earshot.option.Option;

/** The Listener Acoustic Personalisation challenge's two tasks, with the settings of its public evaluation code. */
public final class ChallengePreset {
    private static final String UPSAMPLING = "lap-task2";

    public static final Option<String> PRESET = Option.choice(
            "preset",
            List.of("lap-task1", UPSAMPLING),
            word -> word,
            "A test of the Listener Acoustic Personalisation challenge, with its limits: lap-task1 for harmonising, by its model listener; lap-task2 for upsampling, by its official LSD, ITD and ILD.");

    private record Setting(Option<?> option, String value) {}

    private static final List<Setting> SETTINGS = List.of(
            new Setting(TemplateOptions.LEVEL, "peak"),
            new Setting(TemplateOptions.INTERPOLATION, "barumerli2023"),
            new Setting(TemplateOptions.GRID, "1500"),
            new Setting(ParameterOptions.flag(Parameter.SIGMA_ILD), "0.75"),
            new Setting(ParameterOptions.flag(Parameter.SIGMA_SPECTRAL), "4.3"),
            new Setting(ParameterOptions.flag(Parameter.SIGMA_PRIOR), "11.5"),
            new Setting(ParameterOptions.SIGMA_MOTOR, "0"),
            new Setting(TargetOptions.REPETITIONS, "300"));

    private ChallengePreset() {}

    public static boolean isUpsampling(Arguments given) {
        return given.find(PRESET).filter(UPSAMPLING::equals).isPresent();
    }

    /** Task 2 has no listener, and takes only the two lists of files and the distance. */
    public static boolean mattersToUpsampling(Option<?> option) {
        return option.is(Option.Trait.POSITIONAL) || option.equals(PRESET) || option.equals(TemplateOptions.DISTANCE);
    }

    /** The arguments with the listener of task 1, where the user asked for that and gave no other setting. */
    public static Arguments applied(Arguments given) {
        if (!given.has(PRESET) || isUpsampling(given)) {
            return given;
        }
        if (given.has(KnownParameters.PARAMETERS)) {
            throw KnownParameters.PARAMETERS.refuse("and --preset both set the listener's parameters; keep one");
        }
        Arguments arguments = given;
        for (Setting setting : SETTINGS) {
            boolean overridden = given.has(setting.option)
                    || (setting.option.equals(ParameterOptions.SIGMA_MOTOR)
                            && given.has(ParameterOptions.flag(Parameter.KAPPA_MOTOR)));
            arguments = overridden ? arguments : arguments.with(setting.option.name(), setting.value);
        }
        return arguments;
    }

    /** Where this run's verdict is not the challenge's. */
    static List<String> warnings(Arguments given) {
        if (!given.has(PRESET)) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        if (given.file(TargetOptions.TARGETS).isEmpty()) {
            warnings.add("the challenge set its limits for its own 72 targets, and the verdict depends on them; give"
                    + " its file target_coords_clubfritz.csv with --targets");
        }
        Arguments own = applied(Arguments.NONE.with(PRESET.name(), given.get(PRESET)));
        List<String> changed = Stream.of(ModelOptions.ALL, ParameterOptions.ALL, MetricOptions.ALL)
                .flatMap(List::stream)
                .filter(option -> !given.files(option).isEmpty()
                        || (given.has(option) && !given.all(option).equals(own.all(option))))
                .map(Option::flag)
                .toList();
        if (!changed.isEmpty()) {
            warnings.add("with " + String.join(", ", changed) + " this is no longer the challenge's test");
        }
        return warnings;
    }
}
