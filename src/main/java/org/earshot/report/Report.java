package org.earshot.report;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.table.Table;

/**
 * What a report says. All of it is plain text, and stays text in the page.
 *
 * @param title such as "Earshot fit"
 * @param version of Earshot
 * @param highlights what it opens with
 * @param tables the main table first
 * @param methods what was done, with the real settings; the report adds the references that it cites
 * @param settings every option with its value, in the order to show them
 * @param failures why each row that has no result has none
 */
public record Report(
        String title,
        String version,
        Highlights highlights,
        List<Table> tables,
        List<Figure> figures,
        String methods,
        List<Setting> settings,
        List<String> warnings,
        List<String> failures) {
    /** An option as the terminal spells it, and its value. */
    public record Setting(String name, String value) {}

    /** With these tables after its own. */
    public Report plus(List<Table> more) {
        return new Report(
                title,
                version,
                highlights,
                Stream.concat(tables.stream(), more.stream()).toList(),
                figures,
                methods,
                settings,
                warnings,
                failures);
    }
}
