/** Internal. Numbered events, and the WebSockets that carry them. */
@NullMarked
package org.earshot.server.events;

import org.jspecify.annotations.NullMarked;
