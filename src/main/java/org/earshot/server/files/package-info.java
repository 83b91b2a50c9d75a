/** Internal. Uploads, and the requests that name them. */
@NullMarked
package org.earshot.server.files;

import org.jspecify.annotations.NullMarked;
