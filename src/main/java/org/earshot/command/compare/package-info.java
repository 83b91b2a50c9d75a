/** The commands that judge models: against each other, and against the observed errors. Internal. */
@NullMarked
package org.earshot.command.compare;

import org.jspecify.annotations.NullMarked;
