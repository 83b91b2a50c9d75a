package org.earshot.cli.subcommands;

import java.nio.file.Path;
import java.util.List;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cli.terminal.Terminal;
import org.earshot.formats.Phrases;
import org.earshot.option.Option;
import org.earshot.store.upkeep.Verification;

/** {@code earshot verify}: reads all of a server's folder, and names what is damaged. */
final class VerifySubcommand implements Subcommand {
    private static final Option<String> FOLDER = Option.text("folder", "A server's data folder, or a backup of one.")
            .byDefault(ServeSubcommand.USUAL_FOLDER)
            .with(Option.Trait.POSITIONAL);

    @Override
    public String name() {
        return "verify";
    }

    @Override
    public String summary() {
        return "Check a server's data folder, or a backup, for damage.";
    }

    @Override
    public String example() {
        return "earshot verify earshot-data";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FOLDER);
    }

    @Override
    public int run(Invocation invocation) {
        return verify(ServeSubcommand.folder(FOLDER, invocation.arguments()), invocation.terminal());
    }

    static int verify(Path folder, Terminal terminal) {
        Verification found = Verification.of(folder);
        if (!found.checksummed()) {
            terminal.warn(
                    "release 0.1.0 kept no checksums in its database, so only its structure and the uploads were checked");
        }
        if (!found.problems().isEmpty()) {
            found.problems().forEach(terminal::error);
            return FAILED;
        }
        terminal.print(out -> out.write(folder + " is whole: " + Phrases.counted(found.runs(), "run") + ", "
                + Phrases.counted(found.experiments(), "experiment") + " and " + Phrases.counted(found.files(), "file")
                + ".\n"));
        return DONE;
    }
}
