/** A lattice of parameter values, the posterior on it, and whether it reaches far enough. Internal. */
@NullMarked
package org.earshot.inference.posterior.lattice;

import org.jspecify.annotations.NullMarked;
