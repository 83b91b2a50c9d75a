/** General tests and summaries of numbers. Internal. */
@NullMarked
package org.earshot.statistics;

import org.jspecify.annotations.NullMarked;
