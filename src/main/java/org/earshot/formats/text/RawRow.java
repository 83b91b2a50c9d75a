package org.earshot.formats.text;

import java.util.List;

/**
 * A row of a file before anything is known about the table. Rows without any text never become one.
 *
 * @param number as an editor or a spreadsheet shows it
 * @param cells already {@linkplain CellText#clean cleaned}
 * @param quoted whether the first cell stood in quotes
 */
record RawRow(int number, List<String> cells, boolean quoted) {
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Up to the last cell that holds something. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    int numbers() {
        return (int) cells.stream().filter(CellText::isNumber).count();
    }

    boolean looksLikeComment() {
        boolean marked = cell(0).startsWith("#") || cell(0).startsWith("%") || cell(0).startsWith("```");
        // A spreadsheet's errors, such as #N/A, start the same way.
        return marked && !quoted && !CellText.isMissing(cell(0));
    }
}
