package org.earshot.command.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.command.Call.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.earshot.command.Call;
import org.earshot.table.Table;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each addition to the paper's listener is simulated, recovered, and chosen by BIC only where it is there. */
class RicherListenersTest {
    private static final double SPECTRAL_NOISE = 6;

    /** What Kass and Raftery call very strong evidence. */
    private static final double VERY_STRONG = 10;

    @TempDir
    Path folder;

    /** Each margin is about three standard errors of an estimate from 396 trials. */
    @ParameterizedTest
    @CsvSource({"lapse, 0.15, 0.06", "bias_lateral, 5, 1.5", "bias_elevation, -8, 3", "prior_centre, 25, 9"})
    void aParameterIsRecoveredAndPaysItsWayOnlyWhereItIsThere(String parameter, double truth, double margin) {
        Path with = trials(call -> call.with(parameter, truth));
        Table freed = fit(with).with("free", parameter).table();
        assertThat(freed.number(0, parameter)).isCloseTo(truth, within(margin));
        assertThat(bic(freed)).isLessThan(bic(fit(with).table()) - VERY_STRONG);

        Path without = trials(call -> call);
        Table idle = fit(without).with("free", parameter).table();
        assertThat(idle.number(0, parameter)).isCloseTo(0, within(margin));
        assertThat(bic(idle)).isGreaterThan(bic(fit(without).table()));
    }

    @Test
    void aFixedParameterIsUsedAndNotCounted() {
        Table fixed = fit(trials(call -> call.with("bias_lateral", 5)))
                .with("bias_lateral", 5)
                .table();
        assertThat(fixed.number(0, "bias_lateral")).isEqualTo(5);
        assertThat(fixed.number(0, "sigma_motor")).isCloseTo(8, within(1.0));
        assertThat(bic(fixed)).isCloseTo(3 * Math.log(396) + 2 * fixed.number(0, "nll"), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"band_weights", "source"})
    void aFileIsPreferredOnlyWhereItWasUsed(String option) throws IOException {
        Path file = file(option);
        Table used = compare(trials(call -> call.files(option, file)), option, file);
        assertThat(cells(used, "variant")).containsExactly("SHMAX", "SHMAX+" + option);
        assertThat(used.number(0, "delta_bic")).isGreaterThan(used.number(1, "delta_bic") + VERY_STRONG);
        Table unused = compare(trials(call -> call), option, file);
        assertThat(unused.number(1, "delta_bic")).isGreaterThan(unused.number(0, "delta_bic") + VERY_STRONG);
    }

    @ParameterizedTest
    @ValueSource(strings = {"band_weights", "source"})
    void withTheRightFileSpectralNoiseIsRecovered(String option) throws IOException {
        Path file = file(option);
        Table fit = fit(trials(call -> call.files(option, file)))
                .files(option, file)
                .table();
        assertThat(fit.number(0, "sigma_spectral")).isCloseTo(SPECTRAL_NOISE, within(1.0));
    }

    @Test
    void recoverFindsAllFourTogether() {
        Table table = Call.of("recover")
                .files("hrtf", Heads.path(1))
                .with("sigma_spectral", SPECTRAL_NOISE)
                .with("sigma_prior", 25)
                .with("sigma_motor", 8)
                .with("free", "lapse,bias_lateral,bias_elevation,prior_centre")
                .with("sets", 6)
                .with("precision", 2)
                .with("repetitions", 12)
                .table();
        assertThat(cells(table, "parameter"))
                .containsExactlyInAnyOrder("lapse", "bias_lateral", "bias_elevation", "prior_centre");
        assertThat(Arrays.stream(table.column("r").numbers())).allMatch(r -> r > 0.8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"band_weights", "source"})
    void recoverTellsListenersWithAFileFromThoseWithout(String option) throws IOException {
        Table table = Call.of("recover")
                .files("hrtf", Heads.path(1))
                .with("vary", option)
                .with("precision", 2)
                .files(option, file(option))
                .with("sigma_prior", 25)
                .with("sigma_motor", 8)
                .with("sets", 1)
                .with("repetitions", 12)
                .table();
        assertThat(table.column("picked_by_bic").numbers()).containsExactly(100, 100);
    }

    private Path trials(UnaryOperator<Call> change) {
        Call plain = Call.of("simulate")
                .files("hrtf", Heads.path(1))
                .with("sigma_spectral", SPECTRAL_NOISE)
                .with("sigma_prior", 25)
                .with("sigma_motor", 8)
                .with("repetitions", 12);
        Call changed = change.apply(plain);
        return changed.saveAs(folder.resolve(changed.equals(plain) ? "plain.csv" : "richer.csv"));
    }

    private static Call fit(Path trials) {
        return on("fit", trials).with("joint", true);
    }

    private static Table compare(Path trials, String option, Path file) {
        return on("compare", trials)
                .with("vary", option)
                .with("precision", 2)
                .files(option, file)
                .table();
    }

    private static Call on(String command, Path trials) {
        return Call.of(command).files("trials", trials).files("hrtf", Heads.path(1));
    }

    private static double bic(Table fit) {
        return fit.number(0, "bic");
    }

    /** A listener who attends to the bands below 6 kHz, or a click with a dull tail. */
    private Path file(String option) throws IOException {
        if (option.equals("band_weights")) {
            return Files.writeString(folder.resolve("weights.csv"), "weight\n" + "1.5\n".repeat(18) + "0\n".repeat(10));
        }
        ByteBuffer samples = ByteBuffer.allocate(2 * 64);
        for (double sample = 30_000; samples.hasRemaining(); sample *= 0.6) {
            samples.putShort((short) sample);
        }
        Path wav = folder.resolve("dull.wav");
        AudioFormat format = new AudioFormat(44_100, 16, 1, true, true);
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(samples.array()), format, 64),
                AudioFileFormat.Type.WAVE,
                wav.toFile());
        return wav;
    }
}
