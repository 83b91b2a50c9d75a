package org.earshot.cli.terminal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Guesses which word was meant. Picocli's own guess compares only the first two letters of a flag. */
public final class Spelling {
    private Spelling() {}

    /** The end of a complaint, if one of the words is near enough to what was typed. */
    public static Optional<String> suggestion(String typed, List<String> words) {
        String plain = plain(typed);
        int tolerated = plain.length() < 3 ? 0 : Math.max(1, plain.length() / 3);
        return words.stream()
                .filter(word -> distance(plain, plain(word)) <= tolerated
                        || (plain.length() >= 3 && plain(word).startsWith(plain)))
                .min(Comparator.comparingInt(word -> distance(plain, plain(word))))
                .map(word -> "; did you mean '" + word + "'?");
    }

    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
    }

    /** How many letters must be added, removed, changed or swapped with a neighbour. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
