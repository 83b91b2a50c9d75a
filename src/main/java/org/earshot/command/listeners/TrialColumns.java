package org.earshot.command.listeners;

import java.util.function.Function;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.table.TableBuilder;

/** A trial's angles as the columns that a trial table has. */
public final class TrialColumns {
    private static final int DECIMALS = 4;

    private TrialColumns() {}

    public static <R> TableBuilder<R> add(TableBuilder<R> table, Function<R, TargetAndResponse> pointing) {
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
