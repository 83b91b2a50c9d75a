/** Internal. Caches, runs, results and uploaded files on disk. */
@NullMarked
package org.earshot.store;

import org.jspecify.annotations.NullMarked;
