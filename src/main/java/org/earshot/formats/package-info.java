/** What all readers share: limits, file signatures and phrases. Each format has a folder here. Internal. */
@NullMarked
package org.earshot.formats;

import org.jspecify.annotations.NullMarked;
