package org.earshot.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.earshot.runtime.cluster.ClusterKeys;
import org.earshot.server.Api;
import org.earshot.testing.Program;

/** A real server in a 1 GB heap that computes nothing itself and takes workers over TLS on loopback. */
final class ClusterServer implements AutoCloseable {

    final Path folder;
    final Path keys;
    final Program process;
    final Api api;
    final int clusterPort;

    ClusterServer() throws IOException {
        folder = Files.createTempDirectory("earshot");
        keys = folder.resolve("keys");
        ClusterKeys.create(keys);
        process = launch(
                "serve",
                "--data",
                folder.resolve("data"),
                "--port",
                0,
                "--threads",
                0,
                "--cluster",
                "--cluster-port",
                0,
                "--keys",
                keys);
        api = new Api(URI.create(process.awaitText("serving at (\\S+)").group(1)));
        clusterPort = Integer.parseInt(process.awaitText("--join \\S+:(\\d+)").group(1));
    }

    Program launch(Object... arguments) {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of(Program.launcher()), Stream.of(arguments))
                .map(String::valueOf)
                .toList());
        command.environment().merge("EARSHOT_OPTS", " -Xmx1g -Djava.io.tmpdir=" + folder, String::concat);
        return Program.start(command);
    }

    static double processorSeconds(Program program) {
        return program.process().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    /** Takes all of a run's events as a dashboard does, and completes when the run is over. */
    CompletableFuture<Void> follow(String run) {
        CompletableFuture<Void> over = new CompletableFuture<>();
        WebSocket.Listener listener = new WebSocket.Listener() {
            private final StringBuilder beginning = new StringBuilder();

            @Override
            public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
                beginning.append(text, 0, Math.min(text.length(), Math.max(0, 60 - beginning.length())));
                if (last
                        && beginning.indexOf("\"type\":\"state\"") > 0
                        && Stream.of("done", "failed").anyMatch(state -> beginning.indexOf(state) > 0)) {
                    over.complete(null);
                    socket.abort();
                }
                beginning.setLength(last ? 0 : beginning.length());
                socket.request(1);
                return null;
            }

            @Override
            public void onError(WebSocket socket, Throwable error) {
                over.completeExceptionally(error);
            }
        };
        URI events =
                URI.create(api.url().resolve(run + "/events?after=0").toString().replaceFirst("http", "ws"));
        api.client().newWebSocketBuilder().buildAsync(events, listener).join();
        return over;
    }

    @Override
    public void close() throws IOException {
        process.close();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}
