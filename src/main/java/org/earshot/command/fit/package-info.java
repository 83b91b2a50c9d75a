/** The commands that fit listeners, or give their likelihood. Internal. */
@NullMarked
package org.earshot.command.fit;

import org.jspecify.annotations.NullMarked;
