package org.earshot.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.table.Column;
import org.earshot.table.Table;

/** A report as one HTML file that needs no network. The same report always gives the same bytes. */
public final class HtmlReport {
    private static final int MAIN_TABLE_ROWS = 1000;
    private static final int OTHER_TABLE_ROWS = 100;

    /** More warnings than this would push the answer down the page, so they start folded. */
    private static final int OPEN_NOTICES = 3;

    private static final String ENTRY = Scripts.ROOT + "report/main.js";
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; img-src data:";
    private static final ObjectMapper JSON = new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

    private final Report report;
    private final Html html = new Html();

    private HtmlReport(Report report) {
        this.report = report;
    }

    /** The page, to be saved or served as UTF-8. */
    public static String render(Report report) {
        return new HtmlReport(report).page();
    }

    private String page() {
        head();
        html.markup("<body class=\"report\">\n<header>\n")
                .element("h1", report.title())
                .element("p", "Made with Earshot " + report.version())
                .markup("</header>\n<main>\n");
        finding();
        notices("problem", "Failures", report.failures());
        notices("warning", "Warnings", report.warnings());
        html.markup("<section id=\"main-figure\" class=\"figures\" aria-label=\"Main figure\"></section>\n");
        results();
        figures();
        furtherTables();
        methods();
        settings();
        return html.markup("</main>\n</body>\n</html>\n").toString();
    }

    private void head() {
        html.markup("<!doctype html>\n<html lang=\"en-GB\">\n<head>\n<meta charset=\"utf-8\">\n")
                .markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .markup("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n")
                .element("title", report.title())
                .markup("<style>\n")
                .markup(Scripts.read(Scripts.ROOT + "styles/base.css"))
                .markup(Scripts.read(Scripts.ROOT + "styles/results.css"))
                .markup("</style>\n</head>\n");
    }

    private void notices(String style, String heading, List<String> notices) {
        if (!notices.isEmpty()) {
            html.markup("<details class=\"notice " + style + (notices.size() > OPEN_NOTICES ? "\">" : "\" open>"))
                    .element("summary", heading + " (" + notices.size() + ")")
                    .list(notices)
                    .markup("</details>\n");
        }
    }

    private void finding() {
        if (!report.highlights().finding().isEmpty()) {
            html.markup("<p class=\"card finding\">")
                    .text(report.highlights().finding())
                    .markup("</p>\n");
        }
    }

    private void results() {
        if (report.tables().isEmpty()) {
            return;
        }
        Table main = report.tables().get(0);
        Highlights highlights = report.highlights();
        html.markup("<section class=\"card results\">\n").element("h2", "Results");
        if (highlights.columns().isEmpty()) {
            table(main, MAIN_TABLE_ROWS);
        } else {
            cells(highlights.keyTable(main, MAIN_TABLE_ROWS), MAIN_TABLE_ROWS);
            shortened(main, MAIN_TABLE_ROWS);
            html.markup("<div class=\"note explanations\">")
                    .list(highlights.explanations())
                    .markup("</div>\n<details>")
                    .element("summary", "All " + main.columns().size() + " columns of " + main.name() + ".csv");
            table(main, MAIN_TABLE_ROWS);
            html.markup("</details>\n");
        }
        html.markup("</section>\n");
    }

    private void furtherTables() {
        for (Table table : report.tables().stream().skip(1).toList()) {
            html.markup("<details class=\"card\">").element("summary", table.name() + ".csv");
            table(table, OTHER_TABLE_ROWS);
            html.markup("</details>\n");
        }
    }

    private void table(Table table, int mostRows) {
        cells(table, mostRows);
        shortened(table, mostRows);
    }

    private void cells(Table table, int mostRows) {
        html.markup("<div class=\"scroll\" tabindex=\"0\"><table>\n<thead><tr>");
        for (Column column : table.columns()) {
            html.markup("<th scope=\"col\"" + alignment(column) + ">").text(column.name());
            if (!column.unit().isEmpty()) {
                html.markup(" <span class=\"unit\">")
                        .text("(" + column.unit() + ")")
                        .markup("</span>");
            }
            html.markup("</th>");
        }
        html.markup("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < Math.min(table.rows(), mostRows); row++) {
            html.markup("<tr>");
            for (Column column : table.columns()) {
                html.markup("<td" + alignment(column) + ">")
                        .text(column.cell(row))
                        .markup("</td>");
            }
            html.markup("</tr>\n");
        }
        html.markup("</tbody></table></div>\n");
    }

    private void shortened(Table table, int mostRows) {
        if (table.rows() > mostRows) {
            note("The first " + mostRows + " of " + table.rows() + " rows. " + table.name() + ".csv has them all.");
        }
    }

    private static String alignment(Column column) {
        return column.type() == Column.Type.TEXT ? "" : " class=\"number\"";
    }

    private void figures() {
        List<Figure> figures = Stream.concat(
                        Stream.ofNullable(report.highlights().figure()), report.figures().stream())
                .distinct()
                .toList();
        if (figures.isEmpty()) {
            return;
        }
        FigureData data = FigureData.of(figures, report.tables());
        html.markup("<section id=\"figures\" class=\"figures\" aria-label=\"Figures\">")
                .markup("<noscript>The figures need JavaScript.</noscript></section>\n");
        if (data.leftOut() > 0) {
            note("Figures of one participant at a time offer the first " + FigureData.MOST_PARTICIPANTS
                    + ", and leave out " + data.leftOut() + ". The dashboard draws every participant.");
        }
        html.markup("<script type=\"application/json\" id=\"figure-data\">" + json(data) + "</script>\n")
                .markup("<script type=\"application/json\" id=\"glossary\">" + json(Scripts.read(Glossary.RESOURCE))
                        + "</script>\n")
                .markup("<script src=\"" + Scripts.dataUrl(Scripts.read(Scripts.D3)) + "\"></script>\n")
                .markup("<script type=\"importmap\">" + json(Map.of("imports", Scripts.modules(ENTRY))) + "</script>\n")
                .markup("<script type=\"module\">import \"" + ENTRY + "\";</script>\n");
    }

    private void methods() {
        html.markup("<section class=\"card prose\">\n");
        if (!report.methods().isEmpty()) {
            html.element("h2", "Methods").element("p", report.methods());
        }
        html.element("h2", "References").list(References.citedBy(report.methods()));
        html.markup("</section>\n");
    }

    private void settings() {
        if (report.settings().isEmpty()) {
            return;
        }
        html.markup("<section class=\"card\">\n").element("h2", "Settings").markup("<dl class=\"settings\">\n");
        report.settings().forEach(setting -> html.element("dt", setting.name()).element("dd", setting.value()));
        html.markup("</dl>\n</section>\n");
    }

    private void note(String text) {
        html.markup("<p class=\"note\">").text(text).markup("</p>\n");
    }

    /** With no {@code <}, so that no text in it can end its script element. */
    private static String json(Object value) {
        try {
            return JSON.writeValueAsString(value).replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
