package org.earshot.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.server.Api;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;

/**
 * Fits the six real listeners under four interpolations on a server with one thread of its own, with one remote worker
 * and with two. All are real processes, over TLS on loopback. Each set-up first does the same fits with other seeds,
 * so that Java has compiled them; the timed run has a grid of its own, so that it makes its templates afresh.
 *
 * <p>{@code mvn -q -Dbench="ClusterSpeed [INTERPOLATIONS]"}
 */
public final class ClusterSpeed implements AutoCloseable {
    private record Timing(double seconds, long tasks, double serverSeconds, String table) {}

    private static final Jar JAR = Jar.DEFAULT.with("-XX:+UseSerialGC");

    /** Until then, compiling takes most of a server's processor time. */
    private static final int WARM_UPS = 5;

    private final List<Program> programs = new ArrayList<>();
    private final Program server;
    private final Api api;

    private ClusterSpeed(Path folder, int workers) {
        Path keys = folder.resolve("keys-" + workers);
        JAR.run("keys", keys);
        server = JAR.start(
                "serve",
                "--data",
                folder.resolve("data-" + workers),
                "--port",
                0,
                "--threads",
                workers == 0 ? 1 : 0,
                "--cluster",
                "--cluster-port",
                0,
                "--keys",
                keys);
        programs.add(server);
        api = new Api(URI.create(server.awaitText("serving at (\\S+)").group(1)));
        String address = server.awaitText("--join (\\S+)").group(1);
        for (int i = 0; i < workers; i++) {
            programs.add(JAR.with("-Djava.io.tmpdir=" + folder)
                    .start("worker", "--join", address, "--keys", keys, "--threads", 1, "--no-cache"));
        }
        api.await("/api/workers", nodes -> nodes.size() == Math.max(1, workers));
    }

    public static void main(String[] args) throws IOException {
        String interpolations = args.length > 0 ? args[0] : "all";
        Path folder = Files.createTempDirectory("earshot");
        List<Timing> timings = new ArrayList<>();
        for (int workers = 0; workers <= 2; workers++) {
            try (ClusterSpeed cluster = new ClusterSpeed(folder, workers)) {
                for (int round = 0; round < WARM_UPS; round++) {
                    cluster.fit(interpolations, "'grid': 2100, 'seed': " + (2 + round));
                }
                timings.add(cluster.fit(interpolations, "'seed': 1"));
            }
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
        report(timings.get(0), timings.get(1), timings.get(2));
    }

    private static void report(Timing local, Timing one, Timing two) {
        double taskMillis = 1e3 * local.seconds / local.tasks;
        double costMillis = 1e3 * two.serverSeconds / two.tasks;
        System.out.printf(
                Locale.ROOT,
                """
                one local thread    %.1f s, %d tasks of %.1f ms
                one remote worker   %.1f s, %.2f times the local thread's time
                two remote workers  %.1f s, %.2f times as fast as one
                the server          %.2f ms of processor time a task, so each of its cores feeds %.0f
                tables identical    %b
                """,
                local.seconds,
                local.tasks,
                taskMillis,
                one.seconds,
                one.seconds / local.seconds,
                two.seconds,
                one.seconds / two.seconds,
                costMillis,
                taskMillis / costMillis,
                local.table.equals(one.table) && local.table.equals(two.table));
    }

    private Timing fit(String interpolations, String options) throws IOException {
        String request;
        try (Stream<Path> hrtfs = Files.list(SharedData.hrtfs())) {
            request = "{'kind': 'fit', 'trials': '%s', 'hrtf': ['%s'], 'interpolation': '%s', %s}"
                    .formatted(
                            api.upload(SharedData.trials()),
                            hrtfs.sorted().map(api::upload).collect(Collectors.joining("','")),
                            interpolations,
                            options);
        }
        long tasksBefore = tasksDone();
        String run = api.start(request);
        double serverBefore = serverSeconds();
        long start = System.nanoTime();
        // Asking more often would be most of the server's work.
        while (api.get(run).json().path("finished").isNull()) {
            LockSupport.parkNanos(250_000_000);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        double serverSeconds = serverSeconds() - serverBefore;
        String table = api.get(run + "/results?format=csv").expect(200).text();
        return new Timing(seconds, tasksDone() - tasksBefore, serverSeconds, table);
    }

    private long tasksDone() {
        JsonNode nodes = api.get("/api/workers").json();
        return nodes.valueStream()
                .mapToLong(node -> node.path("tasks_done").asLong())
                .sum();
    }

    private double serverSeconds() {
        return server.process().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    @Override
    public void close() {
        programs.forEach(Program::close);
    }
}
