/** Internal. The studies of the paper: what to compute, and how to summarise it. */
@NullMarked
package org.earshot.study;

import org.jspecify.annotations.NullMarked;
