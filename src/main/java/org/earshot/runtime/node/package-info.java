/** What one process does with the work that it is given: its fitters, its workers and their tasks. Internal. */
@NullMarked
package org.earshot.runtime.node;

import org.jspecify.annotations.NullMarked;
