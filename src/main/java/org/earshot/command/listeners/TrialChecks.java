package org.earshot.command.listeners;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.earshot.formats.Phrases;
import org.earshot.formats.text.CellText;
import org.earshot.formats.trials.Trial;
import org.earshot.formats.trials.TrialColumn;
import org.earshot.sphere.Direction;

/** Warnings about trials that read well but would mislead: conditions or practice pooled, or left and right confused. */
public final class TrialChecks {
    private static final Pattern CONDITION = Pattern.compile(
            ".*(condition|hrtf|hrir|sofa|treatment|bedingung).*|(.* )?(cond|dtf|ears?|stim|stimulus|method|processing)"
                    + "( (name|type|id|file|set))?");
    /** Pooling these is usual, or they describe the answer and not what was presented. */
    private static final Pattern HARMLESS =
            Pattern.compile(".*\\b(exp(t|eriment)?|study|rep(eat|etition)?|sess(ion)?|block|run|trial|day|date|note"
                    + "|\\w*time\\w*|comment|remark|resp(onse)?|answer|error|(in)?correct|confus\\w*|class\\w*|result|hit"
                    + "|rating|confidence)s?(id|no|nr|num|number|idx|index|\\d+)?\\b.*");

    private static final int MOST_CONDITIONS = 12;
    private static final int FEWEST_IN_CONDITION = 10;
    /** The sine of 15°: a target farther to the side has a side. */
    private static final double SIDEWAYS = 0.26;

    private static final int FEWEST_SIDEWAYS = 6;

    private TrialChecks() {}

    /**
     * @param groups the trials that are analysed together
     * @param explained columns whose values the analysis tells apart
     * @param remedies the options that would tell them apart, besides {@code --where}
     */
    public static void run(
            TrialSelection selection, Collection<List<Trial>> groups, List<TrialColumn> explained, String remedies) {
        List<String> names = explained.stream().map(TrialColumn::name).toList();
        List<List<Trial>> pools = new ArrayList<>();
        for (List<Trial> group : groups) {
            Map<List<String>, List<Trial>> alike = new LinkedHashMap<>();
            for (Trial trial : group) {
                alike.computeIfAbsent(
                                TrialSelection.key(selection.participant(trial), explained, trial),
                                unused -> new ArrayList<>())
                        .add(trial);
            }
            pools.addAll(alike.values());
        }
        TrainingRows training = new TrainingRows(selection, pools);
        for (TrialColumn column : selection.table().otherColumns()) {
            if (!names.contains(column.name()) && !training.explains(column)) {
                checkPooling(selection, pools, column, remedies);
            }
        }
        List<String> reversed = new ArrayList<>();
        selection.groups(selection::participant).forEach((participant, trials) -> {
            if (runsAgainstTargets(trials)) {
                reversed.add(Phrases.shorten(participant));
            }
        });
        if (!reversed.isEmpty()) {
            selection.warn("the responses of " + Phrases.list(reversed) + " run against their targets in lateral angle,"
                    + " left for right, so the two seem to have opposite sign conventions. Negate the azimuths that"
                    + " are positive to the right; --azimuth clockwise turns targets and responses alike");
        }
    }

    /** @param pools trials of one participant that the analysis takes to be alike */
    private static void checkPooling(
            TrialSelection selection, List<List<Trial>> pools, TrialColumn column, String remedies) {
        String words = CellText.words(column.name());
        boolean named = CONDITION.matcher(words).matches();
        if (!named && HARMLESS.matcher(words).matches()) {
            return;
        }
        Set<String> who = new LinkedHashSet<>();
        Set<String> values = new LinkedHashSet<>();
        for (List<Trial> trials : pools) {
            Map<String, Integer> counts = count(trials, column);
            if (counts.size() > 1 && (named || looksLikeConditions(trials, column, counts))) {
                who.add(Phrases.shorten(selection.participant(trials.get(0))));
                counts.keySet().forEach(value -> values.add(Phrases.quote(value)));
            }
        }
        if (!who.isEmpty()) {
            selection.warn("trials that differ in the column " + Phrases.quote(column.name()) + " ("
                    + Phrases.list(List.copyOf(values)) + ") are pooled for " + Phrases.list(List.copyOf(who))
                    + "; choose some with --where, or " + remedies
                    + (selection.table().namesParticipants() || named
                            ? ""
                            : ". If it names people, add --column participant=HEADER"));
        }
    }

    /** Stops once there are too many values for conditions. */
    private static Map<String, Integer> count(List<Trial> trials, TrialColumn column) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (int i = 0; i < trials.size() && counts.size() <= MOST_CONDITIONS; i++) {
            counts.merge(column.of(trials.get(i)), 1, Integer::sum);
        }
        return counts;
    }

    /** A few values, about equally often, that are not just a description of the target. */
    private static boolean looksLikeConditions(List<Trial> trials, TrialColumn column, Map<String, Integer> counts) {
        int fewest = Collections.min(counts.values());
        if (counts.size() > MOST_CONDITIONS
                || fewest < FEWEST_IN_CONDITION
                || Collections.max(counts.values()) > 3 * fewest
                || counts.containsKey("")) {
            return false;
        }
        Map<Direction, String> first = new HashMap<>();
        return trials.stream()
                .anyMatch(trial -> !column.of(trial)
                        .equals(first.computeIfAbsent(trial.pointing().target(), unused -> column.of(trial))));
    }

    /** Three in four of the targets to one side were answered on the other. */
    private static boolean runsAgainstTargets(List<Trial> trials) {
        int sideways = 0;
        int opposite = 0;
        for (Trial trial : trials) {
            double side = trial.pointing().target().y();
            if (Math.abs(side) > SIDEWAYS) {
                sideways++;
                opposite += side * trial.pointing().response().y() < 0 ? 1 : 0;
            }
        }
        return sideways >= FEWEST_SIDEWAYS && 4L * opposite >= 3L * sideways;
    }
}
