package org.earshot.cues;

import java.util.Arrays;
import org.earshot.formats.Phrases;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.work.Derivation;
import org.earshot.work.Workspace;

/**
 * The cues that reach a listener when the source is played through some HRTF, their own or another: at that HRTF's
 * directions, in the listener's bands, at the chosen level. The warnings are the stimulus file's.
 */
public record StimulusCues(MeasuredCues own, String stimulusHash, Level level) implements Derivation<CueSet> {
    public StimulusCues {
        boolean nothingToMatch =
                stimulusHash.equals(own.hrtfHash()) && own.settings().sourceHash() == null;
        level = nothingToMatch || own.settings().kind() == CueKind.GRADIENT ? Level.PEAK : level;
    }

    @Override
    public CueSet derive(Workspace workspace) {
        CueSet learned = workspace.get(own.amplitudes().withoutSource());
        CueSet played = workspace.get(new MeasuredCues(stimulusHash, own.settings()).amplitudes());
        CueSet heard = inBandsOf(learned, played);
        if (level == Level.MEAN) {
            raise(heard.values(), meanDifference(learned, heard));
        }
        return heard.as(own.settings().kind());
    }

    @Override
    public Class<CueSet> type() {
        return CueSet.class;
    }

    @Override
    public long bytes(CueSet cues) {
        return cues.bytes();
    }

    @Override
    public boolean durable() {
        return false;
    }

    /** A copy without the bands that the listener's own sampling rate lacks. */
    private CueSet inBandsOf(CueSet learned, CueSet played) {
        int bands = learned.bands();
        if (played.bands() != bands && !(played.hasFrequencies() && learned.hasFrequencies())) {
            throw new InputException("it has " + Phrases.counted(played.bands(), "band") + " an ear, and the listener "
                    + bands + "; take the cues of both with the same model of hearing");
        }
        if (played.bands() < bands) {
            double highest = Math.floor(played.centres()[played.bands() - 1]);
            throw new InputException("the stimulus HRTF's sampling rate carries only " + played.bands() + " of the "
                    + "listener's " + bands + " bands; compare them with --band-range "
                    + Numbers.brief(own.settings().lowHz()) + "," + Numbers.brief(highest));
        }
        double[][] values = new double[played.values().length][];
        for (int i = 0; i < values.length; i++) {
            double[] row = played.values()[i];
            values[i] = Arrays.copyOf(row, CueSet.SPECTRA + 2 * bands);
            System.arraycopy(row, CueSet.SPECTRA + played.bands(), values[i], CueSet.SPECTRA + bands, bands);
        }
        return new CueSet(played.directions(), values, learned.centres(), played.warnings());
    }

    private static double meanDifference(CueSet learned, CueSet heard) {
        double sum = 0;
        for (int i = 0; i < heard.values().length; i++) {
            double[] nearest = learned.values()[
                    learned.directions().nearest(heard.directions().get(i))];
            for (int cue = CueSet.SPECTRA; cue < nearest.length; cue++) {
                sum += nearest[cue] - heard.values()[i][cue];
            }
        }
        return sum / (2.0 * heard.values().length * heard.bands());
    }

    private static void raise(double[][] values, double decibels) {
        for (double[] row : values) {
            for (int cue = CueSet.SPECTRA; cue < row.length; cue++) {
                row[cue] += decibels;
            }
        }
    }
}
