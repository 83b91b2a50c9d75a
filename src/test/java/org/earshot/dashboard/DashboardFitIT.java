package org.earshot.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        browser.find("[data-option=precision] input").sendKeys("5");
        browser.awaitText(".launch", "Ready to start");
        assertThat(summary()).contains("2 participants", "Grid500", "hrtf/more/README.md");
        assertThat(browser.texts("[data-option=hrtf] .tally span")).contains("2 files");
        assertThat(browser.texts("[data-grid=overview] tbody tr"))
                .hasSize(2)
                .anyMatch(row -> row.startsWith(FORMULA) && row.contains(FORMULA + ".sofa"));

        browser.press("Start run");
        awaitBadge("done");
        browser.awaitText("[data-grid=fits] td", MARKUP);
        browser.awaitText(".finding", "2 fits, as median and range: spectral noise");
        assertThat(browser.texts("[data-grid=fits] th"))
                .contains("Spectral noise (dB)")
                .doesNotContain("warnings");
        browser.find(".answer [data-figure=responses] svg");
        assertCleanPage();
        browser.find("[data-grid=fits] header button").click();
        browser.awaitText("[data-grid=fits] th", "warnings");
        browser.press("Download report");
        assertThat(browser.downloaded("fit-trials.csv-report.html")).contains("2 fits, as median");
        browser.find("[data-grid=fits] a[download$=csv]").click();
        assertThat(browser.downloaded("fits.csv"))
                .contains(MARKUP, "'" + FORMULA)
                .doesNotContain("\n" + FORMULA);

        String report = browser.find("a[href$='report.html'][target]").getDomProperty("href");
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
        browser.drop("dialog [data-option=trials] .drop", trials(desk, "S1"));
        browser.press("Add");
        browser.awaitText("dialog .error", "added nobody");
        browser.drop("dialog [data-option=trials] .drop", Files.move(trials(desk, "S2"), desk.resolve("more.csv")));
        browser.awaitText("dialog .files", "more.csv");
        browser.press("Add");
        browser.awaitText("dialog .error", "S2 would be fitted with S1.sofa");
        browser.drop("dialog [data-option=hrtf] .drop", Files.writeString(desk.resolve("S2.sofa"), "cut short"));
        browser.awaitText("dialog", "1 file refused");
        assertThat(browser.find("dialog .primary").isEnabled()).isFalse();
        expectFailedRequests();
        browser.drop("dialog [data-option=hrtf] .drop", Heads.path(2));

        browser.awaitText("dialog [data-option=hrtf] .files", "directions");
        browser.press("Add");
        browser.awaitText("[data-grid=fits] td", "S2");
        assertThat(browser.texts("[data-grid=fits] td:first-child")).containsExactly("S1", "S2");
        JsonNode results = server.api().get(run + "/results").json();
        JsonNode finished = server.api().get(run + "/finished-fits").json();
        for (String column : List.of("nll", "sigma_spectral", "sigma_motor")) {
            assertThat(finished.at("/1/" + column).asDouble())
                    .as(column)
                    .isCloseTo(results.at("/1/" + column).asDouble(), within(0.006));
        }

        browser.press("Precision");
        browser.press("Apply");
        browser.awaitText("dialog .error", "the precision that the run has");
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

    @Test
    void aRowLeadsToItsOwnConditionAndAStudysListenerSeesOnlyTheirRows(@TempDir Path desk) throws IOException {
        List<String> lines = Files.readAllLines(trials(desk, "quiet", "noisy"));
        Path table = Files.write(
                desk.resolve("trials.csv"),
                lines.stream()
                        .map(line -> line.startsWith("participant")
                                ? line.replace("participant", "participant,condition")
                                : "S1," + line)
                        .toList());
        visitNewRun(smallFit(table, 1).replace("{", "{'by': 'condition', 'joint': true, "));
        browser.find("[data-grid=fits] tr:nth-child(2) a").click();
        browser.awaitText(".whose", "noisy");
        browser.awaitText(".tabs [aria-current]", "noisy");
        browser.find("[data-figure=responses] button:enabled").click();
        assertThat(browser.downloaded("responses-S1-noisy_SHMAX_joint.svg"))
                .contains(">Responses over the predicted density<", ">S1, noisy, SHMAX+joint<");

        String run = server.api()
                .start(smallFit(trials(desk, "S1", "S2"), 1, 2)
                        .replace("'fit'", "'sensitivity'")
                        .replace("'precision': 5,", ""));
        visit(run.substring("/api/".length()) + "/participants/S2");
        browser.awaitText("[data-grid=sensitivity_listeners] .count", "9 rows");
        assertThat(browser.texts("[data-grid=sensitivity_listeners] td:first-child"))
                .containsOnly("S2");
    }

    private String smallFit(Path trials, int... heads) {
        String hrtfs = IntStream.of(heads)
                .mapToObj(seed -> "'" + server.api().upload(Heads.path(seed)) + "'")
                .collect(Collectors.joining(","));
        return "{'kind': 'fit', 'grid': 500, 'precision': 5, 'trials': '"
                + server.api().upload(trials) + "', 'hrtf': [" + hrtfs + "]}";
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
}
