package org.earshot.command.listeners;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.earshot.formats.Phrases;
import org.earshot.formats.text.CellText;
import org.earshot.formats.trials.Trial;
import org.earshot.formats.trials.TrialColumn;

/** Warns where trials that a table marks as training or practice are pooled with the others. */
final class TrainingRows {
    private static final String TRAINING =
            "(train(ing)?|prac(t|ti[cs]e)?|familiari[sz]ation|famil|warm ?up|tutorial|demo|(ü|ue)bung|entra[iî]nement)";
    /** A cell that says so, but not "after training". */
    private static final Pattern LABEL = Pattern.compile(TRAINING + " ?(trial|block|phase|run|session)?s? ?\\d*");

    /** A header over yes and no, or over cells that are filled only in such trials. */
    private static final Pattern FLAG = Pattern.compile("(is ?)?" + TRAINING + "( .*|trials?)?");

    private static final Pattern YES = Pattern.compile("(?i)1|true|t|yes|y|x|ja|wahr|oui");
    private static final Pattern NO = Pattern.compile("(?i)0|false|f|no|n|nein|falsch|non");
    /** A header over numbers that count from 0 or 1, so that a negative one is a mark. */
    private static final Pattern COUNTER = Pattern.compile(
            "(n )?(rep(eat|etition)?|sess(ion)?|block|run|round|trial)s? ?(id|no|nr|num|number|idx|index|n)?");

    /** The values of a column that are looked at. */
    private static final int MOST_VALUES = 10_000;

    private static final int LISTED = 4;

    private final TrialSelection selection;
    private final List<List<Trial>> pools;
    private final Set<Trial> reported = new HashSet<>();

    /** @param pools trials of one participant that the analysis takes to be alike */
    TrainingRows(TrialSelection selection, List<List<Trial>> pools) {
        this.selection = selection;
        this.pools = pools;
    }

    /** Warns if the column marks such trials. True if it does and says nothing else about the trials. */
    boolean explains(TrialColumn column) {
        Set<String> values = pools.stream()
                .flatMap(List::stream)
                .map(column::raw)
                .distinct()
                .limit(MOST_VALUES)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Predicate<String> marks = marks(CellText.words(column.name()), values);
        Set<String> marked = values.stream().filter(marks).collect(Collectors.toCollection(LinkedHashSet::new));
        if (marked.isEmpty()) {
            return false;
        }
        List<Trial> pooled = new ArrayList<>();
        for (List<Trial> pool : pools) {
            List<Trial> training = pool.stream()
                    .filter(trial -> marked.contains(column.raw(trial)))
                    .toList();
            pooled.addAll(training.size() < pool.size() ? training : List.of());
        }
        values.removeAll(marked);
        if (reported.addAll(pooled)) {
            String filter = marked.size() <= LISTED ? "!=" + String.join(",", marked) : "=" + String.join(",", values);
            selection.warn(Phrases.counted(pooled.size(), "trial") + " that the column " + Phrases.quote(column.name())
                    + " marks like training or practice ("
                    + Phrases.list(marked.stream().map(Phrases::quote).toList(), LISTED) + ", first in row "
                    + pooled.get(0).row() + ") " + (pooled.size() == 1 ? "is" : "are")
                    + " pooled with the rest; to leave such trials out, add --where "
                    + Phrases.quote(column.name() + filter));
        }
        return !pooled.isEmpty() && values.size() == 1;
    }

    private static Predicate<String> marks(String header, Set<String> values) {
        if (COUNTER.matcher(header).matches()) {
            return cell -> CellText.number(cell) < 0 || isLabel(cell);
        }
        if (!FLAG.matcher(header).matches()) {
            return TrainingRows::isLabel;
        }
        // PsychoPy's practice.thisN counts from 0, and is empty in the other trials.
        boolean filledOnlyThen = values.contains("")
                && (header.contains(" this ") || values.stream().noneMatch(NO.asMatchPredicate()));
        return filledOnlyThen ? cell -> !cell.isEmpty() : YES.asMatchPredicate().or(TrainingRows::isLabel);
    }

    private static boolean isLabel(String cell) {
        return !CellText.isNumber(cell) && LABEL.matcher(CellText.words(cell)).matches();
    }
}
