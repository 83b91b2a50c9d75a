/** The options that several commands share, and what the user chose with them. Internal. */
@NullMarked
package org.earshot.command.options;

import org.jspecify.annotations.NullMarked;
