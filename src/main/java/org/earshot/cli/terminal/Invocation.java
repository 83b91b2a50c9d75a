package org.earshot.cli.terminal;

import org.earshot.option.Arguments;
import org.earshot.store.LocalFiles;

/**
 * One use of a subcommand.
 *
 * @param arguments already checked against its options
 * @param files finds the arguments' files once they have been used
 */
public record Invocation(Arguments arguments, LocalFiles files, Terminal terminal) {}
