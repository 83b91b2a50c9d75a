/** Internal. What a task and an algorithm are. */
@NullMarked
package org.earshot.work;

import org.jspecify.annotations.NullMarked;
