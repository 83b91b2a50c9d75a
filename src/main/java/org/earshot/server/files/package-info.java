/** Uploads, and the requests that name them. Internal. */
@NullMarked
package org.earshot.server.files;

import org.jspecify.annotations.NullMarked;
