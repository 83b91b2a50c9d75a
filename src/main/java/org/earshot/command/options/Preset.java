package org.earshot.command.options;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.earshot.inference.FitSettings;
import org.earshot.model.Decision;
import org.earshot.model.Parameter;
import org.earshot.option.Arguments;
import org.earshot.option.Option;

/** Whole sets of settings for a fit or a likelihood. An option that the user gives goes before the preset's. */
public enum Preset {
    /** The model that describes real listeners best. */
    FULL,
    /** The authors' estimator. */
    PAPER;

    public static final Option<Preset> OPTION = Option.choice(
            "preset",
            Preset.class,
            "'full' describes real listeners best: a sampled decision, and a joint fit with lapses, ILD noise and all"
                    + " pointing habits. 'paper' has the authors' 200 plain samples to fit, 500 for the nll, and peak levels.");

    public boolean isChosen(Arguments arguments) {
        return arguments.find(OPTION).equals(Optional.of(this));
    }

    /** The arguments with what their preset implies for other options. */
    public static Arguments applied(Arguments arguments) {
        boolean bayesian = ModelKind.chosen(arguments).contains(ModelKind.BAYESIAN);
        if (PAPER.isChosen(arguments) && bayesian && !arguments.has(TemplateOptions.LEVEL)) {
            return arguments.with(TemplateOptions.LEVEL.name(), "peak");
        }
        if (!FULL.isChosen(arguments)) {
            return arguments;
        }
        Arguments full = FitOptions.jointly(arguments);
        if (bayesian && !arguments.has(ModelOptions.DECISION)) {
            full = full.with(ModelOptions.DECISION.name(), Decision.SAMPLE.word());
        }
        return FitOptions.freeing(
                full, List.of(), freed(arguments).stream().map(Parameter::word).toList());
    }

    private static List<Parameter> freed(Arguments arguments) {
        Map<Parameter, Double> given = ParameterOptions.given(arguments);
        boolean pulled = Parameter.of(Parameter.Part.PLANES).stream()
                .anyMatch(pull -> pull != Parameter.SIGMA_PLANE && given.getOrDefault(pull, 1.0) > 0);
        return FitSettings.FULL.stream()
                .filter(parameter ->
                        !arguments.has(ResponseOptions.OPTION) || parameter.part() != Parameter.Part.PLANES)
                .filter(parameter -> ModelKind.chosen(arguments).stream().anyMatch(kind -> kind.uses(parameter)))
                .filter(parameter -> !given.containsKey(parameter) && (pulled || parameter != Parameter.SIGMA_PLANE))
                .toList();
    }
}
