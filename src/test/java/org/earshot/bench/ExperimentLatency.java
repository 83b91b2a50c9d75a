package org.earshot.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameters;
import org.earshot.model.pointing.Pointing;
import org.earshot.sampling.Noise;
import org.earshot.server.Api;
import org.earshot.server.Lab;
import org.earshot.server.ServerProcess;
import org.earshot.sphere.Direction;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * From sending a response until the next target has come, in two requests, with ten adaptive experiments on the real
 * jar: first while batch runs keep every worker busy, with nothing warmed up, then the same again, then on an idle
 * server.
 *
 * <p>Arguments: a SOFA file, and optionally the trials per experiment and phase, a listener's mean pause in ms, and
 * the number of experiments.
 */
public final class ExperimentLatency {
    /** Each batch run has a seed of its own, so that none finds its fits made. */
    private static final AtomicInteger BATCHES = new AtomicInteger();

    private ExperimentLatency() {}

    public static void main(String[] arguments) throws IOException {
        int trials = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 150;
        int pauseMillis = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 250;
        int experiments = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 10;
        try (ServerProcess server = ServerProcess.start(Files.createTempDirectory(Path.of("target"), "latency"))) {
            Api api = server.api();
            String hrtf = api.upload(Path.of(arguments[0]));
            long start = System.nanoTime();
            List<Lab> labs = IntStream.range(0, experiments)
                    .mapToObj(i -> start(api, hrtf, i, 3 * trials + 1))
                    .toList();
            labs.forEach(Lab::next);
            System.out.printf("%d experiments prepared in %.1f s%n", experiments, (System.nanoTime() - start) / 1e9);
            measure(api, labs, true, trials, pauseMillis);
            measure(api, labs, true, trials, pauseMillis);
            measure(api, labs, false, trials, pauseMillis);
        }
    }

    private static Lab start(Api api, String hrtf, int listener, int trials) {
        return Lab.start(
                api,
                ", 'hrtf': '%s', 'participant': 'L%d', 'design': 'adaptive', 'targets': 'measured', 'trials': %d"
                        .formatted(hrtf, listener, trials));
    }

    private static void measure(Api api, List<Lab> labs, boolean busy, int trials, int pauseMillis) {
        List<String> runs = new ArrayList<>();
        DescriptiveStatistics millis = new DescriptiveStatistics();
        DescriptiveStatistics load = new DescriptiveStatistics();
        if (busy) {
            IntStream.range(0, 2).forEach(seed -> runs.add(batch(api)));
            api.await("/api/workers", nodes -> nodes.at("/0/tasks_running").asInt() > 0);
        }
        CompletableFuture<Void> all = CompletableFuture.allOf(labs.stream()
                .map(lab -> CompletableFuture.runAsync(
                        () -> play(lab, trials, pauseMillis, millis), task -> new Thread(task).start()))
                .toArray(CompletableFuture[]::new));
        while (!all.isDone()) {
            JsonNode node = api.get("/api/workers").json().get(0);
            load.addValue(Math.min(
                    1,
                    node.path("tasks_running").asDouble() / node.path("threads").asDouble()));
            if (busy && isDone(api, runs.get(runs.size() - 2))) {
                runs.add(batch(api));
            }
            LockSupport.parkNanos(500_000_000);
        }
        all.join();
        runs.forEach(run -> api.delete(run).expect(204));
        System.out.printf(
                "workers %.0f%% busy, %d responses: median %.1f ms, 99th percentile %.1f ms, longest %.1f ms%n",
                100 * load.getMean(),
                millis.getN(),
                millis.getPercentile(50),
                millis.getPercentile(99),
                millis.getMax());
    }

    private static boolean isDone(Api api, String run) {
        return api.get(run).json().path("state").asText().equals("done");
    }

    private static String batch(Api api) {
        return api.start("{'kind': 'demo', 'seed': " + BATCHES.incrementAndGet() + "}");
    }

    /** Answers like a mediocre listener, with some front-back confusions. */
    private static void play(Lab lab, int trials, int pauseMillis, DescriptiveStatistics millis) {
        UniformRandomProvider random = Noise.of(1, lab.id()).generator();
        Pointing motor = Pointing.of(Parameters.of(1, 1, MotorNoise.kappa(12)), null);
        JsonNode next = lab.next();
        for (int done = 0; done < trials; done++) {
            LockSupport.parkNanos((long) (2e6 * pauseMillis * random.nextDouble()));
            double azimuth = next.path("azi_target").asDouble();
            Direction heard = Direction.of(
                    random.nextDouble() < 0.15 ? 180 - azimuth : azimuth,
                    0.6 * next.path("ele_target").asDouble());
            Direction response = motor.draw(heard, random);
            long start = System.nanoTime();
            lab.put(
                            next.path("trial").asInt(),
                            "'azi_response': " + response.azimuth() + ", 'ele_response': " + response.elevation())
                    .expect(200);
            next = lab.api().get(lab.path() + "/next").expect(200).json();
            double took = (System.nanoTime() - start) / 1e6;
            synchronized (millis) {
                millis.addValue(took);
            }
        }
    }
}
