package org.earshot.cues;

/** How loud another HRTF is played to a listener. */
public enum Level {
    /** With the same mean band level as the listener's own. */
    MEAN,
    /** With the same peak sample at the front, which depends on phase. */
    PEAK
}
