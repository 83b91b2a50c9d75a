/** Declared options, and the values that a user gave for them. Internal. */
@NullMarked
package org.earshot.option;

import org.jspecify.annotations.NullMarked;
