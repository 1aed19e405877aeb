package dev.flagfall.config.scenario;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a user probably meant. Letter case is ignored. */
public final class Spelling {
    private Spelling() {}

    /** The known word that is fewest edits away, if a slip of the fingers explains the difference. */
    public static Optional<String> closest(String word, Collection<String> known) {
        return within(word.length() <= 3 ? 1 : Math.max(2, word.length() / 4), word, known);
    }

    /** The first of the nearest known words that are at most {@code limit} edits away. */
    static Optional<String> within(int limit, String word, Collection<String> known) {
        String best = null;
        int fewest = limit + 1;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - word.length()) < fewest) {
                int edits = edits(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (edits < fewest) {
                    best = candidate;
                    fewest = edits;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The end of a message, or nothing where there is no suggestion. */
    public static String hint(Optional<String> suggestion) {
        return suggestion.map(word -> "; did you mean " + word + "?").orElse("");
    }

    /** An edit inserts, deletes or replaces a letter, or swaps two neighbors. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
