package org.earshot.formats.trials;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.formats.Phrases;
import org.earshot.formats.Signature;
import org.earshot.formats.text.TextTable;
import org.earshot.problem.InputException;
import org.earshot.sphere.TargetAndResponse;

/** One trial table, followed by the participants of another whom it does not have. Cells stay as they were written. */
public final class TableJoin {
    private final TrialTable first;
    private final TrialTable second;
    private final List<String> headers = new ArrayList<>();

    /** For each column of the second table, its place in the joined one. */
    private final List<Integer> places = new ArrayList<>();

    private TableJoin(TrialTable first, TrialTable second) {
        this.first = first;
        this.second = second;
        IntStream.range(0, first.text().width())
                .forEach(column -> headers.add(first.text().name(column)));
        IntStream.range(0, second.text().width()).forEach(column -> places.add(placeOf(column)));
    }

    /**
     * Writes the joined table as CSV, and gives the participants that it gained. Messages are about the second table.
     *
     * @param format of the first table; the second must have been written alike
     */
    public static List<String> write(Path firstFile, Path secondFile, TrialFormat format, Path joined) {
        TrialFormat plain = new TrialFormat(format.columns(), format.unit(), format.clockwise(), null);
        TrialTable first = TrialTable.read(firstFile, format);
        TrialTable second =
                TrialTable.read(secondFile, Signature.of(secondFile) == Signature.of(firstFile) ? format : plain);
        if (!first.namesParticipants() || !second.namesParticipants()) {
            throw new InputException("both it and the run's table need a column that names the participants");
        }
        List<Trial> added = newTrials(first, second);
        try {
            Files.write(joined, new TableJoin(first, second).lines(added));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Trial> expected =
                Stream.concat(first.trials().stream(), added.stream()).toList();
        if (!byParticipant(TrialTable.read(joined, plain).trials()).equals(byParticipant(expected))) {
            throw new InputException(
                    "its angles are not written as in the run's table; give it the same headers and units");
        }
        return added.stream().map(Trial::participant).distinct().toList();
    }

    private static List<Trial> newTrials(TrialTable first, TrialTable second) {
        Map<String, List<TargetAndResponse>> known = byParticipant(first.trials());
        byParticipant(second.trials()).forEach((participant, trials) -> {
            if (!known.getOrDefault(participant, trials).equals(trials)) {
                throw new InputException(
                        "the run has " + Phrases.quote(participant)
                                + " already, with other trials; take them out of this table, give them another id, or start a new run");
            }
        });
        return second.trials().stream()
                .filter(trial -> !known.containsKey(trial.participant()))
                .toList();
    }

    private static Map<String, List<TargetAndResponse>> byParticipant(List<Trial> trials) {
        return trials.stream()
                .collect(Collectors.groupingBy(
                        Trial::participant,
                        LinkedHashMap::new,
                        Collectors.mapping(Trial::pointing, Collectors.toList())));
    }

    /** By its role, else by its header; a column that the first table lacks comes last. */
    private int placeOf(int column) {
        String header = second.text().name(column);
        return Stream.of(Role.values())
                .filter(role -> second.columnOf(role).equals(Optional.of(column)))
                .flatMap(role -> first.columnOf(role).stream())
                .findFirst()
                .or(() -> first.text().named(header).stream().findFirst())
                .orElseGet(() -> {
                    headers.add(header);
                    return headers.size() - 1;
                });
    }

    private List<String> lines(List<Trial> added) {
        List<String> lines = new ArrayList<>(first.text().hasHeader() ? List.of(line(headers)) : List.of());
        List<Integer> unmoved = IntStream.range(0, first.text().width()).boxed().toList();
        IntStream.range(0, first.text().size()).forEach(row -> lines.add(line(first.text(), row, unmoved)));
        added.forEach(trial -> lines.add(line(second.text(), trial.index(), places)));
        return lines;
    }

    private String line(TextTable table, int row, List<Integer> columnPlaces) {
        List<String> cells = new ArrayList<>(Collections.nCopies(headers.size(), ""));
        IntStream.range(0, table.width())
                .forEach(column -> cells.set(columnPlaces.get(column), table.cell(row, column)));
        return line(cells);
    }

    private static String line(List<String> cells) {
        return cells.stream()
                .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(","));
    }
}
