package org.earshot.server.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.earshot.cli.Cli;
import org.earshot.cli.subcommands.Subcommands;
import org.earshot.cli.terminal.Terminal;
import org.earshot.cues.SyntheticHead;
import org.earshot.server.Api;
import org.earshot.server.Lab;
import org.earshot.sphere.Directions;
import org.earshot.testing.Heads;
import org.earshot.testing.Program;

/** The smallest inputs that still go through the real readers and the real model. */
final class Study {
    static final int GRID = 100;
    static final int SAMPLES = 64;
    static final Path HEAD = head(1);

    private Study() {}

    static Path head(int seed) {
        return Heads.write("head" + seed + ".sofa", SyntheticHead.of(seed, Directions.fibonacci(72)));
    }

    static byte[] trials(String... participants) {
        StringBuilder table = new StringBuilder("participant,azi_target,ele_target,azi_response,ele_response\n");
        for (String participant : participants) {
            for (int trial = 0; trial < 12; trial++) {
                int error = Math.floorMod(participant.hashCode() * (trial + 3), 23) - 11;
                table.append(String.join(
                        ",",
                        participant,
                        "" + 30 * trial,
                        "" + 10 * (trial % 5),
                        "" + (30 * trial + error),
                        (10 * (trial % 5) - error / 2) + "\n"));
            }
        }
        return table.toString().getBytes(UTF_8);
    }

    /** Answers the file's id. */
    static String upload(Api api, String name, byte[] content) {
        return api.upload(name, content).expect(201).json().path("id").asText();
    }

    /** Runs {@code metrics} to its end, and answers the run's path. */
    static String metrics(Api api, String trials) {
        return finished(api, "{'kind': 'metrics', 'trials': '" + trials + "'}");
    }

    static String finished(Api api, String request) {
        String run = api.start(request);
        api.awaitState(run, "done");
        return run;
    }

    static Lab experiment(Api api, String participant) {
        String targets = upload(api, "speakers.csv", Lab.LOUDSPEAKERS.getBytes(UTF_8));
        String request = experimentRequest(participant, api.upload(HEAD), targets);
        return new Lab(
                api, api.send("POST", "/api/experiments", request).expect(201).header("Location"));
    }

    static String fitRequest(String trials, String hrtf) {
        return "{'kind': 'fit', 'trials': '%s', 'hrtf': ['%s'], 'grid': %d, 'samples': %d}"
                .formatted(trials, hrtf, GRID, SAMPLES);
    }

    static String experimentRequest(String participant, String hrtf, String targets) {
        return "{'hrtf': '%s', 'participant': '%s', 'grid': %d, 'targets': '%s', 'seed': 1}"
                .formatted(hrtf, participant, GRID, targets);
    }

    static String idOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The terminal, in this JVM. */
    static Program.Result earshot(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Cli(Subcommands.all(), new Terminal(out, err, false))
                .run(Stream.of(words).map(String::valueOf).toArray(String[]::new));
        return new Program.Result(status, out.toString(), err.toString());
    }
}
