/** Runs that outlive their clients and the server's process. Internal. */
@NullMarked
package org.earshot.server.runs;

import org.jspecify.annotations.NullMarked;
