package org.earshot.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.command.catalogue.Catalogue;
import org.earshot.formats.output.TableWriter;
import org.earshot.option.Arguments;
import org.earshot.table.Table;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;

/** A command and its arguments, built up one option at a time. */
public record Call(Command command, Arguments arguments) {
    public static Call of(String command) {
        return new Call(Catalogue.find(command).orElseThrow(), Arguments.NONE);
    }

    public Call with(String option, Object... values) {
        return new Call(
                command,
                arguments.with(
                        option, Arrays.stream(values).map(String::valueOf).toArray(String[]::new)));
    }

    public Call files(String option, Path... paths) {
        return new Call(
                command,
                arguments.withFiles(
                        option,
                        Arrays.stream(paths)
                                .flatMap(path -> TestWorkspace.SHARED.offer(path).stream())
                                .toList()));
    }

    /** Those that arise before the work starts. */
    public List<String> warnings() {
        return command.prepare(arguments, TestWorkspace.SHARED, false).warnings();
    }

    public Outcome run() {
        return Loop.run(command, arguments, true);
    }

    public Table table() {
        return Loop.run(command, arguments, false).main();
    }

    public Path saveAs(Path file) {
        try {
            return Files.writeString(file, TableWriter.toString(table(), TableWriter.Format.CSV));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> cells(Table table, String column) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.text(row, column))
                .toList();
    }
}
