package org.earshot.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.earshot.cues.SignalMeasures;
import org.earshot.formats.sofa.SofaReader;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.statistics.Mean;
import org.earshot.work.Derivation;
import org.earshot.work.NamedFile;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The test of task 2, upsampling, in the Listener Acoustic Personalisation (LAP) challenge of 2024. Each array has a value
 * for each of the original's directions, and a score is its mean.
 *
 * @param itd the absolute difference in µs
 * @param ild the absolute difference in dB
 * @param lsd the RMS over frequency of the level difference in dB, averaged over the ears; no gain is taken out
 */
public record UpsamplingScore(Directions directions, double[] itd, double[] ild, double[] lsd, List<String> warnings) {
    /** An HRTF passes while each score is below its limit. */
    public enum Limit {
        LSD("lsd", "dB", 7.4),
        ITD("itd_difference", "µs", 100),
        ILD("ild_difference", "dB", 4.4);

        public final String column;
        public final String unit;
        public final double value;

        Limit(String column, String unit, double value) {
            this.column = column;
            this.unit = unit;
            this.value = value;
        }
    }

    public double[] byDirection(Limit limit) {
        return switch (limit) {
            case ITD -> itd;
            case ILD -> ild;
            case LSD -> lsd;
        };
    }

    public double score(Limit limit) {
        return Mean.of(byDirection(limit)).value();
    }

    public List<Limit> broken() {
        return Arrays.stream(Limit.values())
                .filter(limit -> !(score(limit) < limit.value))
                .toList();
    }

    /** @param distance in metres, where a file has several; the farthest if absent */
    public record Compute(
            NamedFile original,
            NamedFile processed,
            @Nullable Double distance) implements Task<UpsamplingScore> {
        /** The challenge rounds azimuths and elevations to hundredths of a degree, and then wants them equal. */
        private static final double SAME_DIRECTION = 0.015;

        @Override
        public UpsamplingScore run(Workspace workspace) {
            SignalMeasures was = original.naming(() -> workspace.get(new Measured(original.hash(), distance)));
            SignalMeasures is = processed.naming(() -> new Measured(processed.hash(), distance).derive(workspace));
            int[] match = processed.naming(() -> match(was, is));

            List<String> warnings = new ArrayList<>();
            was.warnings().forEach(warning -> warnings.add(original.name() + ": " + warning));
            is.warnings().forEach(warning -> warnings.add(processed.name() + ": " + warning));
            if (IntStream.range(0, match.length).anyMatch(i -> was.delays()[i] != is.delays()[match[i]])) {
                warnings.add(processed.name() + ": its Data.Delay differs from the original's, and the challenge's ITD"
                        + " ignores Data.Delay; put the delays into the impulse responses");
            }
            return new UpsamplingScore(
                    was.directions(),
                    each(match, i -> 1e6 * Math.abs(was.itd()[i] - is.itd()[match[i]])),
                    each(match, i -> Math.abs(was.ild()[i] - is.ild()[match[i]])),
                    each(match, i -> distortion(was.levels()[i], is.levels()[match[i]])),
                    warnings);
        }

        @Override
        public Class<UpsamplingScore> resultType() {
            return UpsamplingScore.class;
        }

        /** The challenge gives no score in any of the cases that this refuses. */
        private static int[] match(SignalMeasures was, SignalMeasures is) {
            if (was.sampleRate() != is.sampleRate() || was.length() != is.length()) {
                throw new InputException("it has " + shape(is) + " and the original has " + shape(was)
                        + ", but the challenge compares them bin by bin; make them alike, or leave --preset out");
            }
            List<Direction> wanted = was.directions().toList();
            int[] match = wanted.stream().mapToInt(is.directions()::nearest).toArray();
            int[] lacking = IntStream.range(0, match.length)
                    .filter(i -> wanted.get(i).angleTo(is.directions().get(match[i])) > SAME_DIRECTION)
                    .toArray();
            if (lacking.length > 0) {
                Direction first = wanted.get(lacking[0]);
                throw new InputException("it lacks " + lacking.length + " of the original's " + match.length
                        + " directions, such as azimuth " + Numbers.fixed(first.azimuth(), 2) + "°, elevation "
                        + Numbers.fixed(first.elevation(), 2) + "°, and the challenge scores them all; give it the"
                        + " original's directions, or leave --preset out");
            }
            return match;
        }

        private static String shape(SignalMeasures measures) {
            return measures.length() + " samples at " + Numbers.brief(measures.sampleRate()) + " Hz";
        }

        private static double[] each(int[] match, IntToDoubleFunction value) {
            return IntStream.range(0, match.length).mapToDouble(value).toArray();
        }

        private static double distortion(double[][] was, double[][] is) {
            return LogSpectra.distortion(was, is, new double[2][was[0].length]);
        }
    }

    /** Fails if the file cannot serve as an original, and otherwise counts its directions. */
    public record CheckOriginal(
            NamedFile original, @Nullable Double distance) implements Task<Integer> {
        @Override
        public Integer run(Workspace workspace) {
            return original.naming(() -> workspace.get(new Measured(original.hash(), distance)))
                    .directions()
                    .size();
        }

        @Override
        public Class<Integer> resultType() {
            return Integer.class;
        }
    }

    /** An original serves many scores. */
    record Measured(String hash, @Nullable Double distance) implements Derivation<SignalMeasures> {
        @Override
        public SignalMeasures derive(Workspace workspace) {
            return SignalMeasures.of(SofaReader.read(workspace.file(hash), distance));
        }

        @Override
        public Class<SignalMeasures> type() {
            return SignalMeasures.class;
        }

        @Override
        public long bytes(SignalMeasures measures) {
            return measures.bytes();
        }

        @Override
        public boolean durable() {
            return false;
        }
    }
}
