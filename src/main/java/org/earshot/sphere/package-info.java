/** Internal. Directions and grids. */
@NullMarked
package org.earshot.sphere;

import org.jspecify.annotations.NullMarked;
