package org.thalweg.report.run;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.thalweg.report.network.View;

/** What the colours of a diagram show. */
public enum Shading {
    WATER_VALUE("Water value", View.RIVER),
    PRICE("Price", View.GRID, View.TRADE),
    FLOW("Flow", View.values()),
    STORAGE("Storage", View.RIVER),
    SHORTAGE("Shortage", View.values()),
    CONGESTION("Congestion", View.values()),
    BENEFIT("Benefit", View.values());

    private final String title;
    private final Set<View> views;

    Shading(String title, View... views) {
        this.title = title;
        this.views = Set.of(views);
    }

    /** Those that mean something in the view, its usual one first. */
    public static List<Shading> in(View view) {
        return Arrays.stream(values())
                .filter(shading -> shading.views.contains(view))
                .toList();
    }

    public String title() {
        return title;
    }

    /** As the command line names it. */
    public String word() {
        return Pattern.compile("_(.)").matcher(name().toLowerCase(Locale.ROOT)).replaceAll(part -> part.group(1)
                .toUpperCase(Locale.ROOT));
    }
}
