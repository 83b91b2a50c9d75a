package org.earshot.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;
import org.hipparchus.stat.StatUtils;

/**
 * Times this checkout and another in turns, and prints the medians and the median of their ratios.
 *
 * <p>{@code mvn -q -Dbench="BesideRelease OTHER-CHECKOUT [cold] [many] [warm] [client]"}
 */
public final class BesideRelease {
    private static final List<String> LISTENERS = List.of("P0001", "P0006", "P0031", "P0043", "P0107", "P0172");
    private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");

    /** This one, then the other. */
    private final List<Path> checkouts;

    private BesideRelease(Path other) {
        checkouts = List.of(Path.of("").toAbsolutePath(), other.toAbsolutePath());
    }

    public static void main(String[] args) throws IOException {
        BesideRelease bench = new BesideRelease(Path.of(args[0]));
        List<String> parts = List.of(args).subList(1, args.length);
        // The launchers build and record what they need.
        bench.checkouts.forEach(checkout -> run(checkout.resolve("earshot"), "info"));
        if (parts.isEmpty() || parts.contains("cold")) {
            compare("one cold fit", 9, side -> bench.cold(side, "--participant", "P0043"));
        }
        if (parts.isEmpty() || parts.contains("many")) {
            compare("24 cold fits", 3, side -> bench.cold(side, "--interpolation", "all"));
        }
        if (parts.isEmpty() || parts.contains("warm")) {
            bench.warm();
        }
        if (parts.isEmpty() || parts.contains("client")) {
            bench.client();
        }
    }

    private double cold(int side, String option, String value) {
        long start = System.nanoTime();
        run(launcher(side), "fit", SharedData.trials(), "--hrtf", SharedData.hrtfs(), "--no-cache", option, value);
        return (System.nanoTime() - start) / 1e9;
    }

    private void warm() throws IOException {
        List<Process> fitters = List.of(startFitter(0), startFitter(1));
        try {
            for (int round = 0; round < 2; round++) {
                LISTENERS.forEach(listener -> fitters.forEach(fitter -> fit(fitter, listener)));
            }
            int[] asked = new int[2];
            IntToDoubleFunction next = side -> fit(fitters.get(side), LISTENERS.get(asked[side]++ % LISTENERS.size()));
            compare("a warm fit on one thread", 3 * LISTENERS.size(), next);
        } finally {
            fitters.forEach(Process::destroy);
        }
    }

    private Process startFitter(int side) throws IOException {
        return new ProcessBuilder(words(
                        Jar.DEFAULT.java(),
                        "--add-modules=jdk.incubator.vector",
                        "-XX:+UseParallelGC",
                        "-cp",
                        checkouts.get(side).resolve("target/earshot.jar") + File.pathSeparator + "target/test-classes",
                        WarmFits.class.getName(),
                        SharedData.trials(),
                        SharedData.hrtfs()))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static double fit(Process fitter, String participant) {
        try {
            fitter.getOutputStream().write((participant + "\n").getBytes(StandardCharsets.UTF_8));
            fitter.getOutputStream().flush();
            BufferedReader answers = fitter.inputReader(StandardCharsets.UTF_8);
            return Double.parseDouble(answers.readLine());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void client() throws IOException {
        try (Program own = serve(0);
                Program other = serve(1)) {
            List<String> urls = Stream.of(own, other)
                    .map(server -> server.awaitText("serving at (\\S+)").group(1))
                    .toList();
            int[] seeds = new int[2];
            compare(
                    "processor time of fit --server",
                    9,
                    side -> clientSeconds(launcher(side), urls.get(side), ++seeds[side]));
        }
    }

    private Program serve(int side) throws IOException {
        Path data = Files.createTempDirectory(Path.of("target"), "data");
        return Program.start(new ProcessBuilder(words(launcher(side), "serve", "--port", 0, "--data", data)));
    }

    /** The shell's {@code times} gives the user and system time of its children last. */
    private static double clientSeconds(Path launcher, String url, int seed) {
        String times = run(
                "sh",
                "-c",
                "\"$0\" fit \"$1\" --hrtf \"$2\" --participant P0043 --seed $3 --server $4 >/dev/null && times",
                launcher,
                SharedData.trials(),
                SharedData.hrtfs(),
                seed,
                url);
        return TIME.matcher(times)
                .results()
                .skip(2)
                .mapToDouble(time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
                .sum();
    }

    private Path launcher(int side) {
        return checkouts.get(side).resolve("earshot");
    }

    private static void compare(String name, int turns, IntToDoubleFunction seconds) {
        double[] own = new double[turns];
        double[] other = new double[turns];
        double[] ratios = new double[turns];
        for (int turn = 0; turn < turns; turn++) {
            own[turn] = seconds.applyAsDouble(0);
            other[turn] = seconds.applyAsDouble(1);
            ratios[turn] = own[turn] / other[turn];
        }
        System.out.printf(
                Locale.ROOT,
                "%-32s %6.2f s against %6.2f s: %.2f (%.2f to %.2f in %d turns)%n",
                name,
                StatUtils.percentile(own, 50),
                StatUtils.percentile(other, 50),
                StatUtils.percentile(ratios, 50),
                StatUtils.min(ratios),
                StatUtils.max(ratios),
                turns);
    }

    private static String run(Object... command) {
        Program.Result result = Program.run(new ProcessBuilder(words(command)));
        if (result.status() != 0) {
            throw new IllegalStateException(result.err());
        }
        return result.out();
    }

    private static List<String> words(Object... command) {
        return Stream.of(command).map(String::valueOf).toList();
    }
}
