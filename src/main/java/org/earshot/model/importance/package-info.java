/** Importance sampling: proposals that send samples where the responses are. Internal. */
@NullMarked
package org.earshot.model.importance;

import org.jspecify.annotations.NullMarked;
