package org.earshot.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.Outcome;
import org.earshot.command.fit.FitCommand;
import org.earshot.option.Arguments;
import org.earshot.runtime.cluster.ClusterKeys;
import org.earshot.runtime.cluster.SimulatedNodes;
import org.earshot.server.Api;
import org.earshot.testing.Loop;
import org.earshot.testing.SharedData;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Records;

/**
 * How busy a real server keeps 1,008 {@linkplain SimulatedNodes simulated} cores on 63 nodes through a study of 20,000
 * fits, while a dashboard follows the run and asks for its pages. The study is one real listener's 297 trials under
 * 5,000 names, with four interpolations. It is made twice, after a smaller one, since Java takes that long to compile
 * the server and the simulated nodes on cores that they also need.
 *
 * <p>{@code mvn -q -Dbench="ThousandCores [MILLISECONDS-A-FIT [LISTENERS...]]"}
 */
public final class ThousandCores {
    private static final int NODES = 63;
    private static final int THREADS_EACH = 16;
    private static final String LISTENER = "P0001";

    private ThousandCores() {}

    public static void main(String[] args) throws IOException {
        Duration fitTime = Duration.ofMillis(args.length > 0 ? Long.parseLong(args[0]) : 1000);
        Stream<String> sizes = args.length > 1 ? Stream.of(args).skip(1) : Stream.of("2500", "5000", "5000");
        try (ClusterServer server = new ClusterServer();
                SimulatedNodes nodes = new SimulatedNodes(
                        server.clusterPort, ClusterKeys.read(server.keys), NODES, THREADS_EACH, record(), fitTime)) {
            server.api.await("/api/workers", joined -> joined.size() == NODES);
            String hrtf = server.api.upload(SharedData.hrtf(LISTENER));
            for (String listeners : sizes.toList()) {
                study(server, nodes, Integer.parseInt(listeners), hrtf);
            }
        }
    }

    /** Makes one real fit. */
    private static SimulatedNodes.Recording record() {
        Arguments one = Arguments.NONE
                .withFiles("trials", TestWorkspace.SHARED.offer(SharedData.trials()))
                .withFiles("hrtf", TestWorkspace.SHARED.offer(SharedData.hrtf(LISTENER)))
                .with("participant", LISTENER);
        FitCommand command = new FitCommand();
        Loop<Outcome> loop = new Loop<>(TestWorkspace.SHARED);
        loop.drive(command.prepare(one.checkedAgainst(command.options()), TestWorkspace.SHARED, false)
                .plan());
        Loop<?> fit = loop.children().get(0);
        SimulatedNodes.Recording recording = new SimulatedNodes.Recording(fit.reports(), Records.encode(fit.result()));
        print(
                "a result has %d bytes, and the last progress %d",
                recording.result().length,
                Records.encode(fit.reports().get(fit.reports().size() - 1)).length);
        return recording;
    }

    private static void study(ClusterServer server, SimulatedNodes nodes, int listeners, String hrtf)
            throws IOException {
        Api api = server.api;
        String trials = api.upload(trials(server.folder, listeners));
        long asked = System.nanoTime();
        String run = api.start("{'kind': 'fit', 'trials': '%s', 'hrtf': '%s', 'interpolation': 'all', 'seed': %d}"
                .formatted(trials, hrtf, asked & 0xffffff));
        long accepted = System.nanoTime();
        double serverBefore = ClusterServer.processorSeconds(server.process);
        CompletableFuture<Long> over = server.follow(run).thenApply(unused -> System.nanoTime());
        List<Double> answerSeconds = new ArrayList<>();
        while (!over.isDone()) {
            for (String page : List.of(run, "/api/runs", "/api/workers", "/api/queue")) {
                long start = System.nanoTime();
                api.get(page).expect(200);
                answerSeconds.add((System.nanoTime() - start) / 1e9);
                LockSupport.parkNanos(100_000_000);
            }
        }
        double serverSeconds = ClusterServer.processorSeconds(server.process) - serverBefore;
        double seconds = (over.join() - accepted) / 1e9;
        SimulatedNodes.Usage usage = nodes.takeUsage();
        JsonNode status = api.get(run).json();
        int fits = status.at("/fitters/done").asInt();
        double coreSeconds = usage.busySeconds() / (NODES * THREADS_EACH);
        print(
                "%d fits, %s: read in %.1f s; cores %.1f%% busy in the %.1f s from the first fit to the last, %.1f%% in the %.1f s of the"
                        + " run; the server took %.2f ms a fit; the slowest of %d requests took %.2f s",
                fits,
                status.path("state").asText(),
                (accepted - asked) / 1e9,
                100 * coreSeconds / usage.spanSeconds(),
                usage.spanSeconds(),
                100 * coreSeconds / seconds,
                seconds,
                1e3 * serverSeconds / fits,
                answerSeconds.size(),
                Collections.max(answerSeconds));
    }

    private static Path trials(Path folder, int listeners) throws IOException {
        List<String> real = Files.readAllLines(SharedData.trials());
        List<String> own = real.stream()
                .filter(line -> line.contains("," + LISTENER + ","))
                .toList();
        Stream<String> copies = IntStream.range(0, listeners)
                .boxed()
                .flatMap(i -> own.stream().map(line -> line.replace(LISTENER, "L" + i)));
        return Files.write(
                folder.resolve("trials.csv"),
                Stream.concat(Stream.of(real.get(0)), copies).toList());
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
