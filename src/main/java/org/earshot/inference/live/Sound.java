package org.earshot.inference.live;

import org.earshot.sphere.Direction;

/**
 * What a trial plays.
 *
 * @param stimulus an index into {@link Protocol#stimuli}
 */
public record Sound(int stimulus, Direction direction) {}
