package org.earshot.study;

import static org.earshot.cues.SignalMeasures.HIGHEST_HZ;
import static org.earshot.cues.SignalMeasures.LOWEST_HZ;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.cues.CueSet;
import org.earshot.cues.CueSettings;
import org.earshot.cues.MeasuredCues;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.formats.sofa.SofaReader;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.statistics.Mean;
import org.earshot.work.Derivation;
import org.earshot.work.NamedFile;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Compares each target's nearest direction in one HRTF with that in another. Log-spectral distortion is the RMS of the
 * level differences over the original's DFT bins from 20 Hz to 20 kHz, averaged over ears and targets.
 */
public record CompareAcoustics(NamedFile original, NamedFile processed, CueSettings settings, Directions targets)
        implements Task<AcousticDifference> {
    /** Longer responses are compared at every second bin, or every third. */
    private static final int MOST_BINS = 512;

    /** The gain between the files is taken where they are measured within this many degrees of each other. */
    private static final double NEAR = 10;

    /** An index among the original's directions, and one among the processed HRTF's. */
    private record Match(int original, int processed) {}

    /** They serve every processed HRTF of one sampling rate. */
    record OriginalSpectra(String hash, @Nullable Double distance, double otherRate) implements Derivation<LogSpectra> {
        @Override
        public LogSpectra derive(Workspace workspace) {
            Hrtf hrtf = SofaReader.read(workspace.file(hash), distance);
            return new LogSpectra(hrtf, frequencies(hrtf, otherRate)).completed();
        }

        @Override
        public Class<LogSpectra> type() {
            return LogSpectra.class;
        }

        @Override
        public long bytes(LogSpectra spectra) {
            return spectra.bytes();
        }

        @Override
        public boolean durable() {
            return false;
        }
    }

    @Override
    public AcousticDifference run(Workspace workspace) {
        CueSet was = cues(original, workspace);
        CueSet is = cues(processed, workspace);
        if (!was.hasFrequencies() || !is.hasFrequencies()) {
            return AcousticDifference.unknown(targets.size());
        }
        Hrtf second = processed.naming(() -> SofaReader.read(workspace.file(processed.hash()), settings.distance()));
        LogSpectra before = original.naming(
                () -> workspace.get(new OriginalSpectra(original.hash(), settings.distance(), second.sampleRate())));
        double[] hertz = before.hertz();
        LogSpectra after = new LogSpectra(second, hertz);
        List<Match> matches = matches(targets, was.directions(), is.directions());
        double[][] gains = gains(overlap(was.directions(), is.directions()), before, after, hertz.length);
        double[][] none = new double[2][hertz.length];
        double[] lsd = matches.stream()
                .mapToDouble(match -> distortion(match, before, after, gains))
                .toArray();
        return new AcousticDifference(
                Mean.of(lsd).value(),
                Mean.of(matches, match -> distortion(match, before, after, none))
                        .value(),
                Mean.of(matches, m -> 1e6 * Math.abs(is.itdSeconds(m.processed) - was.itdSeconds(m.original)))
                        .value(),
                Mean.of(matches, m -> Math.abs(ild(is, m.processed) - ild(was, m.original)))
                        .value(),
                lsd);
    }

    @Override
    public Class<AcousticDifference> resultType() {
        return AcousticDifference.class;
    }

    private CueSet cues(NamedFile file, Workspace workspace) {
        return file.naming(() -> workspace.get(new MeasuredCues(file.hash(), settings).withoutSource()));
    }

    private static double ild(CueSet cues, int direction) {
        return cues.values()[direction][CueSet.ILD];
    }

    private static double[] frequencies(Hrtf first, double otherRate) {
        double nyquist = Math.min(first.sampleRate(), otherRate) / 2;
        double bin = first.sampleRate() / first.length();
        double step = bin * Math.ceil(Math.min(HIGHEST_HZ, nyquist) / bin / MOST_BINS);
        double[] hertz = IntStream.rangeClosed(1, MOST_BINS)
                .mapToDouble(k -> k * step)
                .filter(frequency -> frequency >= LOWEST_HZ && frequency <= HIGHEST_HZ && frequency < nyquist)
                .toArray();
        if (hertz.length == 0) {
            throw new InputException("its responses are too short to have a spectrum");
        }
        return hertz;
    }

    private static List<Match> matches(Directions targets, Directions first, Directions second) {
        return targets.toList().stream()
                .map(target -> new Match(first.nearest(target), second.nearest(target)))
                .toList();
    }

    /** It does not depend on the targets, or a single target would explain its own difference away. */
    private static List<Match> overlap(Directions first, Directions second) {
        List<Match> all = matches(first, first, second);
        List<Match> near = all.stream()
                .filter(m -> first.get(m.original).angleTo(second.get(m.processed)) <= NEAR + Direction.SLACK)
                .toList();
        return near.isEmpty() ? all : near;
    }

    /** The mean level difference: one number, or for directional transfer functions one per ear and frequency. */
    private double[][] gains(List<Match> matches, LogSpectra before, LogSpectra after, int bins) {
        double[][] gains = new double[2][bins];
        for (Match match : matches) {
            for (int ear = 0; ear < 2; ear++) {
                double[] was = before.at(match.original)[ear];
                double[] is = after.at(match.processed)[ear];
                for (int k = 0; k < bins; k++) {
                    gains[ear][k] += (is[k] - was[k]) / matches.size();
                }
            }
        }
        if (!settings.dtf()) {
            double overall = (Mean.of(gains[0]).value() + Mean.of(gains[1]).value()) / 2;
            Arrays.stream(gains).forEach(ear -> Arrays.fill(ear, overall));
        }
        return gains;
    }

    private static double distortion(Match match, LogSpectra before, LogSpectra after, double[][] gains) {
        return LogSpectra.distortion(before.at(match.original), after.at(match.processed), gains);
    }
}
