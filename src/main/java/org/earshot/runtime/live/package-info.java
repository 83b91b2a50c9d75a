/** The actor that conducts a live experiment. Internal. */
@NullMarked
package org.earshot.runtime.live;

import org.jspecify.annotations.NullMarked;
