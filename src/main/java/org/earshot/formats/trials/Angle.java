package org.earshot.formats.trials;

/** One of the four angles by which tables give directions. */
enum Angle {
    AZIMUTH("azi", "azimuth?|azim|azi|az", 720),
    ELEVATION("ele", "elevation|elev|ele|el", 90),
    LATERAL("lat", "lateral|lat", 90),
    POLAR("pol", "polar|pol", 360);

    /** Words that headers add without changing what they mean, as a regular expression. */
    static final String FILLER = "(angle|ang|in|degrees?|degs?|radians?|rad|position|pos|direction|dir)*";

    final String prefix;
    /** A regular expression. */
    final String spellings;
    /** In degrees, either way from 0. */
    final double largest;

    Angle(String prefix, String spellings, double largest) {
        this.prefix = prefix;
        this.spellings = "(" + spellings + ")";
        this.largest = largest;
    }

    boolean isCircular() {
        return this == AZIMUTH || this == POLAR;
    }
}
