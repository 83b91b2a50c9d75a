package org.earshot.runtime;

import java.util.List;

/**
 * What the workers are doing.
 *
 * @param backlog tasks that are ready and wait for a worker
 * @param waitingFitters fits that no node has yet, and which so have named no tasks
 */
public record Load(List<Node> nodes, int backlog, int waitingFitters) {
    /** The id of the workers in this process. */
    public static final String LOCAL = "local";

    /** Whether any node takes work. */
    public boolean hasWorkers() {
        return nodes.stream().anyMatch(node -> !node.draining);
    }

    /** The backlog. Without a worker no fit can name a task, so each then counts as one: an autoscaler may watch only this. */
    public int demand() {
        return hasWorkers() ? backlog : backlog + waitingFitters;
    }

    /**
     * One process with workers. Rates cover the last few seconds.
     *
     * @param id safe in a URL
     * @param cores the machine's; {@code threads} of them compute
     * @param fits those that it holds, paused ones aside
     * @param tasksRunning those that its threads are computing
     * @param utilisation the part of its threads' time spent on tasks, from 0 to 1
     */
    public record Node(
            String id,
            String host,
            int cores,
            int threads,
            String kernel,
            boolean draining,
            int fits,
            int tasksRunning,
            long tasksDone,
            long samplesDone,
            double tasksPerSecond,
            double samplesPerSecond,
            double utilisation) {}
}
