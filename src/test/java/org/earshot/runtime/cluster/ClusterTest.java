package org.earshot.runtime.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.earshot.runtime.supervision.EngineFixture.resultOf;

import akka.actor.typed.ActorRef;
import akka.actor.typed.internal.receptionist.DefaultServiceKey;
import akka.actor.typed.javadsl.AskPattern;
import akka.actor.typed.receptionist.Receptionist;
import akka.actor.typed.receptionist.ServiceKey;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.earshot.problem.InputException;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Engine;
import org.earshot.runtime.Load;
import org.earshot.runtime.Run;
import org.earshot.runtime.RunEvent;
import org.earshot.runtime.RunEvent.RunProgressed;
import org.earshot.runtime.Settings;
import org.earshot.runtime.Toys;
import org.earshot.runtime.Watcher;
import org.earshot.store.DiskCache;
import org.earshot.store.ResultStore;
import org.earshot.testing.Program;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server and workers in this process, over TLS on loopback. ClusterIT has real processes. */
class ClusterTest {
    /** Its own bytes followed by a file's. */
    record Append(byte[] start, String hash) implements Task<byte[]> {
        @Override
        public byte[] run(Workspace workspace) {
            if (hash.isEmpty()) {
                throw new InputException("no file");
            }
            try {
                return join(start, Files.readAllBytes(workspace.file(hash)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public Class<byte[]> resultType() {
            return byte[].class;
        }
    }

    /** Where the worker has put its copy of a file. */
    record Locate(String hash) implements Task<String> {
        @Override
        public String run(Workspace workspace) {
            return workspace.file(hash).toString();
        }

        @Override
        public Class<String> resultType() {
            return String.class;
        }
    }

    /** Waits a moment, and gives its number back. */
    record Nap(int number) implements Task<Integer> {
        @Override
        public Integer run(Workspace workspace) {
            LockSupport.parkNanos(20_000_000);
            return number;
        }

        @Override
        public Class<Integer> resultType() {
            return Integer.class;
        }
    }

    private static final Config SETTINGS =
            ConfigFactory.parseString("earshot.work.spread-after = 100ms").withFallback(Settings.load());
    private static final TestWorkspace WORKSPACE = new TestWorkspace();

    @TempDir
    static Path folder;

    private static ClusterKeys keys;
    private static Engine server;

    private final List<WorkerNode> workers = new ArrayList<>();

    @BeforeAll
    static void startServer() throws IOException {
        keys = newKeys("ours");
        server = ClusterEngine.start(
                Settings.load(), ClusterAddress.of("127.0.0.1", 0, keys), 0, WORKSPACE, ResultStore.NONE);
    }

    @AfterEach
    void stopWorkers() {
        workers.forEach(WorkerNode::leave);
        Program.await(() -> nodes().isEmpty(), () -> "the workers to go");
    }

    @AfterAll
    static void stopServer() {
        server.close();
    }

    private static ClusterKeys newKeys(String name) throws IOException {
        ClusterKeys.create(folder.resolve(name));
        return ClusterKeys.read(folder.resolve(name));
    }

    private static int port() {
        return server.system().address().getPort().orElseThrow();
    }

    private static List<Load.Node> nodes() {
        return server.load().toCompletableFuture().join().nodes();
    }

    private static byte[] join(byte[] start, byte[] end) {
        return ByteBuffer.allocate(start.length + end.length)
                .put(start)
                .put(end)
                .array();
    }

    private CompletableFuture<Void> startWorker(ClusterKeys its, String release) {
        ServerSearch search = ServerSearch.of("localhost:" + port(), its);
        WorkerNode node =
                new WorkerNode(new WorkerNode.Setup(SETTINGS, search, 0, 2, DiskCache.NONE), release, news -> {});
        workers.add(node);
        return CompletableFuture.runAsync(node::run, work -> new Thread(work).start());
    }

    @Test
    void aWorkerTakesUpAWaitingRunMovesLargeDataAndLeavesWhenDrained() throws Exception {
        byte[] large = new byte[3_000_001];
        new Random(1).nextBytes(large);
        String hash = WORKSPACE.add(Files.write(folder.resolve("large"), large)).hash();
        Watcher watcher = new Watcher();
        Run<byte[]> run = server.start(Plan.run(new Append(large, hash)), Controls.NORMAL, watcher);
        watcher.await(RunProgressed.class, RunProgressed::waitingForWorkers);

        CompletableFuture<Void> worker = startWorker(keys, Wire.release());
        assertThat(resultOf(run)).isEqualTo(join(large, large));
        assertThatThrownBy(() -> resultOf(server.start(Plan.run(new Append(new byte[0], "")), Controls.NORMAL)))
                .hasRootCauseMessage("no file");
        assertThat(nodes()).singleElement().matches(node -> node.threads() == 2 && node.tasksDone() >= 2);

        assertThat(server.drain(nodes().get(0).id()).toCompletableFuture().get())
                .isTrue();
        worker.get(30, TimeUnit.SECONDS);
    }

    @Test
    void aWorkerErasesItsCopyWhenTheServerDoes() throws Exception {
        String hash = WORKSPACE
                .add(Files.writeString(folder.resolve("personal"), "ears"))
                .hash();
        CompletableFuture<Void> worker = startWorker(keys, Wire.release());
        Program.await(() -> !nodes().isEmpty(), () -> "the worker");
        Path copy = Path.of(resultOf(server.start(Plan.run(new Locate(hash)), Controls.NORMAL)));
        assertThat(copy).hasContent("ears").isNotEqualTo(folder.resolve("personal"));

        server.forget(hash);

        Program.await(() -> !Files.exists(copy), () -> "the copy to go");
        assertThat(worker).isNotDone();
    }

    /** Rounds of eight tasks, whose results must come back in order. */
    private static Plan<String> rounds(AtomicBoolean mayEnd) {
        List<Integer> numbers = IntStream.range(0, 8).boxed().toList();
        return Plan.each(numbers, number -> Plan.run(new Nap(number)))
                .reporting(unused -> PlanProgress.of("napping", 0.5))
                .then(round -> mayEnd.get() || !round.equals(numbers) ? Plan.done(round.toString()) : rounds(mayEnd));
    }

    @Test
    void aFitRunsOnAWorkerSpreadsToAnotherAndStartsAgainThereWhenTheFirstLeaves() throws Exception {
        AtomicBoolean mayEnd = new AtomicBoolean();
        AtomicInteger starts = new AtomicInteger();
        Watcher watcher = new Watcher();
        CompletableFuture<Void> first = startWorker(keys, Wire.release());
        Run<String> run = server.start(
                Toys.fit("P1", () -> {
                    starts.incrementAndGet();
                    return rounds(mayEnd);
                }),
                Controls.NORMAL,
                watcher);
        watcher.await(
                RunEvent.FitterProgressed.class,
                event -> event.progress().stage().equals("napping"));

        CompletableFuture<Void> second = startWorker(keys, Wire.release());
        Program.await(
                () -> nodes().stream().anyMatch(node -> node.fits() == 0 && node.tasksDone() > 20),
                () -> nodes().toString());
        run.pause();
        Program.await(() -> nodes().stream().allMatch(node -> node.tasksRunning() == 0), () -> nodes().toString());
        workers.get(0).leave();
        first.get(30, TimeUnit.SECONDS);
        mayEnd.set(true);
        run.resume();

        assertThat(resultOf(run)).isEqualTo("[0, 1, 2, 3, 4, 5, 6, 7]");
        assertThat(starts).hasValueGreaterThan(1);
        assertThat(second).isNotDone();
        assertThat(server.joinCommand())
                .hasValue("earshot worker --join 127.0.0.1:" + port() + " --keys " + keys.file());
    }

    @Test
    void aWorkerOfAnotherVersionIsToldWhy() {
        assertThatThrownBy(() -> startWorker(keys, "0.0.1").get(60, TimeUnit.SECONDS))
                .hasCauseInstanceOf(InputException.class)
                .hasMessageContainingAll(Wire.release(), "0.0.1");
        assertThat(nodes()).isEmpty();
    }

    @Test
    void aWorkerOfTheFirstReleaseFindsSomebodyToTurnItAway() {
        ServiceKey<Wire.Hello> itsKey = new DefaultServiceKey<>("coordinator", "org.earshot.runtime.Wire$Hello");
        Program.await(() -> !registered(itsKey).isEmpty(), () -> "the coordinator to register");
        assertThat(registered(itsKey)).map(actor -> actor.path().name()).containsExactly(Coordinator.NAME);
    }

    private static Set<ActorRef<Wire.Hello>> registered(ServiceKey<Wire.Hello> key) {
        return AskPattern.<Receptionist.Command, Receptionist.Listing>ask(
                        server.system().receptionist(),
                        replyTo -> Receptionist.find(key, replyTo),
                        Duration.ofSeconds(60),
                        server.system().scheduler())
                .toCompletableFuture()
                .join()
                .getServiceInstances(key);
    }

    @Test
    void aWorkerWithOtherKeysIsToldSo() throws IOException {
        ClusterKeys others = newKeys("theirs");
        assertThatThrownBy(() -> startWorker(others, Wire.release()).get(60, TimeUnit.SECONDS))
                .hasMessageContaining("has other keys");
    }

    @Test
    void theServerRefusesAClientThatTrustsItButHasNoKey() throws Exception {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(folder.resolve("ours").toFile(), "earshot".toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLSv1.2");
        tls.init(null, trust.getTrustManagers(), null);
        try (SSLSocket keyless =
                        (SSLSocket) tls.getSocketFactory().createSocket(InetAddress.getLoopbackAddress(), port());
                Socket keyed = new Socket(InetAddress.getLoopbackAddress(), port())) {
            assertThatThrownBy(keyless::startHandshake).isInstanceOf(IOException.class);
            keys.shakeHands(keyed);
        }
    }

    @Test
    void anAddressBeyondLoopbackNeedsKeys() throws IOException {
        InetAddress documentation = InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, 1});
        assertThatThrownBy(() -> new ClusterAddress(documentation, 0, null)).hasMessageContaining("earshot keys");
    }

    @Test
    void aTakenPortIsNamed() {
        ClusterAddress taken = ClusterAddress.of("127.0.0.1", port(), null);
        assertThatThrownBy(() -> ClusterEngine.start(Settings.load(), taken, 0, WORKSPACE, ResultStore.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("port " + port());
    }
}
