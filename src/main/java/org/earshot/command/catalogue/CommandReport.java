package org.earshot.command.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.earshot.command.Command;
import org.earshot.command.Outcome;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.Option;
import org.earshot.report.Report;
import org.earshot.store.LocalFiles;
import org.earshot.store.Release;

/** The report of a command that ran on the user's own files. */
public final class CommandReport {
    private static final int MOST_FILES_NAMED = 8;

    private CommandReport() {}

    public static Report of(
            Command command, Arguments arguments, Outcome outcome, List<String> warnings, LocalFiles inputs) {
        return new Report(
                "Earshot " + command.name(),
                Release.version(),
                command.highlights(outcome),
                outcome.tables(),
                outcome.figures(),
                outcome.methods(),
                settings(command, arguments, inputs),
                warnings,
                outcome.failures());
    }

    private static List<Report.Setting> settings(Command command, Arguments arguments, LocalFiles inputs) {
        List<Report.Setting> settings = new ArrayList<>();
        Map<String, List<String>> defaults = Defaults.of(command, arguments);
        for (Option<?> option : command.options()) {
            List<String> values = new ArrayList<>(
                    (arguments.has(option) ? arguments.values() : defaults).getOrDefault(option.name(), List.of()));
            List<String> used = arguments.files(option).stream()
                    .filter(file -> inputs.hashIfUsed(file).isPresent())
                    .map(FileArgument::name)
                    .distinct()
                    .toList();
            values.addAll(used.size() > MOST_FILES_NAMED ? List.of(used.size() + " files") : used);
            if (!values.isEmpty()) {
                settings.add(new Report.Setting(option.flag(), String.join(", ", values)));
            }
        }
        return settings;
    }
}
