package org.earshot.command.listeners;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Phrases;
import org.earshot.formats.trials.Trial;
import org.earshot.formats.trials.TrialColumn;
import org.earshot.formats.trials.TrialFormat;
import org.earshot.formats.trials.TrialTable;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;

/** The trials that a command was asked about: the table, narrowed by {@code --participant} and {@code --where}. */
public final class TrialSelection {
    private final String file;
    private final TrialTable table;
    private final List<String> warnings = new ArrayList<>();
    private List<Trial> trials;
    private String soleParticipant = TrialTable.SOLE_PARTICIPANT;

    private TrialSelection(String file, TrialTable table) {
        this.file = file;
        this.table = table;
        this.trials = table.trials();
        table.warnings().forEach(this::warn);
    }

    /** All trials of a table, with warnings that name no file. */
    static TrialSelection of(TrialTable table) {
        return new TrialSelection("", table);
    }

    public static TrialSelection read(Arguments arguments, Workspace workspace) {
        TrialFormat format = TrialOptions.format(arguments);
        NamedFile file = arguments
                .file(TrialOptions.TRIALS)
                .orElseThrow(() -> TrialOptions.TRIALS.refuse("is missing: " + TrialOptions.TRIALS.help()))
                .use();
        TrialSelection selection = new TrialSelection(
                file.name(), file.naming(() -> TrialTable.read(workspace.file(file.hash()), format)));
        List<String> asked = selection.keepParticipants(arguments.all(TrialOptions.PARTICIPANT));
        selection.keepRows(arguments.all(TrialOptions.WHERE), asked);
        return selection;
    }

    private List<String> keepParticipants(List<String> typed) {
        List<String> present = table.participants();
        if (!table.namesParticipants() && !typed.isEmpty()) {
            if (typed.size() > 1 || typed.get(0).isBlank()) {
                throw TrialOptions.PARTICIPANT.refuse("takes one id here, since " + file
                        + " has no participant column; if it has one, add --column participant=HEADER");
            }
            soleParticipant = typed.get(0).strip();
            return List.of(soleParticipant);
        }
        List<String> asked = typed.stream()
                .flatMap(text -> split(text, present.contains(text.strip())).stream())
                .map(id -> Normalizer.normalize(id, Normalizer.Form.NFC))
                .toList();
        for (String id : asked) {
            if (!present.contains(id)) {
                throw TrialOptions.PARTICIPANT.refuse(
                        Phrases.quote(id) + " is not in " + file + ", which has " + quoted(present));
            }
        }
        if (!asked.isEmpty()) {
            Set<String> wanted = new HashSet<>(asked);
            trials = trials.stream()
                    .filter(trial -> wanted.contains(trial.participant()))
                    .toList();
        }
        return asked.isEmpty() ? present : asked;
    }

    /** A row stays if, for each column, it has one of the values asked for and none of those ruled out. */
    private void keepRows(List<String> conditions, List<String> participants) {
        Map<String, TrialColumn> columns = new LinkedHashMap<>();
        Map<String, Set<String>> wanted = new LinkedHashMap<>();
        Map<String, Set<String>> unwanted = new LinkedHashMap<>();
        for (String condition : conditions.stream().flatMap(TrialOptions::pairs).toList()) {
            String[] sides = condition.split("!=|==?", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[0].endsWith("<") || sides[0].endsWith(">")) {
                throw TrialOptions.WHERE.refuse("takes COLUMN=VALUE or COLUMN!=VALUE, not " + Phrases.quote(condition));
            }
            TrialColumn column = column(TrialOptions.WHERE, sides[0]);
            columns.putIfAbsent(column.name(), column);
            (condition.startsWith("!", sides[0].length()) ? unwanted : wanted)
                    .computeIfAbsent(column.name(), unused -> new HashSet<>())
                    .addAll(cellsMeaning(column, sides[1]));
        }
        columns.forEach((name, column) -> trials = trials.stream()
                .filter(trial -> !wanted.containsKey(name) || wanted.get(name).contains(column.raw(trial)))
                .filter(trial -> !unwanted.getOrDefault(name, Set.of()).contains(column.raw(trial)))
                .toList());
        if (trials.isEmpty()) {
            throw TrialOptions.WHERE.refuse("leaves no trial of " + quoted(participants) + "; ask for less");
        }
        Set<String> left = groups(this::participant).keySet();
        List<String> gone =
                participants.stream().filter(id -> !left.contains(id)).toList();
        if (!gone.isEmpty() && columns.keySet().stream().noneMatch(table::isParticipant)) {
            warn("--where leaves no trial of " + quoted(gone));
        }
    }

