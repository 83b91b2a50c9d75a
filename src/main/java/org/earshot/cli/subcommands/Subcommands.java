package org.earshot.cli.subcommands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.command.catalogue.Catalogue;

/** Everything that the terminal offers, in the order that the help lists it. */
public final class Subcommands {
    private Subcommands() {}

    /** A later subcommand takes the place of an earlier one of the same name. */
    public static List<Subcommand> all() {
        Map<String, Subcommand> byName = new LinkedHashMap<>();
        Catalogue.commands().forEach(command -> add(byName, new RunSubcommand(command)));
        add(byName, new RepeatSubcommand(Catalogue::find));
        add(byName, new ExampleSubcommand());
        Catalogue.find("demo").ifPresent(demo -> add(byName, new DemoSubcommand(new RunSubcommand(demo))));
        add(byName, new ServeSubcommand());
        add(byName, new WorkerSubcommand());
        add(byName, new KeysSubcommand());
        add(byName, new RunsSubcommand());
        add(byName, new FilesSubcommand());
        add(byName, new BackupSubcommand());
        add(byName, new VerifySubcommand());
        add(byName, new EngineSubcommand());
        add(byName, new InfoSubcommand());
        add(byName, new BenchmarkSubcommand());
        add(byName, new CompletionSubcommand(Subcommands::all));
        return List.copyOf(byName.values());
    }

    private static void add(Map<String, Subcommand> byName, Subcommand subcommand) {
        byName.put(subcommand.name(), subcommand);
    }
}
