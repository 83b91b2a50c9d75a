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

/** The settings of task 1 in the Listener Acoustic Personalisation challenge, as its public evaluation code has them. */
public final class ChallengePreset {
    public static final Option<String> PRESET = Option.choice(
            "preset",
            List.of("lap-task1"),
            word -> word,
            "The harmonisation test of the Listener Acoustic Personalisation challenge: its listener and its limits.");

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

    /** The arguments with the preset's settings, unless the user gave those. */
    public static Arguments applied(Arguments given) {
        if (!given.has(PRESET)) {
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
