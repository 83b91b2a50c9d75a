package org.earshot.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.earshot.sphere.PaperTargets;
import org.earshot.testing.Drawings;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The whole path of a fit, from dropped files to the report, for listeners whose names would do harm if they ran. */
class DashboardFitIT extends DashboardCase {
    private static final String MARKUP = "<img src=x onerror=console.error(1)>";
    private static final String FORMULA = "=1+1";

    @Test
    void fromDroppedFilesToTheReport(@TempDir Path desk) throws IOException {
        visit("");
        browser.awaitText("h2", "No runs yet");
        browser.drop(".welcome", hrtfs(desk), trials(desk, MARKUP, FORMULA));
        browser.press("Advanced settings");
        browser.find("[data-option=grid] input[type=text]").sendKeys("500");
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
        assertThat(browser.downloaded("fits.csv"))
                .contains(MARKUP, "'" + FORMULA)
                .doesNotContain("\n" + FORMULA);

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

    @Test
    void aFinishedFitTakesMoreParticipantsAndAnotherPrecision(@TempDir Path desk) throws IOException {
        String run = visitNewRun(smallFit(trials(desk, "S1"), 1));
        awaitBadge("done");
        browser.press("Add participants");
        browser.drop("dialog [data-option=trials] .drop", trials(desk, "S1", "S2"));
        browser.drop("dialog [data-option=hrtf] .drop", Heads.path(2));
        browser.awaitText("dialog [data-option=trials] .files", "participants 2");
        browser.awaitText("dialog [data-option=hrtf] .files", "directions");
        browser.press("Add");
        browser.awaitText("[data-grid=fits] td", "S2");

        browser.press("Precision");
        browser.find("dialog input").sendKeys(Keys.chord(Keys.CONTROL, "a"), "3", Keys.ENTER);
        server.api().await(run, json -> json.at("/options/precision/0").asText().equals("3"));
    }

    @Test
    void aFinishedParticipantNeedNotWaitForTheOthers(@TempDir Path desk) throws IOException {
        String run = server.api().start(smallFit(trials(desk, "S1", "S2"), 1, 2));
        server.api().post(run + "/pause?participant=S2").expect(200);
        visit(run.substring("/api/".length()) + "/participants/S1");
        awaitBadge("done");
        browser.find("[data-figure=surface] svg");
        browser.find("[data-figure=responses] svg");
        assertThat(server.api().get(run).json().path("state").asText()).isNotEqualTo("done");
    }

    private String smallFit(Path trials, int... heads) {
        String hrtfs = IntStream.of(heads)
                .mapToObj(seed -> "'" + server.api().upload(Heads.path(seed)) + "'")
                .collect(Collectors.joining(","));
        return "{'kind': 'fit', 'grid': 500, 'trials': '" + server.api().upload(trials) + "', 'hrtf': [" + hrtfs + "]}";
    }

    private void checkParticipantPage() {
        browser.awaitText("h1", MARKUP);
        for (String figure : List.of("surface", "convergence", "responses", "worst_trials")) {
            browser.find("[data-figure=" + figure + "] svg");
        }
        assertThat(browser.all("[data-figure=responses] .field > path")).isNotEmpty();
        int nll = browser.texts("[data-grid=trials] th").indexOf("nll") + 1;
        assertThat(browser.texts("[data-grid=trials] td:nth-child(" + nll + ")").stream()
                        .map(Double::valueOf))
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

    private static Path trials(Path desk, String... participants) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("participant,azi_target,ele_target,azi_response,ele_response"));
        for (String participant : participants) {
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
