package org.earshot.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;

/** {@code earshot serve} in a JVM of its own, on a free port. Closing it is {@code kill -9}. */
public record ServerProcess(Program program, Api api) implements AutoCloseable {
    public static ServerProcess start(Path data, Object... flags) {
        return start(
                Jar.DEFAULT.command(Stream.concat(Stream.of("serve", "--port", 0, "--data", data), Stream.of(flags))
                        .toArray()));
    }

    public static ServerProcess start(ProcessBuilder command) {
        Program program = Program.start(command);
        try {
            return new ServerProcess(
                    program,
                    new Api(URI.create(
                            program.awaitText("serving at (\\S+/)\\s").group(1))));
        } catch (AssertionError e) {
            program.close();
            throw e;
        }
    }

    @Override
    public void close() {
        program.close();
    }
}
