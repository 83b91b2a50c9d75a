package org.earshot.command.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.earshot.command.rank.Candidate.Attempt;
import org.earshot.formats.Phrases;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.table.Table;
import org.earshot.work.Failure;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;

/** Lays out the work for each processed file, and remembers which originals that needs. */
final class Pairs {
    /** How an original's processed files are judged. It throws an {@link InputException} if none can be. */
    interface Judge<R> {
        Function<NamedFile, Plan<R>> against(Candidate original);
    }

    private record Pair(String original, String processed, String problem) {}

    private final List<Candidate> originals;
    private final Pairing pairing;
    private final List<Pair> found = new ArrayList<>();

    Pairs(List<Candidate> originals) {
        this.originals = originals;
        this.pairing = new Pairing(originals);
    }

    Pairing pairing() {
        return pairing;
    }

    /** @param row is given the original's name, which is empty if none was found */
    <R, T> Plan<T> row(Candidate offered, Judge<R> judge, BiFunction<String, Attempt<R>, T> row) {
        String name = "";
        try {
            Candidate original = pairing.originalOf(offered);
            name = original.name();
            Function<NamedFile, Plan<R>> work = judge.against(original);
            found.add(new Pair(name, offered.beside(original).name(), ""));
            return offered.beside(original).attempt(work).map(attempt -> row.apply(original.name(), attempt));
        } catch (InputException e) {
            found.add(new Pair(name, offered.name(), e.getMessage()));
            return Plan.done(row.apply(name, new Attempt<>(offered, null, Failure.of(e))));
        }
    }

    Table overview() {
        return Table.of("pairs", found)
                .text("original", Pair::original)
                .text("processed", Pair::processed)
                .text("problem", Pair::problem)
                .build();
    }

    /** A warning about the originals that no row needs. If that is all of them, the option is refused. */
    List<String> unused(Option<?> processed) {
        Set<String> used = found.stream().map(Pair::original).collect(Collectors.toSet());
        List<String> names = originals.stream()
                .filter(original -> !used.contains(original.name()))
                .map(Candidate::name)
                .toList();
        if (names.size() == originals.size()) {
            throw processed.refuse("has no file with the name or the id of an original, such as " + names.get(0)
                    + "; give each pair the same name, or use patterns with {participant} for both");
        }
        return names.isEmpty()
                ? List.of()
                : List.of("nothing was processed from " + Phrases.counted(names.size(), "original") + ": "
                        + Phrases.list(names));
    }
}
