/** All actors: supervisors, fitters, workers and the cluster. It knows no command by name. Internal. */
@NullMarked
package org.earshot.runtime;

import org.jspecify.annotations.NullMarked;
