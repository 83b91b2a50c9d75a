/** From rows of text to trials, directions and parameters. Internal. */
@NullMarked
package org.earshot.formats.trials;

import org.jspecify.annotations.NullMarked;
