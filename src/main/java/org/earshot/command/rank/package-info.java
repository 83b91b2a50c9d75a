/** The commands that rank and evaluate HRTFs. Internal. */
@NullMarked
package org.earshot.command.rank;

import org.jspecify.annotations.NullMarked;
