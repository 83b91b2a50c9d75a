package org.earshot.server.runs;

import java.util.List;
import java.util.Map;
import org.earshot.server.results.FinishedFits;
import org.earshot.server.results.TableView;
import org.jspecify.annotations.Nullable;

/**
 * What is stored beside an outcome.
 *
 * @param onDemand absent if the outcome holds all its tables
 * @param origin absent until the run is changed, and so no longer says it itself
 */
record OutcomeNotes(
        List<String> warnings,
        List<String> failures,
        @Nullable OnDemand onDemand,
        @Nullable Origin origin) {
    /** What a report says of how an outcome came about. */
    record Origin(String version, Map<String, List<String>> options, List<String> warnings) {}

    OutcomeNotes from(Origin earlier) {
        return new OutcomeNotes(warnings, failures, onDemand, earlier);
    }

    /** The tables that the outcome lacks, and what to make them from. */
    record OnDemand(List<TableView> tables, FinishedFits source) {}
}
