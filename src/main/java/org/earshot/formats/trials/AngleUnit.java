package org.earshot.formats.trials;

/** What a table's angles are measured in. */
public enum AngleUnit {
    DEGREES,
    RADIANS
}
