/** Erasing from a server's data folder, copying it and checking it. Internal. */
@NullMarked
package org.earshot.store.upkeep;

import org.jspecify.annotations.NullMarked;
