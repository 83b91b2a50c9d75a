package org.earshot.template;

/** What a harmonic fit adds to the diagonal of YᵀY, by order. */
enum Penalty {
    /** 0.01 · (1 + n(n+1)), which favours smooth templates. */
    STANDARD,
    /** Plain least squares. A trace is left, which picks the shortest solution where there are several. */
    NONE,
    /** Nothing up to order 2, and 4 above. */
    BARUMERLI2023,
    /** The same, but 4 at order 0 as well. The cue's mean is left in, so the whole template shrinks towards 0 dB. */
    PUBLISHED;

    private static final double TRACE = 1e-9;

    double at(int order) {
        return switch (this) {
            case STANDARD -> 0.01 * (1 + order * (order + 1));
            case NONE -> TRACE;
            case BARUMERLI2023 -> order <= 2 ? 0 : 4;
            case PUBLISHED -> order == 1 || order == 2 ? 0 : 4;
        };
    }

    static Penalty of(Interpolation interpolation) {
        return switch (interpolation) {
            case SH, SHMAX -> STANDARD;
            case BARUMERLI2023, BARUMERLI2023_UNTRUNCATED -> BARUMERLI2023;
            case BARUMERLI2023_PUBLISHED -> PUBLISHED;
            case BARYCENTRIC, NONE, NEAREST -> NONE;
        };
    }
}
