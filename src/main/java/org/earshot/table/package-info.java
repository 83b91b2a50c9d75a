/** Typed result tables. Internal. */
@NullMarked
package org.earshot.table;

import org.jspecify.annotations.NullMarked;
