/** What the server gives each of its parts. Internal. */
@NullMarked
package org.earshot.server.services;

import org.jspecify.annotations.NullMarked;
