package org.earshot.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.server.TestServer;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Following and controlling runs. */
class RunPageIT extends DashboardCase {
    private static final String ENDLESS = "{'kind': 'drill', 'steps': 100000, 'millis': 50}";
    private static final String GRID = "[data-grid=participants] ";
    private static final String NAMES = GRID + "td:first-child";

    @Test
    void everyControlReachesTheServer() {
        String run = visitNewRun(ENDLESS);
        awaitBadge("running");
        browser.find("[aria-label='Pause B']").click();
        browser.awaitText(GRID + "tr:nth-child(2) .badge", "paused");
        assertThat(browser.texts(GRID + ".badge")).containsExactly("running", "paused");
        browser.find("[aria-label='Cancel B']").click();
        browser.press("Cancel participant");
        browser.awaitText(GRID + "tr:nth-child(2) .badge", "cancelled");

        browser.press("Add back");
        browser.awaitText(GRID + "tr:nth-child(2) .badge", "running");

        browser.press("Rename");
        browser.find("dialog input").sendKeys(Keys.chord(Keys.CONTROL, "a"), "pilot", Keys.ENTER);
        browser.awaitText("h1", "drill · pilot");

        browser.find(".heading option[value=high]").click();
        server.api().await(run, json -> json.path("priority").asText().equals("high"));
        browser.find(".heading option[value=high][selected]");
        browser.press("Pause");
        awaitBadge("paused");
        browser.press("Resume");
        awaitBadge("running");
        browser.press("Cancel");
        browser.press("Cancel run");
        awaitBadge("cancelled");

        browser.press("Delete");
        browser.press("Delete run");
        browser.await(
                "the empty list", () -> browser.all(".welcome:not([hidden])").size() == 1);
        assertThat(server.api().get("/api/runs").json()).isEmpty();
    }

    @Test
    void aChangedRunKeepsItsResultsAndSaysWhomItWaitsFor() {
        String run = visitNewRun("{'kind': 'drill', 'participant': ['A']}");
        awaitBadge("done");
        browser.awaitText("[data-grid=scores] td", "1.833333");
        server.api()
                .send("PATCH", run, "{'steps': 30, 'millis': 50, 'add': {'participant': ['B']}}")
                .expect(200);
        server.api().post(run + "/pause?participant=B").expect(200);
        awaitBadge("waiting");
        browser.awaitText(".notice", "waits for B");
        assertThat(browser.texts(".tiles div")).contains("Time left–");

        browser.press("Cancel");
        browser.press("Cancel run");
        awaitBadge("cancelled");
        browser.awaitText(".notice", "before the run was changed");
        browser.awaitText("[data-grid=scores] td", "1.833333");
        browser.press("Download finished fits");
        assertThat(browser.downloaded("finished_fits.csv"))
                .contains("A,plain,3.99")
                .doesNotContain("B,");
    }

    @Test
    void theKeyboardKeepsItsPlaceWhileFiguresChange() {
        visitNewRun(ENDLESS);
        browser.awaitText(NAMES, "B");
        browser.find(NAMES + " a").sendKeys(Keys.ARROW_DOWN);
        focused().sendKeys(Keys.TAB);
        focused().sendKeys(Keys.ENTER);
        browser.await(
                "the button to turn round", () -> "Resume B".equals(focused().getDomAttribute("aria-label")));
        focused().sendKeys(Keys.chord(Keys.SHIFT, Keys.TAB));
        focused().sendKeys(Keys.ENTER);
        browser.awaitText("h1", "Bpaused");
    }

    @Test
    void aThousandParticipantsCostAFewRowsAndTheAddressKeepsTheView() {
        String names =
                IntStream.rangeClosed(1, 1000).mapToObj(i -> "'P" + i + "'").collect(Collectors.joining(","));
        visitNewRun("{'kind': 'drill', 'steps': 100000, 'millis': 200, 'participant': [" + names + "]}");
        browser.awaitText(GRID + ".count", "1,000 fits");
        browser.script("arguments[0].scrollTop = 1e6", browser.find(GRID + ".scroll"));
        browser.awaitText(NAMES, "P1000");
        assertThat(browser.texts(NAMES)).hasSizeLessThan(50).endsWith("P999", "P1000");

        browser.find(GRID + "input").sendKeys("p99");
        browser.press("Participant");
        browser.press("Participant");
        assertThat(browser.texts(NAMES)).hasSize(11).startsWith("P999").endsWith("P99");
        browser.open(browser.driver().getCurrentUrl());
        browser.awaitText(GRID + ".count", "11 of 1,000");
        assertThat(browser.texts(NAMES)).startsWith("P999");
    }

    @Test
    void saysWhenTheServerIsGoneAndCatchesUpWhenItIsBack() {
        String run = visitNewRun(ENDLESS);
        awaitBadge("running");
        int port = server.url().getPort();
        server.close();
        browser.find("#offline:not([hidden])");

        server = TestServer.start(data, "port = " + port);
        server.api().post(run + "/pause").expect(200);
        awaitBadge("paused");
        browser.find("#offline[hidden]");
        expectFailedRequests();
    }

    @Test
    void aFinishedRunShowsItsFailuresAndOffersEveryTable() {
        String run = visitNewRun("{'kind': 'drill', 'steps': 20, 'millis': 50, 'participant': ['A', 'broken']}");
        browser.awaitText(".notice.problem", "broken has no usable trials");
        awaitBadge("done, 1 failure");
        browser.find("[data-figure=scores] svg");
        browser.press("draws.nc");
        assertThat(browser.downloaded("draws.nc")).isEqualTo("\1\2\3");
        browser.press("Tables");
        browser.find("[download='laps.csv']").click();
        assertThat(browser.downloaded("laps.csv"))
                .isEqualTo(server.api().get(run + "/tables/laps?format=csv").text());
        browser.find("a[href$='tables/laps']").click();
        browser.awaitText("[data-grid=laps] .count", "4 rows");
        browser.press("Inputs and settings");
        browser.awaitText(".settings", "steps20");
    }

    @Test
    void theListsOfRunsAndWorkersFollowTheServer() {
        visit("");
        browser.find(".welcome");
        server.api().start(ENDLESS);
        browser.awaitText("[data-grid=runs] .badge", "running");
        browser.awaitText("[data-grid=runs] td", "Steps: 100000");
        assertThat(browser.script(
                        "const view = document.querySelector('.scroll'); return view.scrollWidth - view.clientWidth"))
                .isEqualTo(0L);
        browser.press("Workers");
        browser.awaitText("[data-grid=workers] td", "this server");
        browser.find("[data-figure=throughput] svg");
        assertThat(browser.texts(".tiles div")).contains("Threads2");
    }

    @Test
    void aLinkToNothingSaysSo() {
        visit("runs/gone");
        browser.awaitText("h1", "Not found");
        expectFailedRequests();
    }

    private WebElement focused() {
        return browser.driver().switchTo().activeElement();
    }
}
