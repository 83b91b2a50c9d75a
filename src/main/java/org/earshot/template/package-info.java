/** Internal. Cues interpolated from the measured directions to a grid. */
@NullMarked
package org.earshot.template;

import org.jspecify.annotations.NullMarked;
