package org.earshot.formats.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectraTest {
    @TempDir
    Path folder;

    /** The sketch's responses, padded to a length and moved in time, as bins of a directly summed DFT. */
    private static SofaSketch spectra(int length, int firstBin, int endBin, int start) {
        double[][][] responses = SofaSketch.responses();
        double[][][] real = new double[6][2][endBin - firstBin];
        double[][][] imaginary = new double[6][2][endBin - firstBin];
        for (int row = 0; row < 12; row++) {
            for (int bin = firstBin; bin < endBin; bin++) {
                for (int t = 0; t < 8; t++) {
                    double phase = -2 * Math.PI * bin * (t + start) / length;
                    real[row / 2][row % 2][bin - firstBin] += responses[row / 2][row % 2][t] * Math.cos(phase);
                    imaginary[row / 2][row % 2][bin - firstBin] += responses[row / 2][row % 2][t] * Math.sin(phase);
                }
            }
        }
        return new SofaSketch()
                .without("Data.IR")
                .without("Data.SamplingRate")
                .with("Data.Real", real)
                .with("Data.Imag", imaginary)
                .with(
                        "N",
                        IntStream.range(firstBin, endBin)
                                .mapToDouble(bin -> 48000.0 * bin / length)
                                .toArray());
    }

    private Hrtf read(SofaSketch sketch) throws IOException {
        return SofaReader.read(sketch.write(folder), null);
    }

    @ParameterizedTest
    @CsvSource({"16, 9", "15, 8", "16, 16", "15, 15"})
    void invertsOneAndTwoSidedSpectraOfEvenAndOddLength(int length, int bins) throws IOException {
        Hrtf hrtf = read(spectra(length, 0, bins, 0));
        assertThat(hrtf.sampleRate()).isEqualTo(48000);
        assertThat(hrtf.right(3)).containsExactly(Arrays.copyOf(SofaSketch.responses()[3][1], length), within(1e-9));
        assertThat(hrtf.warnings()).isEmpty();
    }

    @Test
    void fillsInTheBinsThatASimulationLeavesOut() throws IOException {
        Hrtf hrtf = read(spectra(256, 2, 129, 0));
        assertThat(hrtf.left(0)).containsExactly(Arrays.copyOf(SofaSketch.responses()[0][0], 256), within(1e-5));
    }

    @Test
    void delaysResponsesThatWrapAround() throws IOException {
        Hrtf hrtf = read(spectra(256, 0, 129, -10));
        assertThat(Arrays.copyOfRange(hrtf.left(2), 38, 46))
                .containsExactly(SofaSketch.responses()[2][0], within(1e-9));
        assertThat(hrtf.warnings()).singleElement().asString().contains("delayed by 48 samples");
    }

    /** A click that is twice as strong and 0.5 ms earlier at one ear, in a spectrum with this sign of phase. */
    private static SofaSketch clicks(int sign, int louderEar, int bins) {
        double[][][] real = new double[6][2][bins];
        double[][][] imaginary = new double[6][2][bins];
        for (int row = 0; row < 12; row++) {
            boolean louder = row % 2 == louderEar;
            for (int bin = 0; bin < bins; bin++) {
                double phase = sign * 2 * Math.PI * bin * (louder ? 10 : 34) / 128;
                real[row / 2][row % 2][bin] = (louder ? 2 : 1) * Math.cos(phase);
                imaginary[row / 2][row % 2][bin] = (louder ? 2 : 1) * Math.sin(phase);
            }
        }
        return spectra(128, 0, bins, 0).with("Data.Real", real).with("Data.Imag", imaginary);
    }

    @ParameterizedTest
    @CsvSource({"0, 65", "1, 65", "0, 128"})
    void undoesTheOppositeSignOfPhaseWhicheverEarIsLouder(int ear, int bins) throws IOException {
        Hrtf usual = read(clicks(-1, ear, bins));
        Hrtf opposite = read(clicks(1, ear, bins));
        assertThat(usual.warnings()).isEmpty();
        assertThat(opposite.warnings()).singleElement().asString().contains("opposite sign of phase");
        assertThat(opposite.left(0)).containsExactly(usual.left(0), within(1e-9));
        assertThat(opposite.right(0)).containsExactly(usual.right(0), within(1e-9));
    }

    @Test
    void refusesUnevenFrequencies() {
        SofaSketch octaves = spectra(8, 0, 5, 0).with("N", new double[] {1000, 2000, 4000, 8000, 16000});
        assertThatThrownBy(() -> read(octaves)).hasMessageContaining("(1000 to 16000) are not in equal steps");
    }
}
