/** The terminal's end of a server. Internal. */
@NullMarked
package org.earshot.cli.remote;

import org.jspecify.annotations.NullMarked;
