package org.earshot.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A process that a test started, with its output. Closing it is {@code kill -9}. */
public final class Program implements AutoCloseable {
    public record Result(int status, String out, String err) {}

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Process process;
    private final Path out;
    private final Path err;

    private Program(ProcessBuilder command) throws IOException {
        this.out = Files.createTempFile("earshot", ".out");
        this.err = Files.createTempFile("earshot", ".err");
        out.toFile().deleteOnExit();
        err.toFile().deleteOnExit();
        this.process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        process.getOutputStream().close();
    }

    public static Program start(ProcessBuilder command) {
        try {
            return new Program(command);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Result run(ProcessBuilder command) {
        try (Program program = start(command)) {
            return program.awaitEnd();
        }
    }

    /** Whether a program is installed, and ends well. */
    public static boolean runs(String... command) {
        try {
            return run(new ProcessBuilder(command)).status() == 0;
        } catch (UncheckedIOException notInstalled) {
            return false;
        }
    }

    /** The checkout's launcher, unless EARSHOT names another, as it does for the examples. */
    public static String launcher() {
        return System.getenv()
                .getOrDefault("EARSHOT", Path.of("earshot").toAbsolutePath().toString());
    }

    /** Waits for anything, and fails the test if it does not come. */
    public static void await(BooleanSupplier condition, Supplier<String> what) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new AssertionError("waited in vain for " + what.get());
            }
            LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
        }
    }

    public Result awaitEnd() {
        await(() -> !process.isAlive(), () -> "the end of a process that said: " + said());
        return new Result(process.exitValue(), read(out), read(err));
    }

    /** The first match in either output. */
    public MatchResult awaitText(String regex) {
        Pattern pattern = Pattern.compile(regex);
        await(() -> !process.isAlive() || pattern.matcher(said()).find(), () -> regex + " in: " + said());
        return pattern.matcher(said())
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError("it ended without " + regex + " in: " + said()));
    }

    /** Sends a signal by its name, such as INT, TERM or STOP. */
    public void signal(String name) {
        SharedData.require(Files.exists(Path.of("/bin/sh")), "POSIX signals");
        run(new ProcessBuilder("/bin/sh", "-c", "kill -s " + name + " " + process.pid()));
    }

    public Process process() {
        return process;
    }

    public String said() {
        return read(out) + read(err);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
