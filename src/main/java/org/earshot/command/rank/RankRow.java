package org.earshot.command.rank;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.earshot.command.rank.Candidate.Attempt;
import org.earshot.statistics.RankingPlace;
import org.earshot.statistics.Score;
import org.earshot.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/** A candidate in a ranking. One that failed, or lacks the value that is sorted by, has no standing and comes last. */
record RankRow<R>(Attempt<R> attempt, @Nullable RankingPlace<?> standing) {
    static <R> List<RankRow<R>> ranked(
            List<Attempt<R>> attempts, ToDoubleFunction<R> cost, BiFunction<R, R, Score> gap) {
        List<RankRow<R>> rows = new ArrayList<>();
        Set<String> placed = new HashSet<>();
        for (RankingPlace<Attempt<R>> standing : RankingPlace.of(
                attempts,
                attempt -> attempt.result() == null ? Double.NaN : cost.applyAsDouble(attempt.get()),
                (worse, better) -> gap.apply(worse.get(), better.get()))) {
            rows.add(new RankRow<>(standing.item(), standing));
            placed.add(standing.item().candidate().name());
        }
        attempts.stream()
                .filter(attempt -> !placed.contains(attempt.candidate().name()))
                .forEach(attempt -> rows.add(new RankRow<>(attempt, null)));
        return rows;
    }

    /** The rank, the candidate under this heading, and its ties. */
    static <T> TableBuilder<T> addColumns(TableBuilder<T> table, String heading, Function<T, RankRow<?>> of) {
        return table.integer("rank", row -> of.apply(row).place(RankingPlace::rank))
                .text(heading, row -> of.apply(row).name())
                .flag("tied", row -> of.apply(row).tied())
                .integer("best_rank", row -> of.apply(row).place(RankingPlace::bestRank))
                .integer("worst_rank", row -> of.apply(row).place(RankingPlace::worstRank));
    }

    String name() {
        return attempt.candidate().name();
    }

    /** How much worse it is than the first. */
    Score behind() {
        return standing == null ? Score.MISSING : standing.behind();
    }

    /** A cell of the standing; empty without one. */
    double place(ToDoubleFunction<RankingPlace<?>> cell) {
        return standing == null ? Double.NaN : cell.applyAsDouble(standing);
    }

    /** Its warnings, or the reason for its failure. */
    List<String> notes(Function<R, List<String>> warnings) {
        return attempt.result() == null ? attempt.failures() : warnings.apply(attempt.get());
    }

    private boolean tied() {
        return standing != null && standing.tied();
    }
}
