package org.earshot.runtime.queue;

import java.util.List;
import org.earshot.runtime.node.Answer;
import org.earshot.work.PlanProgress;
import org.jspecify.annotations.Nullable;

/** What has become of a run's fits and tasks, in order. Each is named by the id that it was submitted with. */
public record WorkEvents(List<Event> events) {
    public sealed interface Event {}

    /** How many threads there are now, on all nodes that take work. */
    public record ThreadCount(int threads) implements Event {}

    /** A node has the fit. */
    public record Placed(long id) implements Event {}

    /** The fit has lost its node, and waits for another. */
    public record Requeued(long id) implements Event {}

    /**
     * @param samples what this go at the fit has drawn in all
     * @param progress the latest, if it is new
     */
    public record Worked(long id, long samples, @Nullable PlanProgress progress) implements Event {}

    public record Finished(long id, Answer answer) implements Event {}
}
