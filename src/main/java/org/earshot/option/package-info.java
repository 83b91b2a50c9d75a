/** Internal. Declared options, and the values that a user gave for them. */
@NullMarked
package org.earshot.option;

import org.jspecify.annotations.NullMarked;
