package org.earshot.command.listeners;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.formats.Phrases;
import org.earshot.formats.trials.Trial;
import org.earshot.formats.trials.TrialColumn;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.InputException;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/** The listeners of a trial table, each matched with their HRTFs. One who lacks a file gets a reason instead. */
public final class Listeners {
    public static final Option<String> HRTF = Option.file(
                    "hrtf",
                    FileKind.HRTF,
                    "The listeners' own HRTFs: a SOFA file or a table of cues, a folder to search for names that hold each participant's"
                            + " id, or a pattern such as 'db/{participant}/**/*_48kHz.sofa'.")
            .with(Trait.REQUIRED, Trait.MANY);
    public static final Option<String> STIMULUS = Option.file(
                    "stimulus",
                    FileKind.HRTF,
                    "The HRTF that was played, if not the listener's own: one file for all, or files matched as with"
                            + " --hrtf, or those that --stimulus-column names.")
            .with(Trait.MANY, Trait.ADVANCED);
    public static final Option<String> STIMULUS_COLUMN = Option.text(
                    "stimulus_column",
                    "The column that names the HRTF played in each trial: a file of --stimulus or --hrtf, or 'own'.")
            .with(Trait.ADVANCED);
    public static final Option<String> BY = Option.text(
                    "by", "Treats each participant's trials apart for each value of these columns.")
            .with(Trait.MANY);

    /** All that {@link #read} looks at. A command may leave out those that are not required. */
    public static final List<Option<?>> OPTIONS = Stream.<List<Option<?>>>of(
                    List.of(TrialOptions.TRIALS, HRTF),
                    TrialOptions.ALL.subList(1, TrialOptions.ALL.size()),
                    List.of(BY, STIMULUS, STIMULUS_COLUMN, TrialSources.COLUMN))
            .flatMap(List::stream)
            .toList();

    private static final String OWN_EARS = "own|self|individual|individuali[sz]ed|personal";

    private final TrialSelection selection;
    private final List<TrialColumn> by;
    private final @Nullable TrialColumn stimulusColumn;
    private final Optional<TrialSources> sources;
    private final FileMatcher hrtfs;
    private final @Nullable FileMatcher stimuli;
    /** The files of both options, among which the stimulus column chooses. */
    private final FileMatcher offered;

    private final boolean anonymous;
    private final boolean withoutHrtfs;
    private final List<Listener> all = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Listeners(Arguments arguments, TrialSelection selection, Workspace workspace) {
        this.selection = selection;
        sources = TrialSources.of(arguments, selection, workspace);
        by = selection.columns(BY, arguments);
        stimulusColumn = arguments
                .find(STIMULUS_COLUMN)
                .map(name -> selection.column(STIMULUS_COLUMN, name))
                .orElse(null);
        List<String> ids = selection.table().participants();
        hrtfs = new FileMatcher(HRTF, arguments.files(HRTF), ids);
        stimuli = arguments.has(STIMULUS) ? new FileMatcher(STIMULUS, arguments.files(STIMULUS), ids) : null;
        offered = new FileMatcher(
                STIMULUS,
                Stream.concat(arguments.files(STIMULUS).stream(), arguments.files(HRTF).stream())
                        .toList(),
                ids);
        withoutHrtfs = !arguments.has(HRTF);
        anonymous = !selection.table().namesParticipants() && !arguments.has(TrialOptions.PARTICIPANT);
    }

    public static Listeners read(Arguments arguments, Workspace workspace) {
        Listeners listeners = new Listeners(arguments, TrialSelection.read(arguments, workspace), workspace);
        listeners.match();
        return listeners;
    }

    private void match() {
        Map<List<String>, List<Trial>> groups = selection.groups(by, true);
        groups.forEach((key, trials) -> all.add(listener(key.get(0), key.subList(1, key.size()), trials)));
        long people = all.stream().map(Listener::participant).distinct().count();
        TrialChecks.run(
                selection,
                groups.values(),
                Stream.concat(Stream.ofNullable(stimulusColumn), sources.map(TrialSources::column).stream())
                        .toList(),
                "fit them apart with --by, or if it names the HRTF that was played, use --stimulus-column, and if the sound, --source-column");
        warnings.addAll(selection.warnings());
        if (!withoutHrtfs && hrtfs.isOneFile() && people > 1) {
            warnings.add("one HRTF, " + hrtfs.forParticipant("", true).name() + ", serves all " + people
                    + " participants; give --hrtf a folder or a pattern to use each one's own");
        }
    }

