package org.earshot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;

/**
 * Fits the six real listeners under four interpolations on one worker and on two, each with one thread, while a
 * dashboard's socket follows the run. All are real processes. The same fits have been made and deleted before, so Java
 * has compiled the code and the workers hold the templates.
 *
 * <p>{@code mvn -q -Dbench="ClusterSpeed [REPEATS]"}
 */
public final class ClusterSpeed {
    private record Timing(double seconds, double serverSeconds, double workerSeconds, String table) {}

    /** A server runs its code once for each fit, so it warms up on many small ones. */
    private static final Duration SMALL_RUNS = Duration.ofSeconds(20);

    private static final String SMALL = ", 'grid': 100, 'samples': 64";

    private final ClusterServer server;
    private final String request;
    private final List<Program> workers = new ArrayList<>();

    private ClusterSpeed(ClusterServer server) throws IOException {
        this.server = server;
        try (Stream<Path> hrtfs = Files.list(SharedData.hrtfs())) {
            this.request = "'kind': 'fit', 'trials': '%s', 'hrtf': ['%s'], 'interpolation': 'all'"
                    .formatted(
                            server.api.upload(SharedData.trials()),
                            hrtfs.sorted().map(server.api::upload).collect(Collectors.joining("','")));
        }
    }

    public static void main(String[] args) throws IOException {
        try (ClusterServer server = new ClusterServer()) {
            ClusterSpeed bench = new ClusterSpeed(server);
            try {
                bench.measure(args.length > 0 ? Integer.parseInt(args[0]) : 3);
            } finally {
                bench.workers.forEach(Program::close);
            }
        }
    }

    private void measure(int repeats) {
        addWorker();
        fit("");
        List<Timing> one = Stream.generate(() -> report("one worker", fit("")))
                .limit(repeats)
                .toList();
        addWorker();
        fit("");
        long began = System.nanoTime();
        while (System.nanoTime() - began < SMALL_RUNS.toNanos()) {
            fit(SMALL);
        }
        List<Timing> two = Stream.generate(() -> report("two workers", fit("")))
                .limit(2L * repeats)
                .toList();
        System.out.printf(
                Locale.ROOT,
                "two workers are %.2f times as fast as one; the server takes 1/%.0f of their processor time; tables identical: %b%n",
                mean(one, Timing::seconds) / mean(two, Timing::seconds),
                mean(two, Timing::workerSeconds) / mean(two, Timing::serverSeconds),
                Stream.concat(one.stream(), two.stream())
                                .map(Timing::table)
                                .distinct()
                                .count()
                        == 1);
    }

    private void addWorker() {
        workers.add(server.launch(
                        "worker",
                        "--join",
                        "127.0.0.1:" + server.clusterPort,
                        "--keys",
                        server.keys,
                        "--threads",
                        1,
                        "--no-cache"));
        workers.get(workers.size() - 1).awaitText("Joined");
    }

    /** From before the request until the socket says that the run is done. */
    private Timing fit(String options) {
        double serverBefore = ClusterServer.processorSeconds(server.process);
        double workersBefore = workerSeconds();
        long start = System.nanoTime();
        String run = server.api.start("{" + request + options + "}");
        server.follow(run).join();
        Timing timing = new Timing(
                (System.nanoTime() - start) / 1e9,
                ClusterServer.processorSeconds(server.process) - serverBefore,
                workerSeconds() - workersBefore,
                server.api.get(run + "/results?format=csv").expect(200).text());
        server.api.delete(run).expect(204);
        return timing;
    }

    private double workerSeconds() {
        return workers.stream().mapToDouble(ClusterServer::processorSeconds).sum();
    }

    private static double mean(List<Timing> timings, ToDoubleFunction<Timing> figure) {
        return timings.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static Timing report(String what, Timing timing) {
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f s; processor time %.2f s there and %.2f s on the server%n",
                what,
                timing.seconds,
                timing.workerSeconds,
                timing.serverSeconds);
        return timing;
    }
}
