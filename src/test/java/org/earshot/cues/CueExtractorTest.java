package org.earshot.cues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class CueExtractorTest {
    private static final Hrtf HEAD = SyntheticHead.of(1, Directions.fibonacci(60));
    private static final CueSet CUES = cues(HEAD);

    @Property(tries = 30, seed = "1")
    void aBandLevelIsThatOfTheDefinition(
            @ForAll @IntRange(min = 1, max = 3000) int taps, @ForAll @IntRange(min = 50, max = 18_000) int centre) {
        double rate = 44_100;
        double[] response = noise(taps, taps);
        double pole = Math.exp(-6.4 * (24.7 + centre / 9.265) / rate);
        Complex turn = new Complex(0, 2 * Math.PI * centre / rate).exp().multiply(pole);
        Complex[] state = {Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO};
        double sum = 0;
        for (double sample : Arrays.copyOf(response, Math.max(taps, 2205))) {
            Complex signal = new Complex(sample);
            for (int stage = 0; stage < 4; stage++) {
                signal = signal.multiply(1 - pole).add(turn.multiply(state[stage]));
                state[stage] = signal;
            }
            sum += Math.max(2 * signal.getReal(), 0);
        }
        Gammatone band = new Gammatone(centre, rate, taps);
        double[][] besideAShorterOne = new double[taps][];
        Arrays.setAll(besideAShorterOne, t -> new double[] {t == 0 ? 1 : 0, response[t]});
        assertThat(band.levels(besideAShorterOne, new int[] {1, taps})[1])
                .isCloseTo(10 * Math.log10(sum / 2205), within(1e-4));
    }

    @Property(tries = 20, seed = "2")
    void theLagOfADelayedClickIsFound(
            @ForAll @IntRange(min = 200, max = 300) int taps, @ForAll @IntRange(min = -35, max = 35) int lag) {
        double[] left = new double[taps];
        double[] right = new double[taps];
        left[40 + lag] = 0.1;
        right[40] = 1;
        assertThat(new TimeDifference(44_100, taps).lag(left, right)).isEqualTo(lag);
    }

    @Test
    void theSyntheticHeadHearsTheLeftOnTheLeftAndIsAnIndividual() {
        double[] left = CUES.values()[CUES.directions().nearest(Direction.of(90, 0))];
        assertThat(left[CueSet.ITD]).isBetween(TimeDifference.cue(-800e-6), TimeDifference.cue(-500e-6));
        assertThat(left[CueSet.ILD]).isBetween(10.0, 30.0);
        assertThat(CUES.warnings()).isEmpty();
        assertThat(worstSpectralDifference(CUES, cues(SyntheticHead.of(2, HEAD.directions()))))
                .isGreaterThan(2);
    }

    @Test
    void gradientsAreTheRisesBetweenBands() {
        CueSet levels = new CueSet(
                null, new double[][] {{1, 2, -30, -28, -29, -20, -25, -21}}, new double[] {100, 400, 1600}, List.of());
        assertThat(levels.as(CueKind.GRADIENT).values()[0]).containsExactly(1, 2, 2, 0, 0, 4);
        assertThat(levels.as(CueKind.GRADIENT).centres()).containsExactly(200, 800);
    }

    @Test
    void bandsAboveHalfTheSamplingRateAreDropped() {
        CueSet cues = cues(Hrtf.of(HEAD.directions(), 24_000, HEAD.left(), HEAD.right()));
        assertThat(cues.bands()).isEqualTo(24);
        assertThat(cues.warnings()).singleElement().asString().startsWith("4 of the 28 bands were dropped");
    }

    @Test
    void swappedEarsAndARemovedItdAreWarnedOf() {
        assertThat(cues(Hrtf.of(HEAD.directions(), 44_100, HEAD.right(), HEAD.left()))
                        .warnings())
                .singleElement()
                .asString()
                .contains("mirrored");
        assertThat(cues(Hrtf.of(HEAD.directions(), 44_100, HEAD.left(), HEAD.left()))
                        .warnings())
                .singleElement()
                .asString()
                .contains("seems to have been removed");
    }

    @Test
    void aDtfForgetsWhatAllDirectionsShare() {
        Hrtf coloured = filtered(response -> echo(response, 0.7, 3));
        CueSettings dtf = new CueSettings(CueKind.AMPLITUDE, 700, 18_000, null, true, null);
        assertThat(worstSpectralDifference(CUES, cues(coloured))).isGreaterThan(3);
        assertThat(worstSpectralDifference(CueExtractor.cues(HEAD, dtf, null), CueExtractor.cues(coloured, dtf, null)))
                .isLessThan(0.05);
    }

    @Test
    void aClickAtAnyRateIsAFlatSource() {
        float[] click = new float[500];
        click[123] = 0.3f;
        CueSet heard = CueExtractor.cues(HEAD, CueSettings.DEFAULT, Source.of(new float[][] {click}, 48_000));
        for (int i = 0; i < heard.values().length; i++) {
            assertThat(heard.values()[i]).containsExactly(CUES.values()[i], within(1e-6));
        }
    }

    @Test
    void aLongNoiseActsAsTheFilterThatColouredIt() {
        double[] samples = echo(noise(1_500_000, 1), 0.8, 1);
        float[] channel = new float[samples.length];
        for (int t = 0; t < channel.length; t++) {
            channel[t] = (float) samples[t];
        }
        CueSet heard = CueExtractor.cues(HEAD, CueSettings.DEFAULT, Source.of(new float[][] {channel}, 44_100));
        double[] expected = cues(filtered(response -> echo(response, 0.8, 1))).values()[0];
        double offset = heard.values()[0][15] - expected[15];
        for (int cue = CueSet.SPECTRA; cue < expected.length; cue++) {
            assertThat(heard.values()[0][cue] - offset).isCloseTo(expected[cue], within(0.3));
        }
        assertThat(worstSpectralDifference(CUES, heard)).isGreaterThan(2);
    }

    private static CueSet cues(Hrtf hrtf) {
        return CueExtractor.cues(hrtf, CueSettings.DEFAULT, null);
    }

    private static Hrtf filtered(UnaryOperator<double[]> filter) {
        return Hrtf.of(
                HEAD.directions(),
                HEAD.sampleRate(),
                Arrays.stream(HEAD.left()).map(filter).toArray(double[][]::new),
                Arrays.stream(HEAD.right()).map(filter).toArray(double[][]::new));
    }

    private static double[] echo(double[] signal, double gain, int delay) {
        double[] sum = Arrays.copyOf(signal, signal.length + delay);
        for (int t = 0; t < signal.length; t++) {
            sum[t + delay] += gain * signal[t];
        }
        return sum;
    }

    private static double[] noise(int samples, long seed) {
        Random random = new Random(seed);
        double[] noise = new double[samples];
        Arrays.setAll(noise, t -> random.nextGaussian());
        return noise;
    }

    private static double worstSpectralDifference(CueSet a, CueSet b) {
        double worst = 0;
        for (int i = 0; i < a.values().length; i++) {
            for (int cue = CueSet.SPECTRA; cue < a.values()[i].length; cue++) {
                worst = Math.max(worst, Math.abs(a.values()[i][cue] - b.values()[i][cue]));
            }
        }
        return worst;
    }
}
