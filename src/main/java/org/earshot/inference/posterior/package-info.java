/** Internal. One listener's posterior, on a lattice of parameter values. */
@NullMarked
package org.earshot.inference.posterior;

import org.jspecify.annotations.NullMarked;
