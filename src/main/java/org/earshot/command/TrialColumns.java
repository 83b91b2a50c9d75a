package org.earshot.command;

import java.util.function.Function;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Pointing;
import org.earshot.table.TableBuilder;

/** A trial's angles as the columns that a trial table has. */
final class TrialColumns {
    private static final int DECIMALS = 4;

    private TrialColumns() {}

    static <R> TableBuilder<R> add(TableBuilder<R> table, Function<R, Pointing> pointing) {
        add(table, "target", row -> pointing.apply(row).target());
        return add(table, "response", row -> pointing.apply(row).response());
    }

    static <R> TableBuilder<R> add(TableBuilder<R> table, String role, Function<R, Direction> direction) {
        return table.decimal(
                        "azi_" + role,
                        "°",
                        DECIMALS,
                        row -> direction.apply(row).azimuth())
                .decimal(
                        "ele_" + role,
                        "°",
                        DECIMALS,
                        row -> direction.apply(row).elevation());
    }
}
