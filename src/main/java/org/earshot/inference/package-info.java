/** From likelihoods to answers: the converged likelihood, the two-stage fit and posteriors. Internal. */
@NullMarked
package org.earshot.inference;

import org.jspecify.annotations.NullMarked;
