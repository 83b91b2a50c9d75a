/** The posterior command, for single listeners and for groups. Internal. */
@NullMarked
package org.earshot.command.posterior;

import org.jspecify.annotations.NullMarked;
