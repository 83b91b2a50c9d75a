/** The server: it puts the routes of its parts together, and listens. Internal. */
@NullMarked
package org.earshot.server;

import org.jspecify.annotations.NullMarked;
