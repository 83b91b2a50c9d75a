/** What the store needs of the disk beyond SQLite: checksums, syncs, spare room and wiping. Internal. */
@NullMarked
package org.earshot.store.disk;

import org.jspecify.annotations.NullMarked;
