package org.earshot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.earshot.server.Api;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server and workers as real processes, which come and go during one run. */
class ClusterIT {
    private static final List<String> LISTENERS = List.of("P0043", "P0172");

    private final List<Program> programs = new ArrayList<>();

    @TempDir
    Path folder;

    private int clusterPort;
    private Program server;
    private Api api;

    @AfterEach
    void stopAll() {
        programs.forEach(Program::close);
    }

    @Test
    void theTableIsThatOfASingleProcessWhateverHappens() throws IOException {
        try (ServerSocket free = new ServerSocket(0)) {
            clusterPort = free.getLocalPort();
        }
        assertThat(Jar.DEFAULT.run("keys", keys()).status()).isZero();
        Program early = startWorker();
        early.awaitText("Waiting for the server");
        startServer();
        String run = startRun();

        awaitWorkOn(early);
        early.close();
        Program second = startWorker();
        awaitWorkOn(second);

        assertThat(api.get(run).json().path("state").asText()).isEqualTo("running");
        server.close();
        Program third = startWorker();
        startServer();
        awaitWorkOn(third);
        third.signal("TERM");
        assertThat(third.awaitEnd().err()).contains("Left the cluster");
        second.awaitText("(?s)Lost the server.*Joined");

        Program.await(
                () -> api.get(run).json().path("state").asText().equals("done"),
                () -> api.get(run).text());
        assertThat(api.get(run + "/results?format=csv").text()).isEqualTo(tableOfOneProcess());

        api.post("/api/workers/"
                + api.await("/api/workers", nodes -> nodes.size() == 1)
                        .at("/0/id")
                        .asText() + "/drain");
        assertThat(second.awaitEnd().status()).isZero();
    }

    private Path keys() {
        return folder.resolve("cluster.p12");
    }

    private Program start(Object... arguments) {
        Program program = Jar.DEFAULT
                .with("-Dearshot.cluster.longest-silence=5s", "-Djava.io.tmpdir=" + folder)
                .start(arguments);
        programs.add(program);
        return program;
    }

    private void startServer() {
        server = start(
                "serve",
                "--data",
                folder.resolve("data"),
                "--port",
                0,
                "--threads",
                0,
                "--cluster",
                "--cluster-port",
                clusterPort,
                "--keys",
                keys());
        api = new Api(URI.create(server.awaitText("serving at (\\S+)").group(1)));
    }

    private Program startWorker() {
        return start("worker", "--join", "localhost:" + clusterPort, "--keys", keys(), "--threads", 1, "--no-cache");
    }

    private String startRun() {
        String hrtfs = LISTENERS.stream()
                .map(listener -> api.upload(SharedData.hrtf(listener)))
                .collect(Collectors.joining("','", "['", "']"));
        return api.start("{'kind': 'fit', 'trials': '%s', 'hrtf': %s, 'participant': ['%s'], 'interpolation': 'all'}"
                .formatted(api.upload(SharedData.trials()), hrtfs, String.join("','", LISTENERS)));
    }

    /** Until the worker has finished a task and holds another. */
    private void awaitWorkOn(Program worker) {
        String id = worker.awaitText("Joined \\S+ as ([^,]+),").group(1);
        api.await("/api/workers", nodes -> nodes.valueStream().anyMatch(node -> isAtWork(node, id)));
    }

    private static boolean isAtWork(JsonNode node, String id) {
        return node.path("id").asText().equals(id)
                && node.path("tasks_done").asInt() > 0
                && node.path("tasks_running").asInt() > 0;
    }

    private static String tableOfOneProcess() {
        List<Object> words = new ArrayList<>(List.of("fit", SharedData.trials(), "--hrtf", SharedData.hrtfs()));
        words.addAll(List.of("--interpolation", "all", "--format", "csv", "--no-cache"));
        LISTENERS.forEach(listener -> words.addAll(List.of("--participant", listener)));
        return Jar.DEFAULT.run(words.toArray()).out();
    }
}
