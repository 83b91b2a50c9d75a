/** The studies of the paper: what to compute, and how to summarise it. Internal. */
@NullMarked
package org.earshot.study;

import org.jspecify.annotations.NullMarked;
