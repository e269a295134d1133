package org.thalweg.data.geo;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Picks the text attribute that names a feature: {@code name}, else one with that word in it, else the first. */
final class NameField {
    private NameField() {}

    static Optional<String> among(Collection<String> fields) {
        return fields.stream().min(Comparator.comparingInt(NameField::rank));
    }

    private static int rank(String field) {
        if (field.equalsIgnoreCase("name")) {
            return 0;
        }
        return field.toLowerCase(Locale.ROOT).contains("name") ? 1 : 2;
    }
}
