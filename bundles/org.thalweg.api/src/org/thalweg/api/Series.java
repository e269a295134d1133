package org.thalweg.api;

import java.util.List;

/** A result with a value for each step or each planning year. Load segments are averaged into their step, by hours. */
public final class Series {
    private final String unit;
    private final List<String> dates;
    private final double[] values;

    Series(String unit, List<String> dates, double[] values) {
        this.unit = unit;
        this.dates = dates;
        this.values = values;
    }

    public String unit() {
        return unit;
    }

    /** Such as {@code 2025-07}, or {@code 2025} for a yearly result. */
    public List<String> dates() {
        return dates;
    }

    /** In the order of the dates. */
    public double[] values() {
        return values.clone();
    }

    /** @throws IllegalArgumentException if the date is not among the {@link #dates} */
    public double at(String date) {
        int index = dates.indexOf(date);
        if (index < 0) {
            throw new IllegalArgumentException("there is no value for " + date + "; the dates run from " + dates.get(0)
                    + " to " + dates.get(dates.size() - 1));
        }
        return values[index];
    }
}
