package org.thalweg.report.network;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.thalweg.extension.registry.Feature;

/** The three diagrams of a model. */
public enum View {
    RIVER("River", Feature.CORE),
    GRID("Grid", Feature.ENERGY),
    TRADE("Trade", Feature.AGRICULTURE);

    private final String title;
    private final Feature feature;

    View(String title, Feature feature) {
        this.title = title;
        this.feature = feature;
    }

    /** Those whose sector this edition has. */
    public static List<View> offered() {
        return Arrays.stream(values()).filter(view -> view.feature.isPresent()).toList();
    }

    public String title() {
        return title;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
