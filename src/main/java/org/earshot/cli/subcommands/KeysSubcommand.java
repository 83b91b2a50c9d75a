package org.earshot.cli.subcommands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.InputException;
import org.earshot.runtime.cluster.ClusterKeys;
import org.earshot.store.FileProblems;

/** {@code earshot keys}: makes the file that admits a machine to a cluster. */
final class KeysSubcommand implements Subcommand {
    private static final Option<String> FILE =
            Option.text("file", "The file to make.").with(Trait.POSITIONAL, Trait.REQUIRED);

    @Override
    public String name() {
        return "keys";
    }

    @Override
    public String summary() {
        return "Make the keys with which a server and its workers know each other.";
    }

    @Override
    public String example() {
        return "earshot keys cluster.p12";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FILE);
    }

    @Override
    public int run(Invocation invocation) {
        Path file = FileProblems.path(invocation.arguments().get(FILE));
        if (Files.exists(file)) {
            throw new InputException(file + " exists already, and a cluster may be using it; name a new file");
        }
        try {
            ClusterKeys.create(file);
        } catch (IOException e) {
            throw new InputException("cannot make " + file + ": " + FileProblems.reason(e));
        }
        invocation
                .terminal()
                .note("Made " + file + ". Give it as --keys to the server and to each worker, and to nobody else.");
        return DONE;
    }
}
