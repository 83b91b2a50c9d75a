/** Speaking to the user: the failure that is theirs to fix, and numbers as text. Internal. */
@NullMarked
package org.earshot.problem;

import org.jspecify.annotations.NullMarked;
