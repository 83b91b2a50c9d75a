package org.earshot.runtime.node;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the work queue tells a node, in one batch. The lists apply in their order here.
 *
 * @param stops the tickets of work that is no longer wanted
 * @param mayLend how many tasks the node may have out on loan at once
 * @param dismissed whether the node has been drained, and should leave for good
 */
public record Instructions(
        List<Start> starts,
        List<Adjust> adjusts,
        List<Long> stops,
        List<Returned> returns,
        int mayLend,
        boolean dismissed)
        implements NodeScheduler.Message {

    /**
     * A piece of work's claim on the node's threads.
     *
     * @param weight runs get the threads' time in proportion to it
     * @param live whether it goes before all work that is not
     */
    public record Terms(int weight, boolean live, boolean paused) {}

    /** @param ticket names this go at the work from now on; later work has higher tickets */
    public record Start(long ticket, long run, Terms terms, Work work) {}

    public record Adjust(long ticket, Terms terms) {}

    /** @param result of the task that was lent; null if no other node has computed it, or will */
    public record Returned(long loan, @Nullable Object result) {}
}
