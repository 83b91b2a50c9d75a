package org.earshot.command.listeners;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.earshot.cues.Source;
import org.earshot.formats.Phrases;
import org.earshot.formats.trials.Trial;
import org.earshot.formats.trials.TrialColumn;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.InputException;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;

/** Finds the sound that each trial's cell names, among the files of {@code --source}. */
public final class TrialSources {
    public static final Option<String> SOURCE = Option.file(
                    "source",
                    FileKind.AUDIO,
                    "A WAV file of the sound that is played, if its spectrum is not flat; several, where a command takes --source-column.")
            .with(Trait.MANY, Trait.ADVANCED);

    public static final Option<String> COLUMN = Option.text(
                    "source_column",
                    "The column that names the sound played in each trial: a file of --source, or 'flat'.")
            .with(Trait.ADVANCED);

    private static final String FLAT = "(?i)flat|(white|broadband)([ _-]?noise)?";

    private final TrialColumn column;
    private final FileMatcher offered;
    private final Workspace workspace;
    private final Map<String, Optional<NamedFile>> byCell = new HashMap<>();

    private TrialSources(TrialColumn column, FileMatcher offered, Workspace workspace) {
        this.column = column;
        this.offered = offered;
        this.workspace = workspace;
    }

    static Optional<TrialSources> of(Arguments arguments, TrialSelection selection, Workspace workspace) {
        if (arguments.has(COLUMN) && !arguments.has(SOURCE)) {
            throw COLUMN.refuse("needs the sounds that it names; give their WAV files or their folder with --source");
        }
        return arguments
                .find(COLUMN)
                .map(name -> new TrialSources(
                        selection.column(COLUMN, name),
                        new FileMatcher(SOURCE, arguments.files(SOURCE), List.of()),
                        workspace));
    }

    TrialColumn column() {
        return column;
    }

    /** The trials whose sound is not flat, each with its file. */
    Map<Trial, NamedFile> of(List<Trial> trials) {
        Map<Trial, NamedFile> sources = new LinkedHashMap<>();
        for (Trial trial : trials) {
            byCell.computeIfAbsent(column.raw(trial), cell -> find(cell, trial))
                    .ifPresent(file -> sources.put(trial, file));
        }
        return sources;
    }

    /** "white" is a flat spectrum unless a file has just that name. */
    private Optional<NamedFile> find(String cell, Trial trial) {
        List<FileArgument> found = cell.isEmpty() ? List.of() : offered.named(cell, "");
        if (cell.matches(FLAT) && found.stream().noneMatch(file -> file.name().equalsIgnoreCase(cell + ".wav"))) {
            return Optional.empty();
        }
        if (found.isEmpty()) {
            throw new InputException("no sound is called " + Phrases.quote(cell) + ", the source in row " + trial.row()
                    + "; offer that file with --source, or write 'flat' for a flat spectrum");
        }
        NamedFile file =
                FileMatcher.only(found, cell, "; write the file's whole name in row " + trial.row() + " and its like");
        file.naming(() -> Source.read(workspace.file(file.hash())));
        return Optional.of(file);
    }
}
