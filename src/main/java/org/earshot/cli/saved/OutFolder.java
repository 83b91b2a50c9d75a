package org.earshot.cli.saved;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.cli.terminal.CommonOptions;
import org.earshot.command.Command;
import org.earshot.command.Outcome;
import org.earshot.command.catalogue.CommandReport;
import org.earshot.formats.output.TableWriter;
import org.earshot.option.Arguments;
import org.earshot.report.HtmlReport;
import org.earshot.report.Report;
import org.earshot.store.AtomicFiles;
import org.earshot.store.FileProblems;
import org.earshot.store.LocalFiles;
import org.earshot.table.Table;
import org.earshot.work.Hashes;

/** The folder that {@code --out} names. The manifest is written last, so a folder that has one is complete. */
public record OutFolder(Path folder) {
    /** Makes the folder now, so that a wrong path is found before the work and not after it. */
    public static OutFolder create(String typed) {
        if (typed.isBlank()) {
            throw CommonOptions.OUT.refuse("takes a folder, not an empty name");
        }
        Path folder = FileProblems.path(typed);
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw CommonOptions.OUT.refuse("cannot make the folder " + typed + ": " + FileProblems.reason(e));
        }
        if (!Files.isWritable(folder)) {
            throw CommonOptions.OUT.refuse("cannot write to " + typed + ": permission denied");
        }
        return new OutFolder(folder);
    }

    public void write(Command command, Arguments arguments, Outcome outcome, List<String> warnings, LocalFiles inputs) {
        Map<String, byte[]> files = results(outcome);
        Map<String, String> hashes = hashes(files);
        Report report = CommandReport.of(command, arguments, outcome, warnings, inputs);
        files.put("report.html", HtmlReport.render(report).getBytes(StandardCharsets.UTF_8));
        files.put(
                Manifest.FILE_NAME,
                Manifest.of(command, arguments, inputs, folder, hashes).json());
        try {
            write(files, inputs);
        } catch (IOException e) {
            throw CommonOptions.OUT.refuse("cannot write to " + folder + ": " + FileProblems.reason(e));
        }
    }

    private void write(Map<String, byte[]> files, LocalFiles inputs) throws IOException {
        for (String name : files.keySet()) {
            // With --server the names come from another machine.
            if (!isPlainName(name)) {
                throw CommonOptions.OUT.refuse("cannot write a result named '" + name + "'");
            }
            if (inputs.wasUsed(folder.resolve(name))) {
                throw CommonOptions.OUT.refuse(
                        "would overwrite the input " + folder.resolve(name) + "; choose another folder");
            }
        }
        Files.deleteIfExists(folder.resolve(Manifest.FILE_NAME));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            AtomicFiles.write(folder.resolve(file.getKey()), file.getValue());
        }
    }

    /** Whether a file of this name lies in the folder itself. */
    static boolean isPlainName(String name) {
        return name.matches("\\w[\\w.-]*");
    }

    /** The tables and attachments, by file name. */
    public static Map<String, byte[]> results(Outcome outcome) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Table table : outcome.tables()) {
            String csv = TableWriter.toString(table, TableWriter.Format.CSV);
            files.put(table.name() + ".csv", csv.getBytes(StandardCharsets.UTF_8));
        }
        outcome.attachments().forEach(file -> files.put(file.name(), file.content()));
        return files;
    }

    public static Map<String, String> hashes(Map<String, byte[]> files) {
        Map<String, String> hashes = new LinkedHashMap<>();
        files.forEach((name, content) -> hashes.put(name, Hashes.of(content)));
        return hashes;
    }
}
