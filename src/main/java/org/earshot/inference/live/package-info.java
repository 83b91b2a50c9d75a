/** A live experiment: its record, the posterior that follows each response, and the choice of the next target. Internal. */
@NullMarked
package org.earshot.inference.live;

import org.jspecify.annotations.NullMarked;
