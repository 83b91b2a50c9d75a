package org.earshot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;

/**
 * Fits the six real listeners under four interpolations on a cluster with one worker and on one with two, in turns. Each
 * worker has one thread, and a dashboard's socket follows the run. All are real processes. The same fits have been made and
 * deleted before, so Java has compiled the code and the workers hold the templates.
 *
 * <p>{@code mvn -q -Dbench="ClusterSpeed [TURNS]"}
 */
public final class ClusterSpeed implements AutoCloseable {
    private record Timing(double seconds, double serverSeconds, double workerSeconds, String table) {}

    /** A server runs its code once for each fit, so it warms up on many small ones. */
    private static final Duration SMALL_RUNS = Duration.ofSeconds(40);

    private final ClusterServer server = new ClusterServer();
    private final List<Program> workers = new ArrayList<>();
    private final String request;

    private ClusterSpeed() throws IOException {
        try (Stream<Path> hrtfs = Files.list(SharedData.hrtfs())) {
            request = "'kind': 'fit', 'trials': '%s', 'hrtf': ['%s'], 'interpolation': 'all'"
                    .formatted(
                            server.api.upload(SharedData.trials()),
                            hrtfs.sorted().map(server.api::upload).collect(Collectors.joining("','")));
        }
    }

    public static void main(String[] args) throws IOException {
        int turns = args.length > 0 ? Integer.parseInt(args[0]) : 3;
        List<Timing> one = new ArrayList<>();
        List<Timing> two = new ArrayList<>();
        try (ClusterSpeed single = new ClusterSpeed();
                ClusterSpeed pair = new ClusterSpeed()) {
            CompletableFuture<Void> warm = CompletableFuture.runAsync(() -> single.warmUp(1));
            pair.warmUp(2);
            warm.join();
            pair.warmServerUp();
            for (int turn = 0; turn < turns; turn++) {
                one.add(report("one worker", single.fit("")));
                two.add(report("two workers", pair.fit("")));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "two workers are %.2f times as fast as one; the server takes 1/%.0f of their processor time; tables identical: %b%n",
                sum(one, Timing::seconds) / sum(two, Timing::seconds),
                sum(two, Timing::workerSeconds) / sum(two, Timing::serverSeconds),
                Stream.concat(one.stream(), two.stream())
                                .map(Timing::table)
                                .distinct()
                                .count()
                        == 1);
    }

    /** With several runs, so that each worker has met most of the listeners. */
    private void warmUp(int count) {
        for (int i = 0; i < count; i++) {
            workers.add(server.launch(
                    "worker",
                    "--join",
                    "127.0.0.1:" + server.clusterPort,
                    "--keys",
                    server.keys,
                    "--threads",
                    1,
                    "--no-cache"));
        }
        workers.forEach(worker -> worker.awaitText("Joined"));
        for (int i = 0; i < count; i++) {
            fit("");
        }
    }

    private void warmServerUp() {
        long began = System.nanoTime();
        while (System.nanoTime() - began < SMALL_RUNS.toNanos()) {
            fit(", 'grid': 100, 'samples': 64");
        }
        fit("");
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

    @Override
    public void close() throws IOException {
        workers.forEach(Program::close);
        server.close();
    }

    private static double sum(List<Timing> timings, ToDoubleFunction<Timing> figure) {
        return timings.stream().mapToDouble(figure).sum();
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
