package org.earshot.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.earshot.problem.Numbers;
import org.earshot.server.TestServer;
import org.earshot.sphere.Direction;
import org.earshot.sphere.PaperTargets;
import org.earshot.testing.HeadlessBrowser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestInstance.Lifecycle;
import org.junit.jupiter.api.io.TempDir;

/** One browser for a class of tests, and a new server for each. A test fails if it leaves anything in the console. */
@TestInstance(Lifecycle.PER_CLASS)
abstract class DashboardCase {
    HeadlessBrowser browser;
    TestServer server;
    Path data;

    @BeforeAll
    void startBrowser(@TempDir Path downloads) throws IOException {
        browser = new HeadlessBrowser(downloads);
    }

    @BeforeEach
    void startServer(@TempDir Path folder) {
        data = folder;
        server = TestServer.start(data);
    }

    @AfterEach
    void stopServer() {
        try {
            browser.open("about:blank");
            assertThat(browser.complaints()).isEmpty();
        } finally {
            server.close();
        }
    }

    @AfterAll
    void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    /** @param page the address after {@code #/} */
    void visit(String page) {
        browser.open(server.url() + "#/" + page);
    }

    /** Starts a run over HTTP and opens its page; answers its route. */
    String visitNewRun(String request) {
        String route = server.api().start(request);
        visit(route.substring("/api/".length()));
        return route;
    }

    void awaitBadge(String state) {
        browser.awaitText("h1 .badge", state);
    }

    /** The browser logs each refused or unanswered request by itself. This lets those pass, and nothing else. */
    void expectFailedRequests() {
        assertThat(browser.complaints())
                .allMatch(line -> line.contains("Failed to load resource") || line.contains("WebSocket connection"));
    }

    /** Each participant points near each of the paper's targets once, and the same way whoever else is in the table. */
    static Path trials(Path desk, String... participants) throws IOException {

        List<String> lines = new ArrayList<>(List.of("participant,azi_target,ele_target,azi_response,ele_response"));
        for (String participant : participants) {
            Random random = new Random(participant.hashCode());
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

    boolean canStart() {
        return browser.find(".launch .primary").isEnabled();
    }

    /** What stands beside the Start button, once the server has checked it. */
    String summary() {
        browser.find(".launch .work");
        return browser.texts(".launch").get(0);
    }

    void chooseKind(String kind) {
        browser.find(".kinds a[href='#/new/" + kind + "']").click();
        browser.awaitText("h1", "New run: " + kind);
    }
}
