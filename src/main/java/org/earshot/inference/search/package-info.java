/** Finds the lowest point of a function of the parameters, within their bounds. Internal. */
@NullMarked
package org.earshot.inference.search;

import org.jspecify.annotations.NullMarked;
