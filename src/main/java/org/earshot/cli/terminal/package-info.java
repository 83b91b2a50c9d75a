/** What subcommands share: flags, help, progress and the output streams. Internal. */
@NullMarked
package org.earshot.cli.terminal;

import org.jspecify.annotations.NullMarked;
