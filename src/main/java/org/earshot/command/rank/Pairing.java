package org.earshot.command.rank;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.earshot.formats.Phrases;
import org.earshot.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Finds the original of each processed HRTF, from the names of the files. */
final class Pairing {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    /** @param id the first words of its name, up to where they hold a number and no other original's starts alike */
    private record Original(Candidate file, List<String> words, List<String> id, String participant) {}

    private final Map<String, Original> originals = new LinkedHashMap<>();

    Pairing(List<Candidate> files) {
        List<List<String>> names = files.stream().map(Pairing::words).toList();
        for (int i = 0; i < files.size(); i++) {
            Candidate file = files.get(i);
            List<String> id = id(names.get(i), names);
            String participant = Objects.requireNonNullElse(file.argument().participant(), start(file, id.size()));
            originals.put(file.name(), new Original(file, names.get(i), id, participant));
        }
    }

    /** Whether the user named one original, and not a folder or a pattern that happens to hold one. */
    boolean isOneFile() {
        return originals.size() == 1
                && !originals.values().iterator().next().file.argument().searched();
    }

    /** Whose HRTF an original is, as a table of parameters would name them. */
    String participant(Candidate original) {
        return Objects.requireNonNull(originals.get(original.name())).participant;
    }

    /** @throws InputException unless exactly one original is this file's */
    Candidate originalOf(Candidate processed) {
        if (isOneFile()) {
            return originals.values().iterator().next().file;
        }
        String participant = processed.argument().participant();
        List<String> words = words(processed);
        List<Predicate<Original>> ways = List.of(
                original -> original.participant.equals(participant),
                original -> original.words.equals(words),
                original -> !original.id.isEmpty() && Collections.indexOfSubList(words, original.id) >= 0);
        List<Original> found = ways.stream()
                .map(way -> originals.values().stream()
                        .filter(way.and(original -> mayBeOf(original, participant)))
                        .toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException("no original has its name or its id; give the two files the"
                        + " same name, or use patterns such as 'originals/{participant}_*.sofa' for both"));
        return nearest(found, processed);
    }

    /** Where patterns name both owners, a file name that is alike does not make them one. */
    private static boolean mayBeOf(Original original, @Nullable String participant) {
        String owner = original.file.argument().participant();
        return owner == null || participant == null || owner.equalsIgnoreCase(participant);
    }

    /** Among namesakes, the one whose folders are called most alike. */
    private static Candidate nearest(List<Original> found, Candidate processed) {
        int most = found.stream()
                .map(original -> sharedFolders(original.file, processed))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        List<Candidate> best = found.stream()
                .map(Original::file)
                .filter(file -> sharedFolders(file, processed) == most)
                .toList();
        if (best.size() > 1) {
            throw new InputException("it could come from several originals: "
                    + Phrases.list(best.stream().map(Candidate::name).toList())
                    + "; keep one, or choose it with a pattern");
        }
        return best.get(0);
    }

    private static int sharedFolders(Candidate one, Candidate other) {
        String[] first = one.argument().place().split("/", -1);
        String[] second = other.argument().place().split("/", -1);
        int shared = 0;
        while (shared + 2 <= Math.min(first.length, second.length)
                && first[first.length - 2 - shared].equals(second[second.length - 2 - shared])) {
            shared++;
        }
        return shared;
    }

    private static List<String> id(List<String> name, List<List<String>> names) {
        for (int length = 1; length < name.size(); length++) {
            List<String> start = name.subList(0, length);
            if (start.stream().anyMatch(word -> word.chars().anyMatch(Character::isDigit))
                    && names.stream().allMatch(other -> other.equals(name) || !startsWith(other, start))) {
                return start;
            }
        }
        return name;
    }

    private static boolean startsWith(List<String> name, List<String> start) {
        return name.size() >= start.size() && name.subList(0, start.size()).equals(start);
    }

    private static List<String> words(Candidate file) {
        return WORD.matcher(stem(file))
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** So many words of its name, as they are spelt there. */
    private static String start(Candidate file, int words) {
        String stem = stem(file);
        return stem.substring(
                0,
                WORD.matcher(stem)
                        .results()
                        .limit(words)
                        .mapToInt(MatchResult::end)
                        .max()
                        .orElse(0));
    }

    private static String stem(Candidate file) {
        return Normalizer.normalize(file.argument().name(), Normalizer.Form.NFC)
                .replaceFirst("(?i)\\.(sofa|csv|tsv)$", "");
    }
}
