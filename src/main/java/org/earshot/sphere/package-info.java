/** Directions and grids. Internal. */
@NullMarked
package org.earshot.sphere;

import org.jspecify.annotations.NullMarked;
