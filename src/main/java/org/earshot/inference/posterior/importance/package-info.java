/** A posterior over more parameters than a lattice can hold, by importance sampling. Internal. */
@NullMarked
package org.earshot.inference.posterior.importance;

import org.jspecify.annotations.NullMarked;
