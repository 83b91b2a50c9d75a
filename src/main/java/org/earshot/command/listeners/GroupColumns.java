package org.earshot.command.listeners;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.earshot.formats.trials.TrialColumn;
import org.earshot.model.metrics.CircularPolarBias;
import org.earshot.model.metrics.Metric;

/** Names the columns of {@code --by} in a result: by their headers, unless a result has such a column of its own. */
public final class GroupColumns {
    private static final Pattern RESULT = Pattern.compile(
            "participants?|trials|hrtf|stimulus|problem|interpolation|variant"
                    + "|cues|prior|method|status|warnings|samples|nll.*|bic.*|delta_.*|sigma_.*|kappa_.*|lapse.*|metric|parameter"
                    + "|value|unit|group|rank|note|outside|flagged|evidence|baseline|best_.*|binaural_.*"
                    + "|median|error|constrained|log_evidence.*|statistic|probability|r_hat|ess_.*|observed|predicted|(.*_)?(lower|upper|se)");

    private GroupColumns() {}

    public static List<String> names(List<TrialColumn> columns) {
        List<String> names = new ArrayList<>();
        for (TrialColumn column : columns) {
            String name = column.name();
            while (isTaken(name) || names.contains(name)) {
                name = "by_" + name + (isTaken("by_" + name) ? "_" : "");
            }
            names.add(name);
        }
        return names;
    }

    private static boolean isTaken(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return RESULT.matcher(lower).matches()
                || lower.equals(CircularPolarBias.COLUMN)
                || List.of(Metric.values()).stream()
                        .anyMatch(metric -> metric.column().equals(lower));
    }
}
