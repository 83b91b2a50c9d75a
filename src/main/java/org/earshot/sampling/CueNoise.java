package org.earshot.sampling;

/** The standard deviation of the noise on each kind of cue. A cue vector is the ITD, the ILD, then spectral cues. */
public record CueNoise(double itd, double ild, double spectral) {
    /** The number of cues in front of the spectral ones. */
    public static final int BINAURAL = 2;

    public double of(int cue) {
        return cue == 0 ? itd : cue == 1 ? ild : spectral;
    }
}
