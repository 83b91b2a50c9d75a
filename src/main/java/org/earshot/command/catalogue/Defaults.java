package org.earshot.command.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.earshot.command.Command;
import org.earshot.command.options.ModelKind;
import org.earshot.command.options.Preset;
import org.earshot.command.options.ResponseOptions;
import org.earshot.command.options.SamplingOptions;
import org.earshot.command.options.TargetOptions;
import org.earshot.command.options.TemplateOptions;
import org.earshot.command.rank.ChallengePreset;
import org.earshot.option.Arguments;
import org.earshot.option.Option;

/** What applied for the options that the user left out, for a report or a manifest to state. */
public final class Defaults {
    private Defaults() {}

    /** By option name: a preset's value, or else the declared default. Options that had no effect are absent. */
    public static Map<String, List<String>> of(Command command, Arguments given) {
        List<Option<?>> options = new ArrayList<>(command.options());
        Arguments applied = given;
        if (options.contains(ChallengePreset.PRESET)) {
            applied = ChallengePreset.applied(given);
            options.removeIf(
                    option -> ChallengePreset.isUpsampling(given) && !ChallengePreset.mattersToUpsampling(option));
        } else if (options.contains(Preset.OPTION)) {
            applied = Preset.applied(given);
        }
        if (options.contains(SamplingOptions.SAMPLES) && SamplingOptions.isPlain(given)) {
            options.removeAll(SamplingOptions.FOR_CONVERGENCE);
        }
        if (options.contains(TemplateOptions.GRID)
                && !TemplateOptions.usesGrid(TemplateOptions.interpolations(given))) {
            options.remove(TemplateOptions.GRID);
        }
        if (!ModelKind.chosen(given).contains(ModelKind.BAYESIAN)) {
            options.removeIf(option -> ModelKind.MIXTURE.idleOptions().contains(option.name()));
            options.removeAll(SamplingOptions.FOR_CONVERGENCE);
        }
        if (given.has(ResponseOptions.OPTION)) {
            applied = ResponseOptions.applied(applied);
            options.remove(TemplateOptions.GRID);
            if (ResponseOptions.suggestsTargets(given)) {
                options.removeIf(option -> option.name().equals(TargetOptions.TARGETS.name()));
            }
        }
        Map<String, List<String>> defaults = new TreeMap<>();
        for (Option<?> option : options) {
            if (!given.has(option)) {
                defaults.put(option.name(), applied.values().getOrDefault(option.name(), option.defaults()));
            }
        }
        defaults.values().removeIf(List::isEmpty);
        return defaults;
    }
}
