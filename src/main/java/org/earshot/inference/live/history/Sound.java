package org.earshot.inference.live.history;

import org.earshot.inference.live.Protocol;
import org.earshot.sphere.Direction;

/**
 * What a trial plays.
 *
 * @param stimulus an index into {@link Protocol#stimuli}
 */
public record Sound(int stimulus, Direction direction) {}
