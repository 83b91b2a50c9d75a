/** Cues interpolated from the measured directions to a grid. Internal. */
@NullMarked
package org.earshot.template;

import org.jspecify.annotations.NullMarked;
