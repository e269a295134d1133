package org.thalweg.data;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 30;
    private static final String ASKING = "did you mean ";

    private Spelling() {}

    /** A remedy: the nearest word if one is near, else the words to choose from, else the fallback. */
    public static String remedy(String written, Collection<String> known, String fallback) {
        return nearest(written, known)
                .map(Spelling::suggest)
                .orElse(
                        known.isEmpty() || known.size() > MOST_LISTED
                                ? fallback
                                : "use one of " + String.join(", ", known));
    }

    /** The remedy that proposes a word. */
    public static String suggest(String word) {
        return ASKING + word + "?";
    }

    /** The word that a remedy proposes, if it is one made by {@link #suggest}. */
    public static Optional<String> suggestion(String remedy) {
        return remedy.startsWith(ASKING) && remedy.endsWith("?")
                ? Optional.of(remedy.substring(ASKING.length(), remedy.length() - 1))
                : Optional.empty();
    }

    public static Optional<String> nearest(String written, Collection<String> known) {
        String wanted = written.toLowerCase(Locale.ROOT);
        int least = Math.max(1, wanted.length() / 3) + 1;
        String best = null;
        for (String word : known) {
            if (Math.abs(word.length() - wanted.length()) >= least) {
                continue;
            }
            int distance = distance(wanted, word.toLowerCase(Locale.ROOT));
            if (distance < least) {
                least = distance;
                best = word;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Edits between two words; swapping two neighbours counts as one. */
    private static int distance(String a, String b) {
        int[] older = new int[b.length() + 1];
        int[] old = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = old[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(change, Math.min(old[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
            }
            older = old;
            old = row;
        }
        return old[b.length()];
    }
}
