/** From a target to an estimate: how probable each grid point is, and draws of one, under each kind of observer. Internal. */
@NullMarked
package org.earshot.model.estimates;

import org.jspecify.annotations.NullMarked;
