/** Caches, runs, results and uploaded files on disk. Internal. */
@NullMarked
package org.earshot.store;

import org.jspecify.annotations.NullMarked;
