/** Writes result tables. Internal. */
@NullMarked
package org.earshot.formats.output;

import org.jspecify.annotations.NullMarked;
