/** One listener's posterior, on a lattice of parameter values. Internal. */
@NullMarked
package org.earshot.inference.posterior;

import org.jspecify.annotations.NullMarked;
