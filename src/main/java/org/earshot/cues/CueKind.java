package org.earshot.cues;

import java.util.Locale;

/** What stands for each ear's spectrum. */
public enum CueKind {
    /** The level in each band. */
    AMPLITUDE,
    /** The rise in level from each band to the next, or 0 where it falls. */
    GRADIENT;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
