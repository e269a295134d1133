package org.thalweg.extension.registry;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;

/** What an edition may have. A feature is present if the bundle that declares it is. */
public enum Feature {
    CORE,
    ENERGY,
    AGRICULTURE,
    ANALYSES,
    IMPORTERS;

    static Optional<Feature> named(String name) {
        return Arrays.stream(values())
                .filter(feature -> feature.toString().equals(name))
                .findFirst();
    }

    public boolean isPresent() {
        return this == CORE || Registry.has(this);
    }

    /** The fault of asking for something of this feature where it is absent. */
    public BadInput neededBy(String what) {
        return new BadInput(
                Code.MISSING_FEATURE,
                what + " needs the feature " + this + ", which this edition lacks",
                "use an edition that has it");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
