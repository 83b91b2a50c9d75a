/** Live experiments over HTTP, WebSockets and OSC. Internal. */
@NullMarked
package org.earshot.server.experiments;

import org.jspecify.annotations.NullMarked;
