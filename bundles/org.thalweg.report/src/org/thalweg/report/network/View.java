package org.thalweg.report.network;

import java.util.Locale;

/** The three diagrams of a model. */
public enum View {
    RIVER("River"),
    GRID("Grid"),
    TRADE("Trade");

    private final String title;

    View(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
