package org.earshot.formats.text;

import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from running text in a CSV file as a formula, by an apostrophe in front. Text that already looks
 * guarded gets another, so that {@link #remove} always gives back the original.
 */
public final class FormulaGuard {
    private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private FormulaGuard() {}

    public static String add(String text) {
        return isRisky(text) ? "'" + text : text;
    }

    static String remove(String cell) {
        return cell.startsWith("'") && isRisky(cell.substring(1)) ? cell.substring(1) : cell;
    }

    /** A negative number, such as a target's angle that names a group, is harmless and should stay a number. */
    private static boolean isRisky(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '\'' && c != ' ') {
                return "=+-@\t\r\n".indexOf(c) >= 0 && !NUMBER.matcher(text).matches();
            }
        }
        return false;
    }
}
