package org.earshot.bench;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.earshot.server.Api;
import org.earshot.server.ServerProcess;
import org.earshot.testing.Program;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * What an audience costs a run: the same run with no socket and with 200, a quarter of which never read, in turn. Then
 * the time of status requests, and the server's live heap, while it computes for that audience. Last, how
 * long a pause takes.
 *
 * <p>{@code mvn -q -Dbench="ServerLoad [ROUNDS [REQUEST]]"}; the request is JSON without spaces or double quotes.
 */
public final class ServerLoad {
    private static final int SOCKETS = 200;
    private static final int DEAF = 50;

    private final ServerProcess server;
    private final Api api;
    private final String request;

    private ServerLoad(ServerProcess server, String request) {
        this.server = server;
        this.api = server.api();
        this.request = request;
    }

    public static void main(String[] args) throws Exception {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 5;
        Path data = Files.createTempDirectory(Path.of("target"), "load");
        try (ServerProcess server = ServerProcess.start(data)) {
            ServerLoad load = new ServerLoad(server, args.length > 1 ? args[1] : "{'kind':'demo'}");
            load.time(SOCKETS);
            load.time(SOCKETS);
            load.compare(rounds);
            load.probe(rounds);
            load.pause();
        }
    }

    private void compare(int rounds) throws Exception {
        DescriptiveStatistics ratios = new DescriptiveStatistics();
        for (int round = 0; round < rounds; round++) {
            double alone = time(0);
            double watched = time(SOCKETS);
            ratios.addValue(watched / alone);
            System.out.printf("alone %.2f s, with %d sockets %.2f s%n", alone, SOCKETS, watched);
        }
        System.out.printf("median slowdown %.1f%%%n", 100 * (ratios.getPercentile(50) - 1));
    }

    private double time(int sockets) throws Exception {
        String run = startPaused();
        try (Audience audience = new Audience(api.url(), run, sockets)) {
            long start = System.nanoTime();
            api.post(run + "/resume").expect(200);
            while (!isDone(run)) {
                audience.listen();
                Thread.sleep(50);
            }
            return (System.nanoTime() - start) / 1e9;
        } finally {
            // Deleting the run deletes its fits, so the next one computes them again.
            api.delete(run).expect(204);
        }
    }

    /** One run and one audience throughout, laid out again with a new seed whenever it is done. */
    private void probe(int rounds) throws Exception {
        DescriptiveStatistics millis = new DescriptiveStatistics();
        String run = startPaused();
        try (Audience audience = new Audience(api.url(), run, SOCKETS)) {
            api.post(run + "/resume").expect(200);
            for (int round = 1; round <= rounds; round++) {
                for (boolean done = false; !done; Thread.sleep(20)) {
                    long start = System.nanoTime();
                    done = isDone(run);
                    millis.addValue((System.nanoTime() - start) / 1e6);
                    audience.listen();
                }
                System.out.printf(
                        "round %d: live heap %.1f MB, %.0f sockets open, %.1f MB received%n",
                        round, liveHeap() / 1e6, metric("earshot_sockets"), audience.received / 1e6);
                api.send("PATCH", run, "{'seed': " + (1000 + round) + "}").expect(200);
            }
        }
        api.delete(run).expect(204);
        System.out.printf(
                "%d status requests: median %.1f ms, 99th percentile %.1f ms, longest %.1f ms%n",
                millis.getN(), millis.getPercentile(50), millis.getPercentile(99), millis.getMax());
    }

    /** From asking for a pause until no task is left running, at many moments of one run. */
    private void pause() throws InterruptedException {
        DescriptiveStatistics millis = new DescriptiveStatistics();
        for (String run = api.start(request); !isDone(run); Thread.sleep(300)) {
            long start = System.nanoTime();
            api.post(run + "/pause").expect(200);
            api.await("/api/workers", nodes -> nodes.at("/0/tasks_running").asInt() == 0);
            millis.addValue((System.nanoTime() - start) / 1e6);
            api.post(run + "/resume").expect(200);
        }
        System.out.printf(
                "%d pauses: median %.0f ms, longest %.0f ms%n",
                millis.getN(), millis.getPercentile(50), millis.getMax());
    }

    private String startPaused() {
        String run = api.start(request);
        api.post(run + "/pause").expect(200);
        return run;
    }

    private boolean isDone(String run) {
        Api.Answer answer = api.get(run).expect(200);
        String state = answer.json().path("state").asText();
        if (state.equals("failed")) {
            throw new IllegalStateException(answer.text());
        }
        return state.equals("done");
    }

    private double liveHeap() {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Program.run(new ProcessBuilder(
                jcmd, String.valueOf(server.program().process().pid()), "GC.run"));
        return metric("jvm_memory_used_bytes\\{area=\"heap\".*");
    }

    private double metric(String name) {
        return Pattern.compile("(?m)^" + name + " (\\S+)$")
                .matcher(api.get("/metrics").text())
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .sum();
    }

    /** Bare sockets that parse nothing, because the clients share the cores whose work is being timed. */
    private static final class Audience implements AutoCloseable {
        private final List<SocketChannel> sockets = new ArrayList<>();
        private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 16);
        private long received;

        Audience(URI url, String run, int size) throws IOException {
            for (int i = 0; i < size; i++) {
                SocketChannel socket = SocketChannel.open();
                if (i < DEAF) {
                    socket.setOption(StandardSocketOptions.SO_RCVBUF, 1024);
                }
                socket.connect(new InetSocketAddress(url.getHost(), url.getPort()));
                shakeHands(socket, run);
                sockets.add(socket);
                socket.configureBlocking(false);
            }
        }

        private void shakeHands(SocketChannel socket, String run) throws IOException {
            socket.write(StandardCharsets.US_ASCII.encode("GET " + run + "/events HTTP/1.1\r\nHost: localhost\r\n"
                    + "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n"
                    + "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n"));
            socket.read(buffer.clear());
            String answer = StandardCharsets.US_ASCII.decode(buffer.flip()).toString();
            if (!answer.startsWith("HTTP/1.1 101")) {
                throw new IOException(answer);
            }
        }

        void listen() throws IOException {
            for (int i = DEAF; i < sockets.size(); i++) {
                while (sockets.get(i).read(buffer.clear()) > 0) {
                    received += buffer.position();
                }
            }
        }

        @Override
        public void close() throws IOException {
            for (SocketChannel socket : sockets) {
                socket.close();
            }
        }
    }
}
