package org.earshot.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.earshot.server.Lab;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class ExperimentPageIT extends DashboardCase {
    @Test
    void aRehearsalStartedInTheFormPlaysToItsEnd() {
        visit("experiments");
        browser.press("New experiment");
        browser.find("[data-option=hrtf] input[type=file]")
                .sendKeys(Heads.path(1).toString());
        browser.find("[data-option=participant] input").sendKeys("<b>Ada</b>");
        browser.find("[data-option=trials] input").sendKeys("5");
        browser.press("Advanced settings");
        browser.find("[data-option=pace] input").sendKeys("0");
        browser.awaitText("[data-option=pace] .error", "unless the participant is simulated");
        expectFailedRequests();
        browser.find("[data-option=simulate] input").click();
        browser.awaitText(".launch", "A rehearsal: <b>Ada</b>, whose HRTF is S1.sofa, hears 5 trials through S1.sofa");
        browser.press("Start experiment");

        awaitBadge("done");
        browser.awaitText(".analysis", "The prior sets this end");
        browser.awaitText(".tiles", "*");
        browser.awaitText("h1", "<b>Ada</b>");
        browser.awaitText(".tiles", "5 of 5");
        browser.awaitText("[data-figure=intervals] svg", "simulated truth");
        browser.press("Download trials");
        JsonNode experiment = server.api().get("/api/experiments").json().path(0);
        assertThat(browser.downloaded("_b_Ada__b__"
                                + experiment.path("created").asText().replace(":", "") + "_trials.csv")
                        .lines())
                .hasSize(6);

        browser.press("Posterior");
        browser.awaitText("h1", "posterior");
        browser.awaitText(".heading", "Lapse rate: 0.02");

        browser.press("Experiments");
        browser.press("New experiment");
        browser.press("Use its settings, without the participant and HRTFs");
        browser.awaitText(".launch", "Trials5");
        assertThat(browser.texts(".launch").get(0)).contains("Still needed: HRTF, Participant");
        visit("experiments/" + experiment.path("id").asText());
        browser.press("Delete");
        browser.press("Delete experiment");
        browser.awaitText("main", "No experiments yet");
    }

    @Test
    void theExperimenterWatchesAndSteers() {
        Lab lab = Lab.start(server.api(), ", 'coordinates': 'unity', 'trials': 40");
        visit("experiments/" + lab.id());
        lab.answer(3);
        browser.awaitText(".now", "trial 4");
        browser.await(
                "three targets, three responses and the open target",
                () -> browser.all("[data-figure=responses] .points title").size() == 7);
        browser.awaitText(".metrics", "Lateral error");

        WebElement exclude = browser.find("[aria-label='Exclude trial 2']");
        browser.script("arguments[0].scrollIntoView({block: 'center'})", exclude);
        new Actions(browser.driver()).moveToElement(exclude).perform();
        lab.answer(1);
        browser.awaitText("[data-grid=trials] .count", "4 trials");
        new Actions(browser.driver()).click().perform();
        browser.awaitText(".tiles", "3 of 40");
        browser.script(
                "arguments[0].dispatchEvent(new MouseEvent('click', {detail: 2}))",
                browser.find("[aria-label='Restore trial 2']"));
        browser.find("[data-grid=trials] input").sendKeys("2");
        browser.awaitText("[data-grid=trials] .count", "1 of 4");
        assertThat(lab.get("/controls").findValuesAsText("action")).containsExactly("excluded");
        browser.find("[aria-label='Restore trial 2']").click();
        browser.awaitText(".tiles", "4 of 40");
        browser.press("Pause");
        awaitBadge("paused");
        browser.press("Force a target");
        browser.find("dialog [name=azimuth]").sendKeys("-70");
        browser.find("dialog [name=elevation]").sendKeys("15");
        browser.press("Force target");
        browser.awaitText(".controls", "azimuth -70°, elevation 15°");
        browser.press("Resume");
        assertThat(lab.answer(1).next().path("azi_target").asDouble()).isEqualTo(70);
        browser.awaitText(".now", "azimuth -70°");

        assertThat(browser.all(".alert")).isEmpty();
        for (int i = 0; i < 18; i++) {
            JsonNode next = lab.next();
            lab.put(
                            next.path("trial").asInt(),
                            "'azi_response': " + -next.path("azi_target").asDouble() + ", 'ele_response': 0")
                    .expect(200);
        }
        browser.awaitText(".alert", "mirrored left to right");
        browser.press("Stop");
        browser.press("Stop experiment");
        browser.awaitText(".now", "Stopped by the experimenter");
    }
}
