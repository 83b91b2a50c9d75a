package org.earshot.command;

import java.util.function.Supplier;
import org.earshot.work.Plan;

/** An outcome whose details have not been made. */
public record DeferredOutcome(Outcome brief, Supplier<Details> details) {
    Plan<Outcome> whole() {
        Details all = details.get();
        return all.makeAll().map(tables -> brief.plus(tables, all.figures()));
    }
}
