package org.earshot.server.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.earshot.server.ServerProcess;
import org.earshot.store.upkeep.Verification;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.earshot.testing.SmallDisk;

/**
 * Rounds in which two clients use one real server at random, until it is killed or its disk fills up. Each round starts
 * on what the last one left, and first checks it. The seed fixes the choices; timing decides the rest.
 */
public final class CrashRounds {
    private static final int DISK_MEGABYTES = 64;
    /** From this many rounds on, a class archive saves more than it costs. */
    private static final int WORTH_AN_ARCHIVE = 20;

    private final Map<String, Integer> tally = new ConcurrentSkipListMap<>();
    private final AtomicInteger steps = new AtomicInteger();
    private final Random random;
    private final Path scratch;
    private final SmallDisk disk;
    private final Path data;
    private final List<RandomClient> clients;

    private CrashRounds(Path scratch, SmallDisk disk, long seed) {
        this.random = new Random(seed);
        this.scratch = scratch;
        this.disk = disk;
        this.data = disk.resolve("data");
        TerminalTables terminal = new TerminalTables(scratch);
        this.clients = List.of("Ada", "Bob").stream()
                .map(name -> new RandomClient(new Ledger(name, terminal, this::count), random.nextLong(), this::count))
                .toList();
    }

    /** Fails at the first fault, and otherwise answers how often each thing was done. */
    public static Map<String, Integer> run(Path scratch, int rounds, long seed, Consumer<String> log)
            throws IOException {
        try (SmallDisk disk = SmallDisk.mount(Files.createDirectory(scratch.resolve("disk")), DISK_MEGABYTES)) {
            CrashRounds test = new CrashRounds(scratch, disk, seed);
            // A server lives for seconds, which is too short for the better compiler and the vector kernel to pay.
            Jar jar = Jar.DEFAULT.with(
                    "-XX:TieredStopAtLevel=1",
                    "-XX:CompileThresholdScaling=5",
                    "-XX:+UseSerialGC",
                    "-Djava.io.tmpdir=" + scratch);
            for (int round = 1; round <= rounds; round++) {
                boolean full = round % 2 == 0;
                boolean archiving = round == 2 && rounds >= WORTH_AN_ARCHIVE;
                test.round(archiving ? jar.with("-XX:DumpLoadedClassList=" + scratch.resolve("classes")) : jar, full);
                jar = archiving ? test.withArchive(jar) : jar;
                log.accept("round " + round + ": " + test.tally);
            }
            test.startAndCheck(jar).close();
            return test.tally;
        }
    }

    private void round(Jar jar, boolean full) throws IOException {
        List<CompletableFuture<Void>> traffic;
        try (ServerProcess server = startAndCheck(jar)) {
            traffic = clients.stream()
                    .map(client -> CompletableFuture.runAsync(
                            () -> client.useUntilGone(server.api(), steps::incrementAndGet),
                            work -> new Thread(work).start()))
                    .toList();
            awaitRandomMoment(traffic, 40);
            if (full) {
                disk.fill(random.nextBoolean() ? 0 : random.nextInt(100_000));
                count("full disks");
                awaitRandomMoment(traffic, 20);
            }
            assertThat(server.program().process().isAlive())
                    .as(server.program().said())
                    .isTrue();
            assertThat(server.program().said()).doesNotContain("unexpected failure");
        }
        count("kills");
        traffic.forEach(CompletableFuture::join);
        if (full && random.nextBoolean()) {
            disk.fill(0);
            count("starts on a full disk");
        } else {
            disk.clear();
        }
    }

    private ServerProcess startAndCheck(Jar jar) throws IOException {
        ProcessBuilder command =
                jar.command("serve", "--port", 0, "--data", data, "--threads", 1, "--kernel", "scalar");
        command.environment().remove("EARSHOT_CACHE");
        ServerProcess server = ServerProcess.start(command);
        try {
            clients.forEach(client -> client.ledger().checkKept(server.api()));
            clients.forEach(client -> client.ledger().checkErased(data));
            disk.clear();
            clients.forEach(client -> client.ledger().checkTables(server.api()));
            assertThat(Verification.of(data).problems()).isEmpty();
            return server;
        } catch (RuntimeException | AssertionError e) {
            server.close();
            throw new AssertionError(
                    "after " + tally + ", with a server that said: "
                            + server.program().said(),
                    e);
        }
    }

    /** Counted in the clients' steps, so that a round does as much on a slow machine as on a fast one. */
    private void awaitRandomMoment(List<CompletableFuture<Void>> traffic, int mostSteps) {
        int goal = steps.get() + 5 + random.nextInt(mostSteps);
        Program.await(
                () -> steps.get() >= goal || traffic.stream().anyMatch(CompletableFuture::isDone), () -> "the clients");
        LockSupport.parkNanos(random.nextLong(Duration.ofMillis(30).toNanos()));
    }

    private Jar withArchive(Jar jar) {
        String archive = "-XX:SharedArchiveFile=" + scratch.resolve("classes.jsa");
        Program.run(jar.with("-Xshare:dump", "-XX:SharedClassListFile=" + scratch.resolve("classes"), archive)
                .command());
        return jar.with(archive);
    }

    private void count(String what) {
        tally.merge(what, 1, Integer::sum);
    }
}
