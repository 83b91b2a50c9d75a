/** Internal. Parameters, motor noise, the likelihood, simulation and metrics. */
@NullMarked
package org.earshot.model;

import org.jspecify.annotations.NullMarked;
