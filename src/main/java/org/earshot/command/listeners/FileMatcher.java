package org.earshot.command.listeners;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.earshot.formats.Phrases;
import org.earshot.option.FileArgument;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.work.NamedFile;

/** Finds, among the files that an option offers, the one that belongs to a participant or that a table names. */
final class FileMatcher {
    /** A number that this follows is a rate or a distance, not an id. */
    private static final Pattern MEASURE = Pattern.compile("(?i)(\\.\\d+)?[_ ]?(k|k?hz|[cm]?m|bits?|deg)(?![a-z]).*");

    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(sofa|csv|tsv|wav)$");

    /** More matches than this are not hashed to see whether they are copies. */
    private static final int MOST_COPIES = 4;

    private final Option<?> option;
    private final List<FileArgument> files;
    private final List<String> ids;

    /** @param ids of everybody in the table, so that P1 is not given the file of P1_b */
    FileMatcher(Option<?> option, List<FileArgument> offered, List<String> ids) {
        Map<String, FileArgument> distinct = new LinkedHashMap<>();
        for (FileArgument file : offered) {
            // macOS leaves such companions on other systems' disks. Uploads may share a name and still differ.
            if (!file.name().startsWith("._")) {
                distinct.putIfAbsent(
                        file.searched() ? file.place() + "/" + file.participant() : "#" + distinct.size(), file);
            }
        }
        this.option = option;
        this.files = List.copyOf(distinct.values());
        this.ids = ids;
    }

    /** Whether the user named one file, which then serves everybody. */
    boolean isOneFile() {
        return files.size() == 1 && !files.get(0).searched();
    }

    /** @throws InputException unless exactly one file is the participant's */
    NamedFile forParticipant(String id, boolean anonymous) {
        if (isOneFile() || (anonymous && files.size() == 1)) {
            return files.get(0).use();
        }
        List<FileArgument> found = belongingTo(id, files);
        if (found.isEmpty()) {
            throw new InputException(
                    anonymous
                            ? "the table names no participant, and " + option.flag() + " offers "
                                    + Phrases.counted(files.size(), "file")
                                    + "; name one file, or give the listener's id with --participant"
                            : "no HRTF: of the " + Phrases.counted(files.size(), "file") + " in " + option.flag()
                                    + ", none has " + Phrases.quote(id) + " in its name");
        }
        return only(
                found, id, "; keep one, or use a pattern such as " + option.flag() + " '" + pattern(found, id) + "'");
    }

    /**
     * The files that a cell names: by whole name or path, else by a part of the name, preferring the participant's.
     *
     * @throws InputException if its one match is somebody else's, whom it does not name
     */
    List<FileArgument> named(String cell, String participant) {
        String path = plain(cell.replace('\\', '/'));
        String name = path.substring(path.lastIndexOf('/') + 1);
        List<FileArgument> found = firstFound(
                files,
                List.of(
                        file -> ("/" + plain(file.place())).endsWith("/" + path),
                        file -> plain(file.name()).equals(name),
                        file -> cell.equals(file.participant()),
                        file -> position(file.name(), cell, true) >= 0));
        List<FileArgument> own = belongingTo(participant, found);
        if (own.isEmpty() && found.size() == 1) {
            refuseOthers(found.get(0), cell, participant);
        }
        return own.isEmpty() ? found : own;
    }

    private void refuseOthers(FileArgument file, String cell, String participant) {
        List<String> owners = file.participant() != null
                ? List.of(file.participant())
                : ids.stream()
                        .filter(id -> position(file.name(), id, false) >= 0)
                        .toList();
        if (!owners.isEmpty() && owners.stream().noneMatch(owner -> position(cell, owner, true) >= 0)) {
            throw new InputException("the stimulus " + Phrases.quote(cell) + " matches only " + file.place()
                    + ", which is named for " + owners.get(0) + "; offer the file of " + participant
                    + " with " + option.flag() + ", or write this one's whole path in the column");
        }
    }

