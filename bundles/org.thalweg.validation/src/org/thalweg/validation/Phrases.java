package org.thalweg.validation;

import java.util.Collection;
import java.util.List;
import org.thalweg.model.basin.Part;

/** Words for messages. */
final class Phrases {
    private static final int MOST_NAMED = 5;

    private Phrases() {}

    /** Such as {@code A, B and C}. A long list ends with a count. */
    static String names(Collection<? extends Part> parts) {
        List<String> names = parts.stream().limit(MOST_NAMED).map(Part::getName).toList();
        int last = names.size() - 1;
        if (last < 1) {
            return String.join("", names);
        }
        return String.join(", ", names.subList(0, last)) + " and "
                + (parts.size() > MOST_NAMED ? parts.size() - last + " others" : names.get(last));
    }
}
