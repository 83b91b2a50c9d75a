package org.earshot.cli.terminal;

import java.io.IOException;
import java.io.Writer;
import org.earshot.formats.Phrases;
import org.earshot.formats.output.TableWriter;
import org.earshot.report.Highlights;
import org.earshot.table.Table;

/** A result for a person at a screen: the finding, the columns that matter, and how to get the rest. */
record ScreenSummary(Table main, Highlights highlights) implements Terminal.Printing {
    private static final int WIDTH = 100;
    private static final int MOST_ROWS = 200;

    @Override
    public void to(Writer out) throws IOException {
        paragraph(highlights.finding(), "", out);
        out.write('\n');
        TableWriter.writeNarrow(highlights.keyTable(main, MOST_ROWS), out);
        out.write('\n');
        for (String explanation : highlights.explanations()) {
            paragraph(explanation, "  ", out);
        }
        String rows = main.rows() > MOST_ROWS ? Phrases.counted(main.rows(), "row") + " and " : "";
        paragraph(
                "For all " + rows + main.columns().size()
                        + " columns add --format table, csv or json, or save them with --out DIR.",
                "",
                out);
    }

    private static void paragraph(String text, String indent, Writer out) throws IOException {
        out.write(String.join("\n" + indent, Phrases.lines(Phrases.printable(text), WIDTH)) + "\n");
    }
}
