/** Internal. The actor that conducts a live experiment. */
@NullMarked
package org.earshot.runtime.live;

import org.jspecify.annotations.NullMarked;
