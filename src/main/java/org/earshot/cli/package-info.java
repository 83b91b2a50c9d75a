/** Internal. Flags to a request; tables, progress and errors to the terminal. */
@NullMarked
package org.earshot.cli;

import org.jspecify.annotations.NullMarked;
