/** The commands that simulate listeners, and the studies that rest on simulated ones. Internal. */
@NullMarked
package org.earshot.command.simulate;

import org.jspecify.annotations.NullMarked;
