package org.earshot.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.earshot.sphere.PaperTargets;
import org.earshot.testing.Drawings;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole path of a fit, from dropped files to the report, for listeners whose names would do harm if they ran. */
class FitIT extends DashboardCase {
    private static final String MARKUP = "<img src=x onerror=console.error(1)>";
    private static final String FORMULA = "=1+1";

    @Test
    void fromDroppedFilesToTheReport(@TempDir Path desk) throws IOException {
        visit("");
        browser.awaitText("h2", "No runs yet");
        browser.drop(".welcome", hrtfs(desk), trials(desk));
        browser.awaitText(".launch", "Ready to start");
        assertThat(browser.texts("[data-option=hrtf] .tally span")).contains("2 files");
        assertThat(browser.texts("[data-grid=overview] tbody tr"))
                .hasSize(2)
                .anyMatch(row -> row.startsWith(FORMULA) && row.contains(FORMULA + ".sofa"));

        browser.press("Start run");
        awaitBadge("done");
        browser.awaitText("[data-grid=fits] td", MARKUP);
        assertCleanPage();
        browser.find("[data-grid=fits] a[download$=csv]").click();
        assertThat(browser.downloaded("fits.csv")).contains(MARKUP, "'" + FORMULA).doesNotContain("\n" + FORMULA);

        String report = browser.find("a[href$='report.html']").getDomProperty("href");
        browser.press(MARKUP);
        checkParticipantPage();
        browser.open(browser.driver().getCurrentUrl());
        checkParticipantPage();

        browser.open(report);
        browser.find("[data-figure=responses] svg");
        assertThat(browser.texts("td")).contains(MARKUP, FORMULA);
        assertCleanPage();
    }

    private void checkParticipantPage() {
        browser.awaitText("h1", MARKUP);
        for (String figure : List.of("surface", "convergence", "responses", "worst_trials")) {
            browser.find("[data-figure=" + figure + "] svg");
        }
        assertThat(browser.all("[data-figure=responses] .field > path")).isNotEmpty();
        int nll = browser.texts("[data-grid=trials] th").indexOf("nll") + 1;
        assertThat(browser.texts("[data-grid=trials] td:nth-child(" + nll + ")").stream().map(Double::valueOf))
                .hasSizeGreaterThan(10)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertCleanPage();
    }

    private void assertCleanPage() {
        assertThat(browser.all("main img")).isEmpty();
        assertThat(Drawings.faults(browser)).isEmpty();
    }

    /** One file lies deeper, and beside them is what real folders also hold. */
    private static Path hrtfs(Path desk) throws IOException {
        Path deeper = Files.createDirectories(desk.resolve("hrtf/more"));
        Files.copy(Heads.path(1), deeper.resolveSibling(MARKUP + ".sofa"));
        Files.copy(Heads.path(2), deeper.resolve(FORMULA + ".sofa"));
        Files.writeString(deeper.resolve("._" + FORMULA + ".sofa"), "left by macOS");
        Files.writeString(deeper.resolve("README.md"), "notes");
        return deeper.getParent();
    }

    private static Path trials(Path desk) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("participant,azi_target,ele_target,azi_response,ele_response"));
        for (String participant : List.of(MARKUP, FORMULA)) {
            for (Direction target : PaperTargets.all()) {
                Direction response = Direction.along(
                        target.x() + 0.2 * random.nextGaussian(),
                        target.y() + 0.2 * random.nextGaussian(),
                        target.z() + 0.2 * random.nextGaussian());
                lines.add(participant + "," + angles(target) + "," + angles(response));
            }
        }
        return Files.write(desk.resolve("trials.csv"), lines);
    }

    private static String angles(Direction direction) {
        return Numbers.fixed(direction.azimuth(), 1) + "," + Numbers.fixed(direction.elevation(), 1);
    }
}
