package org.earshot.cues;

import org.jspecify.annotations.Nullable;

/**
 * How cues are taken from an HRTF.
 *
 * @param lowHz with {@code highHz}, the range that holds the centres of the bands
 * @param distance in metres, where a file has several; the farthest if absent
 * @param dtf whether the part that all directions share is removed first
 * @param sourceHash a WAV file whose spectrum is played through the HRTF; a flat one if absent
 */
public record CueSettings(
        CueKind kind,
        double lowHz,
        double highHz,
        @Nullable Double distance,
        boolean dtf,
        @Nullable String sourceHash) {
    public static final CueSettings DEFAULT = new CueSettings(CueKind.AMPLITUDE, 700, 18_000, null, false, null);

    public CueSettings withKind(CueKind other) {
        return new CueSettings(other, lowHz, highHz, distance, dtf, sourceHash);
    }

    public CueSettings withSource(@Nullable String hash) {
        return new CueSettings(kind, lowHz, highHz, distance, dtf, hash);
    }
}
