package org.earshot.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class EarshotTest {
    @TempDir
    static Path folder;

    private static Earshot earshot;
    private static Path hrtf;
    private static Path trials;

    @BeforeAll
    static void simulateAListener() throws Exception {
        earshot = Earshot.start(2, false);
        hrtf = Files.copy(
                Heads.path(1), Files.createDirectory(folder.resolve("hrtfs")).resolve("S1_head.sofa"));
        Result simulated = earshot.simulate(
                        small(hrtf).with("participant", "S1").with("sigma_spectral", 4))
                .await();
        trials = Files.writeString(folder.resolve("trials.csv"), simulated.csv());
    }

    @AfterAll
    static void stop() {
        earshot.close();
    }

    private static Options small(Object hrtfs) {
        return Options.of("hrtf", hrtfs).with("grid", 500);
    }

    private static Options study() {
        return small(hrtf.getParent()).with("trials", trials);
    }

    /** It takes many minutes. */
    private static Options endless() {
        return study().with("samples", 1_000_000).with("joint", true).with("interpolation", "all");
    }

    @Test
    void aFitsTableGivesItsLikelihoodBack() throws Exception {
        Result fits = earshot.fit(study()).await();
        assertThat(fits.rows()).isOne();
        assertThat(fits.failures()).isEmpty();
        assertThat(fits.columns()).contains("sigma_spectral", "sigma_prior", "sigma_motor");
        assertThat(fits.text(0, "hrtf")).isEqualTo("S1_head.sofa");
        assertThatIllegalArgumentException().isThrownBy(() -> fits.number(0, "hrtf"));

        Options fitted = study().with("hrtf", folder + "/**/{participant}_*.sofa")
                .with("parameters", Files.writeString(folder.resolve("fits.csv"), fits.csv()));
        double nll = earshot.likelihood(fitted).await().number(0, "nll");
        assertThat(nll).isCloseTo(fits.number(0, "nll"), within(2.0));
        assertThat(earshot.likelihood(fitted.with("sigma_prior", 3)).await().number(0, "nll"))
                .isGreaterThan(nll + 10);
    }

    @Test
    void aFileMayBeRewrittenBetweenComputations() throws Exception {
        Path candidate = Files.copy(Heads.path(1), folder.resolve("candidate.sofa"));
        Options options = small(hrtf).with("stimulus", candidate);
        Result first = earshot.simulate(options).await();
        assertThat(first.warnings()).anyMatch(warning -> warning.contains("group means"));
        assertThat(earshot.simulate(options).await().csv()).isEqualTo(first.csv());
        Files.copy(Heads.path(2), candidate, StandardCopyOption.REPLACE_EXISTING);
        assertThat(earshot.simulate(options).await().csv()).isNotEqualTo(first.csv());
    }

    @Test
    void progressIsHeardEvenAfterTheListenerThrowsAndCancellingFreesTheThreads() throws Exception {
        CountDownLatch reports = new CountDownLatch(2);
        Computation fit = earshot.fit(endless()).onProgress(progress -> {
            if (progress.fraction() >= 0 && progress.fraction() < 1) {
                reports.countDown();
            }
            if (reports.getCount() == 1) {
                throw new IllegalStateException("thrown on purpose");
            }
        });
        reports.await();
        fit.cancel();
        assertThatThrownBy(fit::await).isInstanceOf(CancellationException.class);
        assertThat(earshot.simulate(small(hrtf)).await().rows()).isEqualTo(99);
    }

    @Test
    void closingLeavesNobodyWaiting() {
        Earshot other = Earshot.start(1, false);
        Computation fit = other.fit(endless());
        other.close();
        assertThatThrownBy(fit::await).isInstanceOf(CancellationException.class);
        assertThatIllegalStateException().isThrownBy(() -> other.fit(study()));
    }

    @Test
    void loadingSaysWhatAFileHolds() throws Exception {
        Input head = Earshot.load(hrtf);
        assertThat(head.kind()).isEqualTo("hrtf");
        assertThat(head.summary()).containsEntry("sample_rate", 44_100L);
        assertThat(Earshot.load(trials).summary())
                .containsEntry("trials", 99)
                .containsEntry("participants", List.of("S1"));
        assertThat(earshot.simulate(small(head).with("summary", true).with("repetitions", 2))
                        .await()
                        .columns())
                .contains("quadrant_error");
    }

    @Test
    void badInputIsExplained() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.sofa"), "");
        assertRefused("gone.sofa: there is no such file", () -> Earshot.load(folder.resolve("gone.sofa")));
        assertRefused("broken.sofa", () -> Earshot.load(broken));
        assertRefused("broken.sofa", () -> earshot.simulate(small(broken)).await());
        assertRefused("no option 'sigma-prior'", () -> earshot.fit(study().with("sigma-prior", 20)));
        assertRefused("--sigma-prior takes", () -> earshot.fit(study().with("sigma_prior", Double.NaN)));
        assertRefused("TRIALS is missing", () -> earshot.fit(small(hrtf)));
        assertRefused("no such file", () -> earshot.fit(study().with("prior", Path.of("uniform"))));
        assertThatIllegalArgumentException().isThrownBy(() -> study().with("joint"));
        assertThatIllegalArgumentException().isThrownBy(() -> study().with("participant", List.of()));
        assertThatIllegalArgumentException().isThrownBy(() -> study().with("target", new double[] {0, 0}));
    }

    private static void assertRefused(String words, ThrowingCallable call) {
        assertThatThrownBy(call)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        EarshotException.class, e -> assertThat(e.isBadInput()).isTrue());
    }
}
