package org.earshot.cli.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.earshot.cli.Cli;
import org.earshot.cli.subcommands.RunSubcommand;
import org.earshot.cli.subcommands.Subcommands;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cli.terminal.Terminal;
import org.earshot.server.Api;
import org.earshot.server.Drill;
import org.earshot.server.TestServer;
import org.earshot.testing.Heads;
import org.earshot.testing.Program.Result;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --server} and {@code earshot runs}, against a real server. */
class RemoteTest {
    private static TestServer server;
    private static Api api;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.start(data);
        api = server.api();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Result earshot(StringWriter err, Object... words) {
        StringWriter out = new StringWriter();
        List<Subcommand> subcommands = new ArrayList<>(Subcommands.all());
        subcommands.add(new RunSubcommand(new Drill()));
        int status = new Cli(subcommands, new Terminal(out, err, false))
                .run(Stream.of(words).map(String::valueOf).toArray(String[]::new));
        return new Result(status, out.toString(), err.toString());
    }

    private static Result earshot(Object... words) {
        return earshot(new StringWriter(), words);
    }

    private static Result remote(Object... words) {
        return earshot(Stream.concat(Stream.of(words), Stream.of("--server", server.url()))
                .toArray());
    }

    private static String idOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    @Test
    void aRemoteRunPrintsAndWritesWhatALocalOneDoes() {
        Path here = folder.resolve("here");
        Path there = folder.resolve("there");
        Result local = earshot("cues", Heads.path(1), "--format", "csv", "--no-cache", "--out", here);
        Result remote = remote("cues", Heads.path(1), "--format", "csv", "--no-cache", "--out", there);

        assertThat(remote.status()).as(remote.err()).isZero();
        assertThat(remote.out()).isNotEmpty().isEqualTo(local.out());
        assertThat(remote.err()).contains(server.url() + "#/runs/");
        for (String name : List.of("cues.csv", "report.html", "manifest.json")) {
            assertThat(there.resolve(name)).hasSameBinaryContentAs(here.resolve(name));
        }
    }

    @Test
    void aFailedParticipantGivesStatusOneThereAsHere() {
        Result remote = remote("drill", "--participant", "broken", "--participant", "sound", "--no-cache");

        assertThat(remote.status()).isEqualTo(Subcommand.FAILED);
        assertThat(remote.out()).contains("sound");
        assertThat(remote.err()).contains("error: broken: broken has no usable trials");
    }

    @Test
    void runsCanBeListedControlledFetchedAndDeleted() throws IOException {
        String run = api.start("{'kind': 'drill', 'steps': 1000000, 'millis': 5, 'participant': ['a b', 'c']}");
        String id = idOf(run);

        assertThat(remote("runs", "pause", id).out()).contains(id, "paused");
        assertThat(remote("runs", "--format", "csv").out()).contains(id + ",drill,drill,paused");
        assertThat(remote("runs", "fetch", id).err()).contains("no results", "paused");
        assertThat(remote("runs", "cancel", id, "--participant", "a b").status())
                .isZero();
        assertThat(remote("runs", "delete", id, "--participant", "c").err()).contains("does not go with");
        api.send("PATCH", run, "{'steps': 2}").expect(200);
        remote("runs", "resume", id);

        Result followed = remote("runs", "follow", id, "--format", "csv", "--out", folder);
        assertThat(followed.status()).isEqualTo(Subcommand.FAILED);
        assertThat(followed.out()).isEqualTo("participant,nll\na b,\nc,1.500000\n");
        assertThat(Files.readString(folder.resolve("scores.csv"))).isEqualTo(followed.out());
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
        assertThat(folder.resolve("draws.nc")).hasBinaryContent(new byte[] {1, 2, 3});
        assertThat(remote("runs", "fetch", id, "--table", "laps", "--participant", "c")
                        .out()
                        .lines())
                .filteredOn(line -> line.contains("sh"))
                .hasSize(2);

        assertThat(remote("runs", "delete", id).status()).isZero();
        assertThat(remote("runs", "follow", id).err()).contains("there is no run " + id);
    }

    @Test
    void followingACancelledRunFails() {
        String id = idOf(api.start("{'kind': 'drill', 'steps': 1000000, 'millis': 5}"));
        remote("runs", "cancel", id);

        assertThat(remote("runs", "follow", id))
                .extracting(Result::status, result -> result.err().strip())
                .containsExactly(Subcommand.FAILED, "error: the run was cancelled");
    }

    @Test
    void aFollowerWaitsForTheServerToComeBack() {
        StringWriter err = new StringWriter();
        CompletableFuture<Result> followed;
        String run;
        int port;
        try (TestServer first = TestServer.start(folder, 0)) {
            run = first.api().start("{'kind': 'drill'}");
            first.api().post(run + "/pause");
            port = first.url().getPort();
            Object[] words = {"runs", "follow", idOf(run), "--server", "127.0.0.1:" + port};
            followed = CompletableFuture.supplyAsync(() -> earshot(err, words));
            Api.eventually(err::toString, said -> said.contains("paused"));
        }
        Api.eventually(err::toString, said -> said.contains("waiting for it"));
        try (TestServer second = TestServer.start(folder, "port = " + port)) {
            second.api().post(run + "/resume");
            assertThat(followed.join().out()).contains("1.833333");
        }
    }

    @Test
    void aWrongAddressOrAMissingTokenIsExplained() throws IOException {
        int free;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            free = socket.getLocalPort();
        }
        assertThat(earshot("runs", "--server", "127.0.0.1:" + free).err()).contains("earshot serve");
        assertThat(earshot("drill", "--server", "ftp://x").err()).contains("--server takes a URL");
        try (TestServer guarded = TestServer.start(folder, "token = abcdefghijklmnop")) {
            assertThat(earshot("runs", "--server", guarded.url()).err()).contains("EARSHOT_TOKEN");
        }
    }
}
