/** The entry point: it picks a subcommand and turns failures into messages. Internal. */
@NullMarked
package org.earshot.cli;

import org.jspecify.annotations.NullMarked;
