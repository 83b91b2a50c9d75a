package org.earshot.cli.subcommands;

import java.nio.file.Path;
import java.util.List;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.option.Option;
import org.earshot.store.upkeep.Backup;

/** {@code earshot backup}: copies a server's folder, and verifies the copy. */
final class BackupSubcommand implements Subcommand {
    private static final Option<String> TO =
            Option.text("to", "The folder to make.").with(Option.Trait.POSITIONAL, Option.Trait.REQUIRED);

    @Override
    public String name() {
        return "backup";
    }

    @Override
    public String summary() {
        return "Copy a server's data folder, even while the server runs.";
    }

    @Override
    public String example() {
        return "earshot backup backups/monday --data earshot-data";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TO, ServeSubcommand.DATA);
    }

    @Override
    public int run(Invocation invocation) {
        Path to = ServeSubcommand.folder(TO, invocation.arguments());
        Backup.take(ServeSubcommand.folder(ServeSubcommand.DATA, invocation.arguments()), to);
        invocation
                .terminal()
                .note("Made " + to + ". To restore it, copy it and give the copy to 'earshot serve' as --data.");
        return VerifySubcommand.verify(to, invocation.terminal());
    }
}
