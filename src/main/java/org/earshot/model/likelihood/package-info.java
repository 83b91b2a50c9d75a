/** The likelihood of observed responses, from tallies of estimates. Internal. */
@NullMarked
package org.earshot.model.likelihood;

import org.jspecify.annotations.NullMarked;
