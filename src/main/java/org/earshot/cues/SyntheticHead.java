package org.earshot.cues;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.work.NamedFile;
import org.hipparchus.util.FastMath;

/**
 * A made-up HRTF, for demonstrations and tests. A sphere gives the ITD (Woodworth) and the head's shadow. The pinna is
 * a resonance, two notches that rise with elevation, a peak for sources above and a shadow for sources behind. The seed
 * decides the size of the head and the tuning of each ear.
 */
public final class SyntheticHead {
    private static final String STAND_IN = "synthetic-";
    private static final double SAMPLE_RATE = 44_100;
    private static final int TAPS = 128;
    private static final double ONSET_SAMPLES = 24;
    private static final double SPEED_OF_SOUND = 343;
    private static final double NEPERS_PER_DB = StrictMath.log(10) / 20;
    private static final int[] ELEVATIONS = {-45, -30, -20, -10, 0, 10, 20, 30, 45, 60, 75};
    private static final int AZIMUTH_STEP = 5;

    /** A peak or notch. Its centre and width are in octaves above 1 kHz, and its height in dB. */
    private record Feature(double centre, double width, double height) {
        double at(double octaves) {
            double distance = (octaves - centre) / width;
            return Math.abs(distance) > 6 ? 0 : height * FastMath.exp(-distance * distance / 2);
        }
    }

    /** @param side 1 for the left ear, −1 for the right */
    private record Ear(int side, double tuning, double sweep, double spacing, double depth) {
        List<Feature> features(Direction source) {
            double near = side * source.y();
            // The features level off towards the lowest ring, so that a template does not overshoot below it.
            double up = source.z() * (source.z() < 0 ? 1 - 0.7 * source.z() * source.z() : 1);
            double notch = tuning + 2.95 + sweep * up - 0.1 * source.x() + 0.06 * near;
            return List.of(
                    new Feature(tuning + 2.0 + 0.1 * source.x(), 0.5, 8 + 5 * source.x()),
                    new Feature(notch, 0.13, -depth * (1 - 0.6 * up)),
                    new Feature(notch + spacing + 0.2 * source.x(), 0.11, -0.8 * depth),
                    new Feature(tuning + 3.0, 0.25, 8 * up),
                    new Feature(tuning + 3.8, 0.3, 9 * source.x()),
                    new Feature(0.2 - 0.5 * up, 0.35, -3 * source.x() - 2 * (1 - up)));
        }
    }

    private final Fourier fourier = new Fourier(2 * TAPS);
    private final double[] octaves = new double[TAPS + 1];
    private final double radius;

    private SyntheticHead(double radius) {
        this.radius = radius;
        Arrays.setAll(octaves, k -> FastMath.log(2, Math.max(k, 0.5) * SAMPLE_RATE / fourier.length() / 1000));
    }

    /** Stands in for a file of this head, so that any worker can take its cues without one. */
    public static NamedFile file(long seed) {
        return new NamedFile("synthetic head " + seed, STAND_IN + seed);
    }

    /** The head that a hash stands in for; empty for the hash of a real file. */
    static Optional<Hrtf> behind(String hash) {
        return hash.startsWith(STAND_IN)
                ? Optional.of(of(Long.parseLong(hash.substring(STAND_IN.length()))))
                : Optional.empty();
    }

    /** On 793 directions: every 5° of azimuth on eleven rings from −45° up, and the zenith. */
    public static Hrtf of(long seed) {
        List<Direction> directions = new ArrayList<>();
        for (int elevation : ELEVATIONS) {
            for (int azimuth = 0; azimuth < 360; azimuth += AZIMUTH_STEP) {
                directions.add(Direction.of(azimuth, elevation));
            }
        }
        directions.add(Direction.of(0, 90));
        return of(seed, Directions.of(directions));
    }

    /** The same head, measured at other directions. */
    public static Hrtf of(long seed, Directions directions) {
        // Neighbouring seeds give java.util.Random nearly the same first number, unless they are spread out.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        SyntheticHead head = new SyntheticHead(between(random, 0.080, 0.095));
        double tuning = between(random, -0.25, 0.25);
        double[][] left = head.responses(ear(1, tuning, random), directions);
        double[][] right = head.responses(ear(-1, tuning, random), directions);
        return Hrtf.of(directions, SAMPLE_RATE, left, right);
    }

    private static Ear ear(int side, double tuning, Random random) {
        return new Ear(
                side,
                tuning + between(random, -0.05, 0.05),
                between(random, 0.35, 0.55),
                between(random, 0.5, 0.75),
                between(random, 16, 24));
    }

    private static double between(Random random, double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private double[][] responses(Ear ear, Directions directions) {
        return directions.toList().stream().map(source -> response(ear, source)).toArray(double[][]::new);
    }

    private double[] response(Ear ear, Direction source) {
        double near = Math.max(-1, Math.min(1, ear.side() * source.y()));
        List<Feature> features = ear.features(source);
        double[] logGain = new double[octaves.length];
        for (int k = 0; k < logGain.length; k++) {
            double decibels = near * (near > 0 ? 7 : 17) * (0.1 + 0.9 / (1 + FastMath.exp(1.5 * (1 - octaves[k]))));
            for (Feature feature : features) {
                decibels += feature.at(octaves[k]);
            }
            logGain[k] = decibels * NEPERS_PER_DB;
        }
        double detour = radius * (near > 0 ? -near : StrictMath.asin(-near));
        double delay = ONSET_SAMPLES + detour / SPEED_OF_SOUND * SAMPLE_RATE;
        return fourier.invert(Filter.minimumPhase(logGain, fourier, delay), TAPS);
    }
}
