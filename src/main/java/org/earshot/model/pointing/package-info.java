/** From an estimate to a response: the aim, the scatter around it, the pull of the planes, and lapses. Internal. */
@NullMarked
package org.earshot.model.pointing;

import org.jspecify.annotations.NullMarked;
