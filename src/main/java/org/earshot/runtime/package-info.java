/** Internal. All actors: supervisors, fitters, workers and the cluster. It knows no command by name. */
@NullMarked
package org.earshot.runtime;

import org.jspecify.annotations.NullMarked;
