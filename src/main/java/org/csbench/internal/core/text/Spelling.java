package org.csbench.internal.core.text;

import java.util.Collection;
import java.util.Comparator;

/** Finds the name that a mistyped one most likely meant. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 100;
    private static final int LETTERS_PER_SLIP = 3;
    private static final int MOST_SLIPS = 3;
    private static final int SHORTEST_START = 4;

    private Spelling() {}

    /** Ends a message with "; did you mean 'x'?" if a known name is close to the typed one, and else with nothing. */
    public static String hint(String typed, Collection<String> known) {
        if (known.isEmpty()) {
            return "";
        }
        String nearest = nearest(typed, known);
        return isClose(fold(typed), fold(nearest)) ? "; did you mean " + Words.quote(nearest) + "?" : "";
    }

    /** The known name at the least edit distance, ignoring case, and a close one if any is. There must be at least one. */
    private static String nearest(String typed, Collection<String> known) {
        String folded = fold(typed);
        return known.stream()
                .min(Comparator.comparing((String name) -> !isClose(folded, fold(name)))
                        .thenComparingInt(name -> distance(folded, fold(name))))
                .orElseThrow();
    }

    /** One slip in every three letters, or one name is the start of the other. */
    private static boolean isClose(String typed, String name) {
        int shorter = Math.min(typed.length(), name.length());
        int slips = Math.min(MOST_SLIPS, Math.max(typed.length(), name.length()) / LETTERS_PER_SLIP);
        return distance(typed, name) <= slips
                || (shorter >= SHORTEST_START && (name.startsWith(typed) || typed.startsWith(name)));
    }

    /** An option's dashes say nothing of which option it is. */
    private static String fold(String name) {
        return Words.fold(name.substring(0, Math.min(name.length(), LONGEST_COMPARED)))
                .replaceFirst("^-+", "");
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one into the other. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
