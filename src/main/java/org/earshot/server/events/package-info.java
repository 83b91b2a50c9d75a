/** Numbered events, and the WebSockets that carry them. Internal. */
@NullMarked
package org.earshot.server.events;

import org.jspecify.annotations.NullMarked;
