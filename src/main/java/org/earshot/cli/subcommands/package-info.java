/** Everything that can follow {@code earshot} on the command line. Internal. */
@NullMarked
package org.earshot.cli.subcommands;

import org.jspecify.annotations.NullMarked;
