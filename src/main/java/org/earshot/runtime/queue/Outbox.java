package org.earshot.runtime.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.earshot.runtime.node.Instructions;

/** Gathers what one node is to be told, so that it goes in one message. */
final class Outbox {
    final List<Instructions.Start> starts = new ArrayList<>();
    final List<Instructions.Adjust> adjusts = new ArrayList<>();
    final List<Long> stops = new ArrayList<>();
    final List<Instructions.Returned> returns = new ArrayList<>();
    int mayLend;
    boolean dismissed;

    private int mayLendSent;
    private boolean dismissalSent;

    /** Empties it, unless there is nothing new to say. */
    Optional<Instructions> take() {
        if (starts.isEmpty()
                && adjusts.isEmpty()
                && stops.isEmpty()
                && returns.isEmpty()
                && mayLend == mayLendSent
                && dismissed == dismissalSent) {
            return Optional.empty();
        }
        mayLendSent = mayLend;
        dismissalSent = dismissed;
        return Optional.of(
                new Instructions(drain(starts), drain(adjusts), drain(stops), drain(returns), mayLend, dismissed));
    }

    private static <T> List<T> drain(List<T> list) {
        List<T> all = List.copyOf(list);
        list.clear();
        return all;
    }
}
