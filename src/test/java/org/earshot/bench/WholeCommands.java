package org.earshot.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.earshot.testing.SharedData;

/** Times commands as a user meets them: through the launcher, in a new JVM, with no cache. Medians of several runs. */
public final class WholeCommands {
    private WholeCommands() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String trials = SharedData.trials().toString();
        String fit = "fit|" + trials + "|--hrtf|" + SharedData.hrtfs() + "|--no-cache|";
        seconds("", "info");
        report("--help", 5, "", "--help");
        report("metrics", 5, "", "metrics|" + trials);
        report("cues and SHMAX template", 5, "", "template|" + SharedData.hrtf("P0043") + "|--no-cache|--format|csv");
        report("one fit (P0043)", 5, "", fit + "--participant|P0043");
        double two = report("24 fits in 1 GB, 2 threads", 3, "-Xmx1g", fit + "--interpolation|all|--threads|2");
        double one = report("24 fits in 1 GB, 1 thread", 1, "-Xmx1g", fit + "--interpolation|all|--threads|1");
        System.out.printf(Locale.ROOT, "two threads against one, start-up and compilation included: %.2f%n", one / two);
    }

    private static double report(String name, int runs, String javaOptions, String command)
            throws IOException, InterruptedException {
        double[] times = new double[runs];
        for (int run = 0; run < runs; run++) {
            times[run] = seconds(javaOptions, command);
        }
        Arrays.sort(times);
        System.out.printf(Locale.ROOT, "%-28s %6.2f s%n", name, times[runs / 2]);
        return times[runs / 2];
    }

    /** @param command the arguments, between bars */
    static double seconds(String javaOptions, String command) throws IOException, InterruptedException {
        List<String> line =
                new ArrayList<>(List.of(Path.of("earshot").toAbsolutePath().toString()));
        line.addAll(List.of(command.split("\\|", -1)));
        ProcessBuilder builder = new ProcessBuilder(line)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("EARSHOT_OPTS", javaOptions);
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException("failed: " + line);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
