/** Simulated experiments. Internal. */
@NullMarked
package org.earshot.model.simulation;

import org.jspecify.annotations.NullMarked;
