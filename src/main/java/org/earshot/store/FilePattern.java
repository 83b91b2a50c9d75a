package org.earshot.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A path with wildcards: {@code *} and {@code ?} within a name, {@code **} across folders, and {@code {participant}}.
 * The JDK's globs cannot say what a part stood for.
 */
final class FilePattern {
    static final String PARTICIPANT = "{participant}";

    private static final Pattern WILDCARD = Pattern.compile("\\*\\*/|\\*\\*|\\*|\\?|" + Pattern.quote(PARTICIPANT));

    private final String folder;
    private final String rest;
    private final Map<String, Pattern> compiled = new HashMap<>();

    /** @param text with forward slashes, and at least one wildcard */
    FilePattern(String text) {
        Matcher first = WILDCARD.matcher(text);
        int cut = text.lastIndexOf('/', first.find() ? first.start() : 0) + 1;
        this.folder = text.substring(0, cut);
        this.rest = text.substring(cut);
    }

    static boolean isPattern(String text) {
        return WILDCARD.matcher(text).find();
    }

    /** The part before any wildcard: empty, or ending in a slash. Other methods take paths below it. */
    String folder() {
        return folder;
    }

    /** How many folders deep a match can be. */
    int depth() {
        return rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length;
    }

    boolean namesParticipant() {
        return rest.contains(PARTICIPANT);
    }

    boolean matches(String path) {
        return fits(rest, path);
    }

    /**
     * Every id with which the pattern would match. There may be several: {@code {participant}_*} finds {@code
     * sub_01_left} for both "sub" and "sub_01", and only the trials know which exists. A wildcard never cuts a word, so
     * P1 does not get P10's file.
     */
    List<String> participants(String path) {
        String before = rest.substring(0, rest.indexOf(PARTICIPANT));
        String after = rest.substring(before.length() + PARTICIPANT.length());
        List<String> ids = new ArrayList<>();
        for (int start = 0; start < path.length(); start++) {
            if ((before.endsWith("*") && splitsAWord(path, start)) || !fits(before, path.substring(0, start))) {
                continue;
            }
            for (int end = start + 1; end <= path.length() && path.charAt(end - 1) != '/'; end++) {
                String id = path.substring(start, end);
                boolean cuts = after.startsWith("*") && splitsAWord(path, end);
                if (!cuts && fits(after, path.substring(end)) && !ids.contains(id) && fitsAs(id, path)) {
                    ids.add(id);
                }
            }
        }
        return ids;
    }

    /** Where the pattern names the participant more than once, all must agree. */
    private boolean fitsAs(String id, String path) {
        return Pattern.matches(regex(rest, Pattern.quote(id)), path);
    }

    private boolean fits(String glob, String path) {
        return compiled.computeIfAbsent(glob, text -> Pattern.compile(regex(text, "[^/]+")))
                .matcher(path)
                .matches();
    }

    private static String regex(String glob, String participant) {
        StringBuilder regex = new StringBuilder();
        Matcher wildcard = WILDCARD.matcher(glob);
        int done = 0;
        while (wildcard.find()) {
            regex.append(Pattern.quote(glob.substring(done, wildcard.start())));
            regex.append(
                    switch (wildcard.group()) {
                        case "**/" -> "(?:.*/)?";
                        case "**" -> ".*";
                        case "*" -> "[^/]*";
                        case "?" -> "[^/]";
                        default -> participant;
                    });
            done = wildcard.end();
        }
        return regex + Pattern.quote(glob.substring(done));
    }

    private static boolean splitsAWord(String path, int at) {
        return at > 0
                && at < path.length()
                && Character.isLetterOrDigit(path.charAt(at - 1))
                && Character.isLetterOrDigit(path.charAt(at));
    }
}
