package org.earshot.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.command.Command;
import org.earshot.command.Outcome;
import org.earshot.command.catalogue.Catalogue;
import org.earshot.cues.MeasuredCues;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.problem.Numbers;
import org.earshot.testing.Loop;
import org.earshot.testing.SharedData;
import org.earshot.testing.TestWorkspace;

/** What each further candidate adds to {@code rank} in processor time, against only reading it and taking its cues. */
public final class CandidateCost {
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private CandidateCost() {}

    /** @param arguments the rounds, of which the median counts; 5 by default */
    public static void main(String[] arguments) {
        int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 5;
        Path folder = SharedData.hrtfs();
        List<double[]> times = new ArrayList<>();
        // The first round warms the JIT.
        for (int round = 0; round <= rounds; round++) {
            times.add(round(folder));
        }
        double cues = median(times.subList(1, times.size()), 0);
        double candidate = median(times.subList(1, times.size()), 1);
        System.out.println("reading_and_cues_ms,further_candidate_ms,ratio");
        System.out.println(
                Numbers.fixed(cues, 1) + "," + Numbers.fixed(candidate, 1) + "," + Numbers.fixed(candidate / cues, 2));
    }

    private static double[] round(Path folder) {
        TestWorkspace bare = new TestWorkspace();
        List<FileArgument> files = bare.offer(folder);
        double cues = milliseconds(() -> files.stream()
                .skip(1)
                .forEach(file -> bare.get(MeasuredCues.of(file.use().hash()))));
        TestWorkspace workspace = new TestWorkspace();
        List<FileArgument> offered = workspace.offer(folder);
        rank(workspace, offered.get(0), offered.subList(0, 1));
        // The template is made by now, and the listener's own cues are taken.
        double one = milliseconds(() -> rank(workspace, offered.get(0), offered.subList(0, 1)));
        double all = milliseconds(() -> rank(workspace, offered.get(0), offered));
        return new double[] {cues / (files.size() - 1), (all - one) / (files.size() - 1)};
    }

    private static void rank(TestWorkspace workspace, FileArgument own, List<FileArgument> candidates) {
        Command rank = Catalogue.find("rank").orElseThrow();
        Arguments arguments = Arguments.NONE.withFiles("hrtf", List.of(own)).withFiles("candidates", candidates);
        new Loop<Outcome>(workspace)
                .drive(rank.prepare(arguments, workspace, false).plan());
    }

    private static double milliseconds(Runnable work) {
        long start = CLOCK.getCurrentThreadCpuTime();
        work.run();
        return (CLOCK.getCurrentThreadCpuTime() - start) / 1e6;
    }

    private static double median(List<double[]> times, int column) {
        double[] values = times.stream().mapToDouble(row -> row[column]).toArray();
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
