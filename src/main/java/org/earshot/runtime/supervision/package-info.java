/** The engine's actors: a supervisor for each run, which follows its fitters and stores their results. Internal. */
@NullMarked
package org.earshot.runtime.supervision;

import org.jspecify.annotations.NullMarked;
