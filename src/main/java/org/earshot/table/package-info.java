/** Internal. Typed result tables. */
@NullMarked
package org.earshot.table;

import org.jspecify.annotations.NullMarked;
