/** What is reported of a posterior: intervals and their errors. Internal. */
@NullMarked
package org.earshot.inference.posterior.summaries;

import org.jspecify.annotations.NullMarked;
