package org.earshot.cli.terminal;

import org.earshot.command.Command;
import org.earshot.command.Outcome;
import org.earshot.option.Arguments;

/** Where a command is carried out. A runner shows progress, and the warnings from reading the inputs. */
public interface Runner {
    /**
     * @param arguments for the command's own options; the invocation has the terminal's too
     * @throws org.earshot.runtime.RunFailedException if the run ends without a result
     */
    Outcome run(Command command, Arguments arguments, boolean detailed, Invocation invocation);
}
