package org.earshot.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.command.Command;
import org.earshot.command.catalogue.Catalogue;
import org.earshot.server.TestServer;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The form for a new run, and signing in. */
class FormIT extends DashboardCase {
    @Test
    void everyOptionOfEveryCommandHasALabelledField() {
        visit("new/drill");
        for (Command command : Catalogue.commands()) {
            chooseKind(command.name());
            browser.awaitText(".kinds [aria-current]", command.question().words());
            assertThat(browser.texts("[data-option] > label"))
                    .as(command.name())
                    .hasSameSizeAs(command.options())
                    .noneMatch(String::isBlank);
        }
    }

    @Test
    void aBadValueIsExplainedBesideItsFieldUntilItIsMended() {
        visit("new/drill");
        WebElement steps = browser.find("[data-option=steps] input");
        steps.sendKeys("2,5");
        browser.awaitText("[data-option=steps] .error", "takes a whole number");
        assertThat(steps.getDomAttribute("aria-invalid")).isEqualTo("true");
        assertThat(canStart()).isFalse();
        expectFailedRequests();

        steps.sendKeys(Keys.chord(Keys.CONTROL, "a"), "2");
        browser.find("[data-option=participant] textarea").sendKeys("Doe, J.\n007");
        browser.awaitText("[data-grid=overview] td", "007");
        assertThat(browser.texts("[data-option=steps] .error")).containsExactly("");
        steps.sendKeys(Keys.ENTER);
        awaitBadge("done");
        browser.awaitText("[data-grid=scores] td", "007");
        assertThat(browser.texts("[data-grid=scores] td:first-child")).containsExactly("Doe, J.", "007");
    }

    @Test
    void aFileOfTheWrongKindIsRefusedBesideItsField(@TempDir Path desk) throws IOException {
        visit("new/cues");
        browser.drop("[data-option=hrtf] .drop", Files.writeString(desk.resolve("P1.sofa"), "not an HRTF"));
        browser.awaitText("[data-option=hrtf] .files .error", "P1.sofa");
        browser.awaitText(".launch", "1 file refused under HRTF");
        expectFailedRequests();
    }

    @Test
    void doesNotGuessWhichOfTwoFieldsAnHrtfIsFor() {
        visit("new/rank");
        browser.awaitText(".launch", "Still needed");
        browser.drop("h1", Heads.path(1));
        browser.awaitText(".strays", "not clear which field");
        browser.drop("[data-option=candidates] .drop", Heads.path(2));
        assertThat(canStart()).isFalse();
        browser.find(".strays option[value=hrtf]").click();
        browser.awaitText(".launch", "Ready to start");
        assertThat(summary()).contains("Simulates the owner of S1.sofa");
        assertThat(browser.texts(".files p:first-child")).containsExactly("S1.sofa", "S2.sofa");
        expectFailedRequests();
    }

    @Test
    void aCopyOfARunHasItsFilesAndSettings(@TempDir Path desk) throws IOException {
        String notes = server.api().upload(Files.writeString(desk.resolve("notes.csv"), "a,b\n1,2\n"));
        visitNewRun("{'kind': 'drill', 'steps': 7, 'notes': '" + notes + "'}");
        awaitBadge("done");
        browser.press("Copy");
        browser.awaitText(".preview .warning", "read notes.csv");
        assertThat(browser.find("[data-option=steps] input").getDomProperty("value"))
                .isEqualTo("7");
    }

    @Test
    void asksForTheTokenOrTakesItFromTheAddress() {
        String token = "a-100%-token-that-is-long-enough";
        server.close();
        server = TestServer.start(data, "token = \"" + token + "\"");
        visit("workers");
        browser.find("dialog input").sendKeys("wrong", Keys.ENTER);
        browser.awaitText("dialog .error", "not this server's token");
        browser.find("dialog input").sendKeys(Keys.chord(Keys.CONTROL, "a"), token, Keys.ENTER);
        browser.awaitText("h1", "Workers");
        expectFailedRequests();

        browser.open("about:blank");
        server.close();
        server = TestServer.start(data, "token = \"other-" + token + "\"");
        browser.open(server.url() + "#token=other-" + token);
        browser.awaitText("h1", "Runs");
        assertThat(browser.driver().getCurrentUrl()).doesNotContain("token");

        browser.press("Workers");
        browser.awaitText("h1", "Workers");
        browser.driver().get(server.url() + "#token=other-" + token.replace("%", "%25"));
        browser.awaitText("h1", "Runs");
        assertThat(browser.driver().getCurrentUrl()).doesNotContain("token");
        expectFailedRequests();
    }
}
