package org.earshot.sphere;

/** One trial's two directions: where the sound was, and where the listener pointed. */
public record Pointing(Direction target, Direction response) {}
