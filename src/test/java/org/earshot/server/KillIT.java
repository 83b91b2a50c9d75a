package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, fitting the synthetic study for real. */
class KillIT {
    private static final String LAST = "synthetic-3";

    private static String undisturbed;

    @TempDir
    Path data;

    /** The demo is a run on a server too, and leaves its page up. */
    @BeforeAll
    static void runTheDemo() {
        ProcessBuilder command =
                Jar.DEFAULT.command("demo", "--listeners", 3, "--repetitions", 3, "--port", 0, "--format", "csv");
        command.environment().put("BROWSER", "no-such-browser");
        try (Program demo = Program.start(command)) {
            URI page = URI.create(demo.awaitText("is at (\\S+#/runs/\\w+)\\s").group(1));
            demo.awaitText("until Ctrl-C");
            Api api = new Api(page);
            undisturbed = api.get("/api" + page.getFragment() + "/results?format=csv")
                    .expect(200)
                    .text();
            assertThat(api.get("/").expect(200).text()).contains("Earshot");
            demo.signal("TERM");
            assertThat(demo.awaitEnd().out()).isEqualTo(undisturbed);
        }
    }

    @Test
    void aRunSurvivesKillsAndRepeatsNoFinishedFit() {
        String run;
        try (ServerProcess server = ServerProcess.start(data)) {
            run = server.api().start("{'kind': 'demo', 'listeners': 3, 'repetitions': 3}");
        }
        List<JsonNode> seen = new ArrayList<>();
        try (ServerProcess server = ServerProcess.start(data, "--threads", 1);
                Socket socket = server.api().socket(run + "/events?after=0")) {
            // One listener is held back, so that work is left however fast the machine is.
            seen.addAll(socket.until(
                    event -> event.at("/fitter/participant").asText().equals(LAST)));
            server.api().post(run + "/pause?participant=" + LAST).expect(200);
            while (seen.stream()
                    .noneMatch(event -> event.at("/fitter/state").asText().equals("done"))) {
                seen.add(socket.next());
            }
        }
        try (ServerProcess server = ServerProcess.start(data, "--threads", 1);
                Socket socket = server.api().socket(run + "/events?after=" + lastSeq(seen))) {
            seen.addAll(socket.until(event -> event.path("type").asText().equals("layout")));
            seen.addAll(socket.until(
                    event -> event.at("/fitter/participant").asText().equals(LAST)));
            server.api().post(run + "/resume?participant=" + LAST).expect(200);
            seen.addAll(socket.until(event -> event.path("type").asText().equals("fitter_progress")));
        }
        try (ServerProcess server = ServerProcess.start(data);
                Socket resumed = server.api().socket(run + "/events?after=" + lastSeq(seen));
                Socket whole = server.api().socket(run + "/events?after=0")) {
            seen.addAll(resumed.untilState("done"));

            assertThat(server.api().get(run + "/results?format=csv").text()).isEqualTo(undisturbed);
            assertThat(EventsTest.lasting(seen)).isEqualTo(EventsTest.lasting(whole.untilState("done")));
            assertNoFitRanAfterItWasDone(seen);
        }
    }

    @Test
    void aSecondServerOnTheSameFolderIsRefused() {
        try (ServerProcess first = ServerProcess.start(data)) {
            Program.Result second = Jar.DEFAULT.run("serve", "--port", 0, "--data", data);

            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).startsWith("error: another server is using");
            first.api().get("/health").expect(200);
        }
    }

    private static long lastSeq(List<JsonNode> events) {
        return EventsTest.seq(events.get(events.size() - 1));
    }

    private static void assertNoFitRanAfterItWasDone(List<JsonNode> events) {
        Set<String> done = new HashSet<>();
        int reused = 0;
        for (JsonNode event : events) {
            String key = event.at("/fitter/key").asText();
            String state = event.at("/fitter/state").asText();
            assertThat(state.equals("running") && done.contains(key))
                    .as("%s", event)
                    .isFalse();
            reused += state.equals("done") && !done.add(key) ? 1 : 0;
        }
        assertThat(reused).isPositive();
    }
}
