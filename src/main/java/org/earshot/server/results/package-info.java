/** A finished run's tables, figures, attachments and report over HTTP. Internal. */
@NullMarked
package org.earshot.server.results;

import org.jspecify.annotations.NullMarked;