    /** A value that no row has is a slip of the keyboard, so it is refused. */
    private List<String> cellsMeaning(TrialColumn column, String typed) {
        List<String> cells = table.trials().stream().map(column::raw).distinct().toList();
        List<String> found = new ArrayList<>();
        for (String value : split(typed, cells.stream().anyMatch(cell -> column.matches(cell, typed)))) {
            List<String> same =
                    cells.stream().filter(cell -> column.matches(cell, value)).toList();
            if (same.isEmpty()) {
                throw TrialOptions.WHERE.refuse("finds no " + Phrases.quote(value) + " in the column "
                        + Phrases.quote(column.name()) + " of " + file + ", which has " + quoted(cells));
            }
            found.addAll(same);
        }
        return found;
    }

    /** A list with commas, unless the whole is known to be one item. */
    private static List<String> split(String text, boolean whole) {
        return whole
                ? List.of(text.strip())
                : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    }

    private static String quoted(List<String> texts) {
        return Phrases.list(texts.stream().map(Phrases::quote).toList());
    }

    /** The column that an option names. */
    TrialColumn column(Option<?> option, String name) {
        return blaming(option, () -> table.column(name));
    }

    /** The columns that a list option names, each once, without the participant's. */
    public List<TrialColumn> columns(Option<String> option, Arguments arguments) {
        Map<String, TrialColumn> columns = new LinkedHashMap<>();
        for (String name : names(option, arguments)) {
            if (!blaming(option, () -> table.isParticipant(name))) {
                TrialColumn column = column(option, name);
                columns.putIfAbsent(column.name(), column);
            }
        }
        return List.copyOf(columns.values());
    }

    public boolean namesParticipant(Option<String> option, Arguments arguments) {
        return names(option, arguments).stream().anyMatch(name -> blaming(option, () -> table.isParticipant(name)));
    }

    private List<String> names(Option<String> option, Arguments arguments) {
        return arguments.all(option).stream()
                .flatMap(text -> split(text, table.hasHeader(text)).stream())
                .toList();
    }

    private <T> T blaming(Option<?> option, Supplier<T> finding) {
        try {
            return finding.get();
        } catch (InputException e) {
            throw InputException.inOption(option.name(), option.flag() + ": " + file + ": " + e.getMessage());
        }
    }

    TrialTable table() {
        return table;
    }

    public String participant(Trial trial) {
        return table.namesParticipants() ? trial.participant() : soleParticipant;
    }

    /**
     * The selected trials by participant, or an empty text where people are pooled, and then by their value in each
     * column. A participant's groups come together.
     */
    public Map<List<String>, List<Trial>> groups(List<TrialColumn> by, boolean apart) {
        Map<List<String>, List<Trial>> groups = groups(trial -> key(apart ? participant(trial) : "", by, trial));
        Map<String, Integer> order = new HashMap<>();
        groups.keySet().forEach(key -> order.putIfAbsent(key.get(0), order.size()));
        Map<List<String>, List<Trial>> sorted = new LinkedHashMap<>();
        groups.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        group -> order.getOrDefault(group.getKey().get(0), 0)))
                .forEach(group -> sorted.put(List.copyOf(group.getKey()), group.getValue()));
        return sorted;
    }

    static List<String> key(String participant, List<TrialColumn> columns, Trial trial) {
        List<String> key = new ArrayList<>(1 + columns.size());
        key.add(participant);
        columns.forEach(column -> key.add(column.of(trial)));
        return key;
    }

    /** The selected trials under each key, in the order of the file. */
    <K> Map<K, List<Trial>> groups(Function<Trial, K> key) {
        Map<K, List<Trial>> groups = new LinkedHashMap<>();
        for (Trial trial : trials) {
            groups.computeIfAbsent(key.apply(trial), unused -> new ArrayList<>())
                    .add(trial);
            if (groups.size() > InputLimits.PARTICIPANTS) {
                throw InputException.inOption(
                        "by",
                        "--by makes more than " + Phrases.counted(InputLimits.PARTICIPANTS, "group")
                                + ", which is the limit; choose columns with fewer values");
            }
        }
        return groups;
    }

    /** Notes something about the table, under its name. */
    void warn(String warning) {
        warnings.add(file.isEmpty() ? warning : file + ": " + warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
