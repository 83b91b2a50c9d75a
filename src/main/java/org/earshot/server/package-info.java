/** Internal. The server: it puts the routes of its parts together, and listens. */
@NullMarked
package org.earshot.server;

import org.jspecify.annotations.NullMarked;
