package org.earshot.formats;

import java.util.ArrayList;
import java.util.List;

/** Users' text and counts as they appear in messages: short and on one line. */
public final class Phrases {
    private static final int LONGEST = 60;
    private static final int LISTED = 8;

    private Phrases() {}

    public static String quote(String text) {
        return "'" + shorten(text) + "'";
    }

    public static String shorten(String text) {
        return printable(text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text);
    }

    /** Without anything that a terminal would obey: line breaks, escapes and changes of writing direction. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean steering = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            boolean control = steering || Character.isISOControl(c);
            safe.append(!control ? c : Character.isWhitespace(c) ? ' ' : '\ufffd');
        }
        return safe.toString();
    }

    /** "a, b and c", or the first few and how many more there are. */
    public static String list(List<String> items) {
        return list(items, LISTED);
    }

    public static String list(List<String> items, int most) {
        int last = items.size() - 1;
        if (items.size() > most + 1) {
            return String.join(", ", items.subList(0, most)) + " and " + InputLimits.count(items.size() - most)
                    + " more";
        }
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** "1 row", "2 rows". */
    public static String counted(long count, String noun) {
        return InputLimits.count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** The text broken at spaces into lines of this width. A longer word gets a line of its own. */
    public static List<String> lines(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + 1 + word.length() <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }
}