    /** The file, if the matches are one or are copies of one. */
    static NamedFile only(List<FileArgument> found, String wanted, String advice) {
        if (found.size() > MOST_COPIES
                || found.stream().map(file -> file.use().hash()).distinct().count() > 1) {
            throw new InputException("several " + (found.get(0).name().matches("(?i).*\\.wav") ? "sounds" : "HRTFs")
                    + " match " + Phrases.quote(wanted) + ": "
                    + Phrases.list(found.stream().map(FileArgument::place).toList()) + advice);
        }
        return found.get(0).use();
    }

    private List<FileArgument> belongingTo(String id, List<FileArgument> among) {
        Predicate<FileArgument> free = file -> file.participant() == null;
        return firstFound(
                among,
                List.of(
                        file -> id.equals(composed(String.valueOf(file.participant()))) && !free.test(file),
                        free.and(file -> position(file.name(), id, false) >= 0),
                        file -> id.equalsIgnoreCase(file.participant()) && !ids.contains(file.participant()),
                        free.and(file -> position(file.name(), id, true) >= 0),
                        free.and(file -> ("/" + composed(file.place())).contains("/" + id + "/") && isNobodys(file))));
    }

    private boolean isNobodys(FileArgument file) {
        return ids.stream().noneMatch(other -> position(file.name(), other, false) >= 0);
    }

    private static List<FileArgument> firstFound(List<FileArgument> among, List<Predicate<FileArgument>> ways) {
        return ways.stream()
                .map(way -> among.stream().filter(way).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Where the name holds the id as a word of its own, and not as a part of somebody else's; else −1. */
    private int position(String fileName, String id, boolean anyCase) {
        String name = withoutExtension(composed(fileName));
        for (int at = 0; !id.isEmpty() && at + id.length() <= name.length(); at++) {
            if (holds(name, at, id, anyCase) && !isPartOfAnother(name, at, id)) {
                return at;
            }
        }
        return -1;
    }

    private boolean isPartOfAnother(String name, int at, String id) {
        for (String other : ids) {
            boolean exactlyOther = other.length() == id.length() && !other.equals(id) && name.startsWith(other, at);
            boolean longer = other.length() > id.length();
            for (int from = Math.max(0, at + id.length() - other.length()); from <= at; from++) {
                if ((exactlyOther || longer) && holds(name, from, other, true)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean holds(String name, int at, String id, boolean anyCase) {
        if (!name.regionMatches(anyCase, at, id, 0, id.length())) {
            return false;
        }
        int end = at + id.length();
        char first = name.charAt(at);
        char before = at == 0 ? ' ' : name.charAt(at - 1);
        boolean decimal = before == '.' && at > 1 && Character.isDigit(name.charAt(at - 2));
        // "pp1" holds 1 and "hrtfP1" holds P1, but neither "P01" nor "PP1" does.
        boolean starts = Character.isDigit(first)
                ? !Character.isDigit(before) && !decimal
                : !Character.isLetterOrDigit(before) || (Character.isLowerCase(before) && Character.isUpperCase(first));
        boolean ends = end == name.length()
                || !Character.isLetterOrDigit(name.charAt(end))
                || (name.substring(end).matches("\\p{Lu}\\p{L}.*") && !Character.isUpperCase(name.charAt(end - 1)));
        return starts
                && ends
                && !(id.chars().allMatch(Character::isDigit)
                        && MEASURE.matcher(name.substring(end)).matches());
    }

    /** One match's path with the id taken out; the shortest name is most often the plain variant. */
    private static String pattern(List<FileArgument> found, String id) {
        List<FileArgument> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparingInt(file -> file.place().length()));
        return sorted.get(0).place().replaceAll("(?iu)(?<!\\d)" + Pattern.quote(id) + "(?!\\d)", "{participant}");
    }

    private static String plain(String name) {
        return withoutExtension(composed(name)).toLowerCase(Locale.ROOT);
    }

    private static String withoutExtension(String name) {
        return EXTENSION.matcher(name).replaceFirst("");
    }

    /** macOS stores accents apart from their letters. */
    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
