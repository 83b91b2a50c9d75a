package org.earshot.template;

import java.util.List;

/** How cues get from the measured directions to the grid. */
public enum Interpolation {
    /** Order 15, on the part of the grid above the lowest measurement. */
    BARUMERLI2023("barumerli2023"),
    /** The highest order that the completed directions carry stably. */
    SH("SH"),
    /** Order 44. */
    SHMAX("SHMAX"),
    BARYCENTRIC("barycentric"),
    /** The measured directions are the grid. */
    NONE("none"),
    /** Legacy: {@link #BARUMERLI2023} on the whole grid, as in the paper's supplement. */
    BARUMERLI2023_UNTRUNCATED("barumerli2023_untruncated"),
    /** Legacy: the whole grid, with the mean level penalised too. This has the published error of about 2 dB. */
    BARUMERLI2023_PUBLISHED("barumerli2023_published"),
    /** Each grid point takes the cues of the nearest measured direction, however few there are. */
    NEAREST("nearest");

    /** The four that the paper compares, which is what {@code all} stands for. */
    public static final List<Interpolation> ALL = List.of(BARUMERLI2023, SH, SHMAX, BARYCENTRIC);

    private final String word;

    Interpolation(String word) {
        this.word = word;
    }

    /** Its name in flags and tables. */
    public String word() {
        return word;
    }

    public boolean usesHarmonics() {
        return this != BARYCENTRIC && this != NONE && this != NEAREST;
    }

    /** Whether it first fills the unmeasured cap below the listener. */
    public boolean completesSphere() {
        return this == SH || this == SHMAX || this == BARYCENTRIC;
    }
}
