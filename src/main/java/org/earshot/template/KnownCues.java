package org.earshot.template;

import org.earshot.sphere.Directions;

/** Directions with the cues of each: what an interpolation starts from. */
record KnownCues(Directions directions, double[][] values) {
    int size() {
        return values.length;
    }

    int cues() {
        return values[0].length;
    }
}
