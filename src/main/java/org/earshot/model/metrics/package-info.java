/** The measures of how well someone localises. Internal. */
@NullMarked
package org.earshot.model.metrics;

import org.jspecify.annotations.NullMarked;
