/** The commands that show an HRTF's cues and templates. Internal. */
@NullMarked
package org.earshot.command.hrtf;

import org.jspecify.annotations.NullMarked;
