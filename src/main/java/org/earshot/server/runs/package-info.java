/** Internal. Runs that outlive their clients and the server's process. */
@NullMarked
package org.earshot.server.runs;

import org.jspecify.annotations.NullMarked;
