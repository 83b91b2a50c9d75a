/** Internal. Live experiments over HTTP, WebSockets and OSC. */
@NullMarked
package org.earshot.server.experiments;

import org.jspecify.annotations.NullMarked;
