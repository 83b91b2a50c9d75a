package org.earshot.runtime;

import java.util.List;

/**
 * What the workers are doing.
 *
 * @param backlog tasks that are ready and wait for a worker
 * @param waitingFitters fitters that have not started, and so have named no tasks yet
 */
public record Load(List<Node> nodes, int backlog, int waitingFitters) {
    /** The id of the workers in this process. */
    public static final String LOCAL = "local";

    /**
     * One process with workers. Rates cover the last few seconds.
     *
     * @param id safe in a URL
     * @param cores the machine's; {@code threads} of them compute
     * @param tasksRunning those handed to it and not yet answered
     * @param utilisation the share of its threads' time spent on tasks, from 0 to 1
     */
    public record Node(
            String id,
            String host,
            int cores,
            int threads,
            String kernel,
            boolean draining,
            int tasksRunning,
            long tasksDone,
            long samplesDone,
            double tasksPerSecond,
            double samplesPerSecond,
            double utilisation) {}
}
