package org.earshot.formats.matlab;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Phrases;
import org.earshot.problem.InputException;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Opaque;

/**
 * One way to see a variable of a MATLAB file, or all of them together, as a table.
 *
 * @param name such as {@code results.trials}; empty for all variables together
 * @param header empty for a matrix or a cell array
 * @param misfits the fields that are left out for their length, with that length
 * @param unread the fields that are left out for their class, with that class
 */
public record MatlabTable(
        String name,
        List<String> header,
        Supplier<Stream<List<String>>> rows,
        Map<String, Integer> misfits,
        Map<String, String> unread) {
    /** What helps with any variable that is not understood. */
    public static final String REMEDY = "save the table alone with save -v7, or as CSV with writetable";

    /** Gives the file's tables, each before those inside it, to a function. Their rows may be read only within it. */
    public static <T> T read(Path file, Function<List<MatlabTable>, T> reading) {
        try {
            List<MatlabTable> tables = new ArrayList<>();
            Map<String, Array> variables = isHdf5(file) ? Version73File.read(file) : Version5File.read(file);
            collect("", List.of(variables), tables);
            if (tables.isEmpty()) {
                throw new InputException(
                        variables.values().stream().anyMatch(Opaque.class::isInstance)
                                ? "it holds a kind of MATLAB object that Earshot does not read, such as a table saved with -v7.3; "
                                        + REMEDY
                                : "none of its variables ("
                                        + Phrases.list(variables.keySet().stream()
                                                .map(Phrases::quote)
                                                .toList())
                                        + ") is a table, a matrix or a struct of columns; save one of those, or an HRTF with SOFAsave");
            }
            return reading.apply(tables);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // On what it does not know, the library may throw anything, or allocate for a wild count.
            throw new InputException("Earshot cannot read one of the variables in this MATLAB file; " + REMEDY);
        }
    }

    private static boolean isHdf5(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(10), StandardCharsets.US_ASCII).equals("MATLAB 7.3");
        }
    }

    private static void collect(String name, List<Map<String, Array>> elements, List<MatlabTable> tables) {
        MatlabTable whole = stacked(name, elements);
        if (whole.header.size() > 1
                || (elements.get(0).size() == 1
                        && whole.header.equals(List.copyOf(elements.get(0).keySet())))) {
            tables.add(whole);
        }
        if (elements.size() > 1) {
            return;
        }
        elements.get(0).forEach((field, value) -> {
            String path = name.isEmpty() ? field : name + "." + field;
            List<Map<String, Array>> inner = Fields.of(value);
            if (!inner.isEmpty()) {
                collect(path, inner, tables);
            }
            CellGrid.of(value)
                    .filter(grid -> grid.rows() > 1 && grid.columns() > 1)
                    .ifPresent(grid -> tables.add(plain(path, grid)));
        });
    }

    /** The elements of an array of structs follow each other, whether each is a trial or a participant. */
    private static MatlabTable stacked(String name, List<Map<String, Array>> elements) {
        List<StructColumns> parts = elements.stream()
                .map(fields -> new StructColumns(fields, elements.size() > 1))
                .toList();
        List<String> header =
                parts.stream().flatMap(part -> part.names().stream()).distinct().toList();
        Map<String, Integer> misfits = new LinkedHashMap<>();
        Map<String, String> unread = new LinkedHashMap<>();
        for (StructColumns part : parts) {
            misfits.putAll(part.misfits());
            unread.putAll(part.unread());
        }
        return new MatlabTable(
                name,
                header,
                () -> parts.stream()
                        .flatMap(part -> IntStream.range(0, part.rows()).mapToObj(row -> part.row(row, header))),
                misfits,
                unread);
    }

    private static MatlabTable plain(String name, CellGrid grid) {
        return new MatlabTable(
                name,
                List.of(),
                () -> IntStream.range(0, grid.rows())
                        .mapToObj(row -> IntStream.range(0, Math.min(grid.columns(), InputLimits.COLUMNS + 1))
                                .mapToObj(column -> grid.at(row, column))
                                .toList()),
                Map.of(),
                Map.of());
    }

    public boolean holds(MatlabTable other) {
        return !other.name.equals(name) && (name.isEmpty() || other.name.startsWith(name + "."));
    }
}
