/** What a task and an algorithm are. Internal. */
@NullMarked
package org.earshot.work;

import org.jspecify.annotations.NullMarked;
