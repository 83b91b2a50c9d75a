package org.earshot.server.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.earshot.server.Api;
import org.earshot.server.Drill;
import org.earshot.server.TestServer;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server in a heap of 96 MB. */
class OutOfMemoryIT {
    @TempDir
    Path data;

    /** A {@link TestServer} that stops as {@code earshot serve} does, and where the participant "fatal" takes too much memory. */
    public static void main(String[] args) {
        TestServer server = TestServer.start(Path.of(args[0]));
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        System.out.println("serving at " + server.url());
        Program.await(() -> Drill.STARTS.containsKey("fatal"), () -> "the run");
        server.engine().system().executionContext().execute(() -> System.out.println(new byte[1 << 30].length));
    }

    private Program start() {
        return Program.start(new ProcessBuilder(List.of(
                Jar.DEFAULT.java().toString(),
                "-Xmx96m",
                "-XX:+UseParallelGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                OutOfMemoryIT.class.getName(),
                data.toString())));
    }

    private static Api api(Program server) {
        return new Api(URI.create(server.awaitText("serving at (\\S+/)\\s").group(1)));
    }

    @Test
    void workThatCannotFitIsRefusedAndARunThatEndsTheServerTwiceIsLeftAlone() {
        String run;
        try (Program server = start()) {
            Api api = api(server);
            String hrtf = api.upload(Study.HEAD);
            for (String request : List.of(
                    "{'kind': 'demo', 'listeners': 10000, 'repetitions': 100}",
                    "{'kind': 'demo', 'listeners': 10000, 'repetitions': 1}",
                    "{'kind': 'simulate', 'hrtf': '" + hrtf + "', 'repetitions': 60000}")) {
                assertThat(api.send("POST", "/api/runs", request).problem(400)).contains("trials", "EARSHOT_OPTS=-Xmx");
            }
            assertThat(api.get("/api/runs").json()).isEmpty();

            run = api.start("{'kind': 'drill', 'participant': 'fatal', 'steps': 1000000, 'millis': 20}");
            assertThat(server.awaitEnd().err()).contains("OutOfMemoryError");
        }
        try (Program server = start()) {
            assertThat(server.awaitEnd().err()).contains("OutOfMemoryError");
        }
        try (Program server = start()) {
            Api api = api(server);
            assertThat(api.awaitState(run, "failed").path("error").asText()).contains("ran out of memory twice");

            api.send("PATCH", run, "{'participant': 'harmless', 'steps': 1}").expect(200);
            api.awaitState(run, "done");
        }
    }
}
