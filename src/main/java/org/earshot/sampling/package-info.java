/** Projected noise and a row of costs in, each sample's winner out: the vector kernel and its scalar twin. Internal. */
@NullMarked
package org.earshot.sampling;

import org.jspecify.annotations.NullMarked;
