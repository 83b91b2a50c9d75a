/** From a trial table and HRTF files to the listeners that a command works on. Internal. */
@NullMarked
package org.earshot.command.listeners;

import org.jspecify.annotations.NullMarked;
