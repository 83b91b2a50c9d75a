package org.earshot.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

class GroupPageIT extends DashboardCase {
    @Test
    void aLargeGroupOpensOnSomethingToDrawAndSaysWhichValuesAreWithoutIt(@TempDir Path desk) throws IOException {
        String[] names = IntStream.rangeClosed(1, 11).mapToObj(i -> "S" + i).toArray(String[]::new);
        String run = visitNewRun(
                "{'kind': 'posterior', 'model': 'mixture', 'group': true, 'grid': 150, 'tolerance': 0.3, 'draws': 20,"
                        + " 'sigma_prior': 40, 'confusion': 0.02, 'trials': '"
                        + server.api().upload(trials(desk, names)) + "'}");
        awaitBadge("done");
        browser.find("[data-figure=corner] svg");
        assertThat(browser.all(".empty")).noneMatch(WebElement::isDisplayed);
        visit(run.substring("/api/".length()) + "/participants/S3");
        browser.awaitText("main", "without the group");
    }
}
