package org.earshot.cli.terminal;

import java.util.List;
import org.earshot.option.Option;

/** What can follow {@code earshot} on the command line. Its flags and its help are made from its options. */
public interface Subcommand {
    int DONE = 0;
    /** Some listeners, or the whole run, failed. */
    int FAILED = 1;

    int BAD_INPUT = 2;

    String name();

    /** One sentence, for the list of commands. */
    String summary();

    /** A command line that works, for the help. */
    String example();

    List<Option<?>> options();

    /**
     * Returns the exit status.
     *
     * @throws org.earshot.problem.InputException for bad usage or input
     */
    int run(Invocation invocation);
}
