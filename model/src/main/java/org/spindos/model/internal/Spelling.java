package org.spindos.model.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.spindos.model.InputException;

/** Guesses what a mistyped name was meant to be. */
public final class Spelling {
    private static final int MAX_LENGTH = 100;

    private Spelling() {}

    /**
     * Returns the complaint about a name that is none of the known ones, which it lists, with a guess at what was meant.
     *
     * @param complaint how the message starts, such as "there is no sampler named 'eap'"
     */
    public static InputException unknownName(String complaint, String name, Collection<String> known) {
        return new InputException(complaint
                + nearest(name, known)
                        .map(guess -> "; did you mean " + guess + "? Choose")
                        .orElse(known.isEmpty() ? "; there are none" : "; choose")
                + (known.isEmpty() ? "" : " from " + String.join(", ", known)));
    }

    /** Returns the nearest name, if at most a third of its letters differ, or it begins like the typed one. */
    private static Optional<String> nearest(String typed, Collection<String> names) {
        String word = typed.toLowerCase(Locale.ROOT);
        return names.stream()
                .filter(name -> word.length() <= MAX_LENGTH)
                .filter(name -> distance(word, name) <= Math.max(1, name.length() / 3)
                        || (word.length() > 2 && name.startsWith(word)))
                .min(Comparator.comparingInt(name -> distance(word, name)));
    }

    /** Counts insertions, deletions, substitutions and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substituted = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substituted, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
