/** What {@code --out} saves of a run, and how a repeat is compared with it. Internal. */
@NullMarked
package org.earshot.cli.saved;

import org.jspecify.annotations.NullMarked;
