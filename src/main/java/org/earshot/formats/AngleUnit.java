package org.earshot.formats;

/** What a table's angles are measured in. */
public enum AngleUnit {
    DEGREES,
    RADIANS
}
