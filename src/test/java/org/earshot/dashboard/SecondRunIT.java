package org.earshot.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.earshot.server.TestServer;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Nothing hidden goes into a run, and no dropped file is lost on the way. No test here starts any arithmetic. */
class SecondRunIT extends DashboardCase {
    @Test
    void aFormSurvivesAReloadButTheNextIsEmptyUntilAsked(@TempDir Path desk) throws IOException {
        visit("new/simulate");
        browser.drop("[data-option=hrtf] .drop", Heads.path(1));
        browser.awaitText(".launch", "Ready to start");
        browser.drop("[data-option=stimulus] .drop", Heads.path(2));
        browser.awaitText("[data-option=stimulus] .files", "directions");
        browser.driver().navigate().refresh();
        assertThat(summary()).contains("HRTFS1.sofa", "StimulusS2.sofa");

        chooseKind("likelihood");
        assertThat(browser.all(".files li")).isEmpty();
        browser.press("Use its files");
        browser.awaitText("[data-option=hrtf] .files", "S1.sofa");
        browser.drop("h1", trials(desk, "S1"));
        browser.awaitText(".launch", "Ready to start");
        browser.press("Advanced settings");
        browser.find("[data-option=azimuth] option[value=clockwise]").click();
        browser.awaitText(".launch", "Ready to start");
        assertThat(summary()).contains("Azimuthclockwise").doesNotContain("Stimulus");

        browser.press("Runs");
        browser.awaitText("h1", "Runs");
        browser.driver().get(server.url() + "#/new/likelihood");
        browser.awaitText(".launch", "Still needed");
        assertThat(browser.texts(".launch").get(0)).doesNotContain("clockwise");
    }

    @Test
    void startWaitsForEveryRefusedOrUnplacedFileAndForThoseWithoutAnHrtf(@TempDir Path desk) throws IOException {
        visit("new/likelihood");
        browser.drop(
                "h1", trials(desk, "S1", "S2"), Heads.path(1), Files.writeString(desk.resolve("S2.sofa"), "cut short"));
        browser.awaitText(".launch", "1 file refused");
        assertThat(canStart()).isFalse();
        browser.find("[aria-label='Remove S2.sofa']").click();
        browser.awaitText(".launch", "1 of 2 has no HRTF: S2.");
        assertThat(summary()).contains("“HRTF”").doesNotContain("--hrtf");
        assertThat(canStart()).isFalse();
        browser.find(".launch .tick input").click();
        assertThat(canStart()).isTrue();
        browser.find("[data-grid=overview] input").sendKeys("S2", Keys.ENTER);
        browser.awaitText("[data-grid=overview] .count", "1 of 2");

        browser.drop("h1", Files.write(desk.resolve("new.xls"), new byte[] {0, 1, 2}));
        browser.awaitText("[data-option=trials] .files .error", "new.xls");
        assertThat(browser.texts(".launch").get(0))
                .contains("refused under Trials")
                .doesNotContain("trials.csv");

        int port = server.url().getPort();
        server.close();
        browser.drop("h1", Files.move(trials(desk, "S3"), desk.resolve("trials.txt")));
        browser.awaitText("[data-option=trials] .files .error", "does not answer");
        server = TestServer.start(data, "port = " + port);
        browser.press("Retry");
        browser.awaitText(".launch", "1 of 1 has no HRTF");
        assertThat(browser.all(".launch .tick")).isEmpty();
        assertThat(canStart()).isFalse();
        assertThat(server.api().get("/api/runs").json()).isEmpty();
        expectFailedRequests();
    }

    @Test
    void unknownHeadersAreMendedByPickingColumnsAndTheUploadsGoWithTheRun(@TempDir Path desk) throws IOException {
        visit("new/metrics");
        browser.drop(
                "h1", Files.writeString(desk.resolve("lab.csv"), "subject,a,b,c,d\nP1,30,0,41,0\nP1,-30,0,-41,0\n"));
        browser.awaitText("[data-option=trials] > .error", "say which is which below");
        browser.awaitText(".picker", "-41");
        List<String> roles = List.of("azi_target", "ele_target", "azi_response", "ele_response");
        for (int i = 0; i < roles.size(); i++) {
            browser.find("[aria-label='What " + "abcd".charAt(i) + " is'] option[value=" + roles.get(i) + "]")
                    .click();
        }
        browser.press("Start run");
        browser.awaitText(".finding", "lateral error 11°");
        expectFailedRequests();

        server.api().upload(Heads.path(1));
        browser.press("Delete");
        browser.press("Delete run");
        browser.awaitText("h2", "No runs yet");
        browser.press("Files");
        browser.awaitText("[data-grid=files] td", "S1.sofa");
        assertThat(browser.texts("[data-grid=files] td:first-child")).containsExactly("S1.sofa");
        browser.press("Delete");
        browser.press("Delete file");
        browser.awaitText("[data-grid=files] .count", "0 files");
    }

    @Test
    void theSummaryNamesEachVariantAndEachPair(@TempDir Path desk) throws IOException {
        visit("new/compare");
        browser.drop("h1", trials(desk, "S1"), Heads.path(1));
        browser.awaitText(".launch", "4 variants");
        browser.press("Advanced settings");
        browser.drop(
                "[data-option=prior] .drop",
                Files.writeString(
                        desk.resolve("front.csv"), "azimuth,elevation,weight\n0,0,4\n180,0,1\n90,0,1\n0,80,1\n"));
        browser.awaitText(".launch", "2 variantsSHMAX, SHMAX+front.csv");
        browser.find("[data-option=prior] input[value=uniform]").click();
        browser.awaitText(".launch", "3 variants");

        chooseKind("evaluate");
        browser.drop("[data-option=original] .drop", Heads.path(1), Heads.path(2));
        browser.await(
                "both uploads",
                () -> browser.texts(".files .note").stream()
                                .filter(note -> note.contains("directions"))
                                .count()
                        == 2);
        browser.drop("[data-option=processed] .drop", Files.copy(Heads.path(1), desk.resolve("S2_smoothed.sofa")));
        browser.awaitText(".launch", "1 pairS2.sofa → S2_smoothed.sofa");
    }
}
