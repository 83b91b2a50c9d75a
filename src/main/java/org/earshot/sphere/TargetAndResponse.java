package org.earshot.sphere;

/** One trial's two directions: where the sound was, and where the listener pointed. */
public record TargetAndResponse(Direction target, Direction response) {}