    private Listener listener(String participant, List<String> group, List<Trial> trials) {
        if (withoutHrtfs) {
            return new Listener(participant, group, trials, null, List.of(), null);
        }
        NamedFile own = null;
        try {
            own = hrtfs.forParticipant(participant, anonymous);
            return new Listener(
                    participant,
                    group,
                    trials,
                    own,
                    played(participant, trials, own),
                    sources.map(named -> named.of(trials)).orElse(Map.of()),
                    null);
        } catch (InputException e) {
            return new Listener(participant, group, trials, own, List.of(), e.getMessage());
        }
    }

    private List<NamedFile> played(String participant, List<Trial> trials, NamedFile own) {
        TrialColumn column = stimulusColumn;
        if (column == null) {
            return Collections.nCopies(
                    trials.size(), stimuli == null ? own : stimuli.forParticipant(participant, anonymous));
        }
        Map<String, NamedFile> known = new LinkedHashMap<>();
        List<NamedFile> played = trials.stream()
                .map(trial -> known.computeIfAbsent(column.raw(trial), cell -> stimulus(cell, trial, participant, own)))
                .toList();
        warnOfTwins(participant, known);
        return played;
    }

    /** A cell such as "lowres/P1.sofa" finds the listener's own file if no other of that name was offered. */
    private void warnOfTwins(String participant, Map<String, NamedFile> byCell) {
        Map<String, String> cellByHash = new HashMap<>();
        byCell.forEach((cell, file) -> {
            String twin = cellByHash.putIfAbsent(file.hash(), cell);
            if (twin != null) {
                warnings.add("for " + participant + ", the stimuli " + Phrases.quote(twin) + " and "
                        + Phrases.quote(cell) + " are both " + file.name()
                        + "; if they should differ, offer the other file with --stimulus");
            }
        });
    }

    private NamedFile stimulus(String cell, Trial trial, String participant, NamedFile own) {
        if (cell.equals(participant) || cell.toLowerCase(Locale.ROOT).matches(OWN_EARS)) {
            return own;
        }
        List<FileArgument> found = offered.named(cell, participant);
        if (found.isEmpty()) {
            throw new InputException("no HRTF is called " + Phrases.quote(cell) + ", the stimulus in row " + trial.row()
                    + "; offer that file with --stimulus, or write 'own' for the listener's own");
        }
        return FileMatcher.only(found, cell, "; write the file's whole name in row " + trial.row() + " and its like");
    }

    /** In the order of the table, with each participant's groups together. */
    public List<Listener> all() {
        return Collections.unmodifiableList(all);
    }

    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** The column that another option, such as {@code --holdout}, names; {@link TrialColumn#of} reads it. */
    public TrialColumn column(Option<?> option, String name) {
        return selection.column(option, name);
    }

    /** Starts a table's columns with the participant and those of {@code --by}. */
    public <R> TableBuilder<R> addColumns(TableBuilder<R> table, Function<R, Listener> listener) {
        table.text("participant", row -> listener.apply(row).participant());
        List<String> names = GroupColumns.names(by);
        for (int i = 0; i < names.size(); i++) {
            int index = i;
            table.text(names.get(i), row -> listener.apply(row).group().get(index));
        }
        return table;
    }

    /** Names the HRTFs that were played, where the user has said that they are not simply the listener's own. */
    public <R> TableBuilder<R> addStimulus(TableBuilder<R> table, Function<R, Listener> listener) {
        if (stimuli == null && stimulusColumn == null) {
            return table;
        }
        return table.text(
                "stimulus",
                row -> listener.apply(row).stimuli().stream()
                        .map(NamedFile::name)
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }

    /** Who got which file. */
    public Table overview() {
        TableBuilder<Listener> table = addColumns(Table.of("listeners", all), listener -> listener)
                .integer("trials", listener -> listener.trials().size())
                .text(
                        "hrtf",
                        listener ->
                                listener.hrtf() == null ? "" : listener.hrtf().name());
        return addStimulus(table, listener -> listener)
                .text("problem", listener -> Objects.requireNonNullElse(listener.problem(), ""))
                .build();
    }
}
