/** Which node gets which fit or task, and what follows when one is slow, crashes or is lost. Internal. */
@NullMarked
package org.earshot.runtime.queue;

import org.jspecify.annotations.NullMarked;
