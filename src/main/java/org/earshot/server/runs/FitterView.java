package org.earshot.server.runs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.earshot.runtime.RunEvent.FitterId;
import org.earshot.runtime.RunState;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.work.PackedPoints;
import org.earshot.work.PlanProgress;
import org.jspecify.annotations.Nullable;

/** A fitter as clients see it. */
record FitterView(
        String key,
        String participant,
        String variant,
        RunState state,
        String stage,
        double progress,
        long samples,
        Map<String, Double> values,
        @Nullable String error) {

    private static final int DIGITS = 8;

    /** With the parts that are too large for a list. */
    record Detail(
            @JsonUnwrapped FitterView fitter,
            List<Map<String, Double>> points,
            @Nullable Object result) {}

    /**
     * A fitter's last report.
     *
     * @param packedPoints null in what release 0.1.0 stored, whose points are in the progress
     */
    record Notes(
            PlanProgress progress, long samples, @Nullable PackedPoints packedPoints) {
        static Notes of(PlanProgress progress, long samples) {
            return new Notes(progress.with(List.of()), samples, PackedPoints.of(progress.points()));
        }

        List<Map<String, Double>> points() {
            return packedPoints == null ? progress.points() : packedPoints.asList();
        }
    }

    static FitterView of(FitterId id) {
        return new FitterView(id.key(), id.participant(), id.variant(), RunState.QUEUED, "", 0, 0, Map.of(), null);
    }

    /** A row for each that is done, with a column for each figure that any of them has. */
    static Table finished(List<FitterView> fitters) {
        List<FitterView> done =
                fitters.stream().filter(fitter -> fitter.state == RunState.DONE).toList();
        TableBuilder<FitterView> table = Table.of("finished_fits", done)
                .text("participant", FitterView::participant)
                .text("variant", FitterView::variant);
        done.stream()
                .flatMap(fitter -> fitter.values.keySet().stream())
                .distinct()
                .sorted()
                .forEach(name -> table.significant(
                        name, "", DIGITS, fitter -> Objects.requireNonNullElse(fitter.values.get(name), Double.NaN)));
        return table.build();
    }

    FitterView in(RunState next, @Nullable String why) {
        boolean done = next == RunState.DONE;
        return new FitterView(
                key, participant, variant, next, done ? "" : stage, done ? 1 : progress, samples, values, why);
    }

    FitterView after(Notes notes) {
        PlanProgress now = notes.progress();
        return new FitterView(
                key, participant, variant, state, now.stage(), now.fraction(), notes.samples(), now.values(), error);
    }
}
