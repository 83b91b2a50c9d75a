package org.earshot.formats.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the text of a cell means, whichever program and locale wrote it. */
public final class CellText {
    private static final Pattern MISSING = Pattern.compile(
            "|[-–—.?]|--+|n/?a|n\\.a\\.|[-+]?nan|null|none|nil|missing|<(na|missing|undefined)>|#[\\p{L}/0]+[!?]?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern DEGREES = Pattern.compile(" ?(°|º|˚|deg\\.?|degrees?)$", Pattern.CASE_INSENSITIVE);
    private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]|º");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=[a-z])(?=[A-Z])|[^\\p{L}\\p{N}]+");
    private static final int LONGEST_NUMBER = 400;

    private CellText() {}

    /** Without the spaces and invisible marks that surround it, and with accents composed one way. */
    public static String clean(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isInvisible(cell.charAt(from))) {
            from++;
        }
        while (from < to && isInvisible(cell.charAt(to - 1))) {
            to--;
        }
        String text = cell.substring(from, to);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80 || text.charAt(i) == 0) {
                return Normalizer.normalize(text, Normalizer.Form.NFC)
                        .replace('\0', '\ufffd')
                        .replace('\u00a0', ' ');
            }
        }
        return text;
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
    }

    /** A header as it is compared: its letters and digits alone, in lower case and without accents. */
    public static String key(String header) {
        String decomposed = Normalizer.normalize(header.replace("º", ""), Normalizer.Form.NFKD);
        return PUNCTUATION.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** A header's words in lower case, with spaces between: "isPractice_2" is "is practice 2". */
    public static String words(String header) {
        return BETWEEN_WORDS.matcher(header).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** A header's {@link #key} without a unit in brackets. */
    public static String bareKey(String header) {
        return key(BRACKETS.matcher(header).replaceAll(""));
    }

    /** Whether it is one of the ways to write "no value", such as NA, NaN or a spreadsheet's error. */
    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    /** A finite decimal number with a point or a comma, and perhaps a degree sign; otherwise NaN. */
    public static double number(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST_NUMBER || Character.isLetter(cell.charAt(0))) {
            return Double.NaN;
        }
        String text = cell;
        if (!isPlain(text)) {
            text = Normalizer.normalize(DEGREES.matcher(cell).replaceFirst(""), Normalizer.Form.NFKC)
                    .replace('\u2212', '-')
                    .replace('\u2013', '-');
            if (!isPlain(text)) {
                return Double.NaN;
            }
        }
        double value = Double.parseDouble(text.replace(',', '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** By hand, since a regular expression would take most of the time on a large table. */
    private static boolean isPlain(String text) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        int digits = at - start;
        if (at < text.length() && (text.charAt(at) == '.' || text.charAt(at) == ',')) {
            int end = afterDigits(text, at + 1);
            digits += end - at - 1;
            at = end;
        }
        if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            int exponent = afterSign(text, at + 1);
            at = afterDigits(text, exponent);
            digits = at > exponent ? digits : 0;
        }
        return digits > 0 && at == text.length();
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
