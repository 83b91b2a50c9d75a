package org.earshot.cli;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.earshot.command.Catalogue;

/**
 * Uses the classes that most commands need, and prints nothing. The launcher runs it once for each build, to record a
 * class-data archive from which later commands start faster.
 */
final class Rehearsal {
    /** By then a fit has loaded its classes, and more arithmetic teaches nothing. */
    private static final int SECONDS = 4;

    private Rehearsal() {}

    static int run() {
        List<Subcommand> subcommands = new ArrayList<>(List.of(new InfoSubcommand()));
        Catalogue.commands().forEach(command -> subcommands.add(new RunSubcommand(command)));
        Cli cli = new Cli(subcommands, new Terminal(Writer.nullWriter(), Writer.nullWriter(), true));
        Subcommands.all().forEach(subcommand -> new Flags(subcommand).help());
        cli.run("--help");
        cli.run("info", "--format", "csv");
        CompletableFuture.supplyAsync(() -> cli.run("demo"))
                .completeOnTimeout(Subcommand.DONE, SECONDS, TimeUnit.SECONDS)
                .join();
        return Subcommand.DONE;
    }
}
