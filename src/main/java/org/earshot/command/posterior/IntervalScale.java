package org.earshot.command.posterior;

import java.util.List;
import org.earshot.model.Quantity;
import org.earshot.report.Axis;

/** Parameters that can be negative have no place on a logarithmic axis, so they get tables and figures of their own. */
enum IntervalScale {
    POSITIVE,
    SIGNED;

    static IntervalScale of(Quantity quantity) {
        return quantity.canBeNegative() ? SIGNED : POSITIVE;
    }

    /** Those that some parameters need. */
    static List<IntervalScale> of(List<Quantity> quantities) {
        return quantities.stream().map(IntervalScale::of).distinct().sorted().toList();
    }

    /** That of a table or a figure. */
    String name(String base) {
        return this == SIGNED ? base + "_signed" : base;
    }

    String title(String base) {
        return this == SIGNED ? base + ": offsets in degrees" : base;
    }

    Axis axis(String title) {
        return (this == SIGNED ? Axis.linear() : Axis.log()).titled(title);
    }
}
