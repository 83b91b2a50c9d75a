package org.earshot.command.listeners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.earshot.command.Call;
import org.earshot.command.Outcome;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrialSourcesTest {
    private static final int RATE = 48_000;

    @TempDir
    Path folder;

    private Path lowPass;
    private Path hrtf;

    /** A windowed sinc that ends at 4 kHz. */
    @BeforeEach
    void writeTheSound() throws IOException {
        hrtf = SharedData.path("inputs/more/clean.sofa");
        ByteBuffer samples = ByteBuffer.allocate(2 * 512).order(ByteOrder.LITTLE_ENDIAN);
        for (int t = 0; t < 512; t++) {
            double phase = 2 * Math.PI * 4000 * (t - 255.5) / RATE;
            samples.putShort((short)
                    Math.round(30_000 * Math.sin(phase) / phase * Math.pow(Math.sin(Math.PI * t / 511), 2)));
        }
        lowPass = folder.resolve("noise_lowpass.wav");
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(samples.array()), new AudioFormat(RATE, 16, 1, true, false), 512),
                AudioFileFormat.Type.WAVE,
                lowPass.toFile());
    }

    /** The clean trials, in turn with these two sounds. */
    private Call onTrials(String command, String first, String second) throws IOException {
        List<String> lines = Files.readAllLines(SharedData.path("inputs/more/clean.csv"));
        List<String> marked = IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i) + "," + (i == 0 ? "sound" : i % 2 == 1 ? first : second))
                .toList();
        return Call.of(command)
                .files("trials", Files.write(Files.createTempFile(folder, "trials", ".csv"), marked))
                .files("hrtf", hrtf)
                .with("interpolation", "barycentric")
                .with("grid", 300)
                .with("samples", 200);
    }

    @Test
    void eachTrialIsHeardWithItsOwnSound() throws IOException {
        Call call = onTrials("likelihood", "flat", "lowpass");
        Call mixed = call.files("source", lowPass).with("source_column", "sound");
        double flat = call.with("where", "sound=flat").table().number(0, "nll");
        double muffled = call.with("where", "sound=lowpass")
                .files("source", lowPass)
                .table()
                .number(0, "nll");
        assertThat(mixed.with("where", "sound=flat").table().number(0, "nll")).isEqualTo(flat);
        assertThat(mixed.with("where", "sound=lowpass").table().number(0, "nll"))
                .isEqualTo(muffled)
                .isNotEqualTo(call.with("where", "sound=lowpass").table().number(0, "nll"));
        Outcome outcome = mixed.run();
        assertThat(outcome.main().number(0, "nll")).isCloseTo(flat + muffled, within(1e-6));
        assertThat(outcome.warnings()).anyMatch(w -> w.contains("noise_lowpass.wav") && w.contains("still trusts"));
        assertThat(mixed.warnings()).as("the column is not pooled").isEmpty();
    }

    @Test
    void whatIsMissingOrTooMuchIsNamed() throws IOException {
        Call call = onTrials("likelihood", "flat", "highpass");
        assertThatThrownBy(call.with("source_column", "sound")::run).hasMessageContaining("with --source");
        assertThatThrownBy(call.files("source", lowPass, lowPass)::run).hasMessageContaining("with --source-column");
        assertThat(call.files("source", lowPass)
                        .with("source_column", "sound")
                        .run()
                        .failures())
                .singleElement()
                .asString()
                .contains("no sound is called 'highpass', the source in row 3");
    }

    @Test
    void theRangeThatTheWarningOffersSilencesIt() {
        Call cues = Call.of("cues").files("hrtf", hrtf).files("source", lowPass);
        String warning = cues.run().warnings().get(0);
        assertThat(warning).contains("more than 20 dB down in 14 of the 28 bands");
        Outcome narrow = cues.with("band_range", warning.replaceFirst(".*--band-range (\\S+).*", "$1"))
                .run();
        assertThat(narrow.warnings()).isEmpty();
        assertThat(narrow.tables().get(1).rows()).isEqualTo(14);
    }
}
