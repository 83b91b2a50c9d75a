package org.earshot.inference.posterior.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.model.Target;
import org.earshot.sphere.Directions;
import org.earshot.work.Batches;

/** Cuts a listener's targets into the groups that one task samples. The cut depends on the problem alone. */
public final class TargetGroups {
    /** The responses in a group, which bound the memory of its motor kernels. */
    public static final int MOST_RESPONSES = 64;

    /** Rows times cells in a group, which bound the memory of its costs. */
    private static final int MOST_ENTRIES = 300_000;

    /** Rows times cells times samples times points in a task: a few tenths of a second. */
    public static final long MOST_WORK = 30_000_000_000L;

    private TargetGroups() {}

    /** @param mostRows a limit besides those on memory; a group has at least one target whatever its rows */
    public static List<List<Target>> of(List<Target> targets, int cells, long mostRows) {
        long limit = Math.min(mostRows, MOST_ENTRIES / cells);
        List<List<Target>> groups = new ArrayList<>();
        int rows = 0;
        int responses = 0;
        for (Target piece : targets.stream().flatMap(t -> pieces(t).stream()).toList()) {
            rows += piece.rows();
            responses += piece.trials().length;
            if (groups.isEmpty() || rows > limit || responses > MOST_RESPONSES) {
                groups.add(new ArrayList<>());
                rows = piece.rows();
                responses = piece.trials().length;
            }
            groups.get(groups.size() - 1).add(piece);
        }
        return groups;
    }

    private static List<Target> pieces(Target target) {
        List<Integer> responses =
                IntStream.range(0, target.trials().length).boxed().toList();
        return Batches.of(responses, MOST_RESPONSES).stream()
                .map(some -> new Target(
                        target.cues(),
                        some.stream().mapToInt(i -> target.trials()[i]).toArray(),
                        Directions.of(some.stream().map(target.responses()::get).toList()),
                        target.shifts()))
                .toList();
    }
}
