/** Internal. What the server gives each of its parts. */
@NullMarked
package org.earshot.server.services;

import org.jspecify.annotations.NullMarked;
