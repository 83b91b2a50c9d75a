/** The command that sums up observed trials. Internal. */
@NullMarked
package org.earshot.command.metrics;

import org.jspecify.annotations.NullMarked;
