/** What has happened in an experiment, and what may happen next. Internal. */
@NullMarked
package org.earshot.inference.live.history;

import org.jspecify.annotations.NullMarked;
