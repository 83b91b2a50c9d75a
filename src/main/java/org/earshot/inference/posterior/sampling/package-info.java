/** Samples a listener's likelihood at the points of a lattice. Internal. */
@NullMarked
package org.earshot.inference.posterior.sampling;

import org.jspecify.annotations.NullMarked;
