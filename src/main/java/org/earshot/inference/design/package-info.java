/** What an experiment's targets and choices can say about the parameters, before any response. Internal. */
@NullMarked
package org.earshot.inference.design;

import org.jspecify.annotations.NullMarked;
