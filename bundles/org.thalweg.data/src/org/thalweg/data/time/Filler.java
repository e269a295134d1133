package org.thalweg.data.time;

import java.time.LocalDateTime;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.thalweg.data.time.FileOptions.Constant;
import org.thalweg.data.time.FileOptions.Fill;
import org.thalweg.data.time.FileOptions.Rule;

/** Makes up the number that a missing row would hold, in the way that the model asks for. */
final class Filler {
    private final Fill fill;
    private final List<Entry> entries;
    private final Values values;
    private final Spacing spacing;
    private final int[] present;
    private final Map<Month, Double> monthlyMeans = new ConcurrentHashMap<>();

    Filler(Fill fill, List<Entry> entries, Values values, Spacing spacing) {
        this.fill = fill;
        this.entries = entries;
        this.values = values;
        this.spacing = spacing;
        present = IntStream.range(0, fill == Rule.NONE ? 0 : entries.size())
                .filter(row -> !values.isMissing(entries.get(row)))
                .toArray();
    }

    /** The value from {@code start} on, which lies in the given row or after it; NaN if there is none to be had. */
    double at(int row, LocalDateTime start) {
        if (fill instanceof Constant constant) {
            return constant.value();
        }
        int found = Arrays.binarySearch(present, row);
        int before = found >= 0 ? found : -found - 2;
        return switch ((Rule) fill) {
            case NONE -> Double.NaN;
            case PREVIOUS -> before < 0 ? Double.NaN : value(before);
            case LINEAR -> before < 0 || before + 1 == present.length ? Double.NaN : between(before, start);
            case MONTHLY_MEAN -> monthlyMeans.computeIfAbsent(start.getMonth(), this::meanOf);
        };
    }

    private double between(int before, LocalDateTime start) {
        double share = (double) spacing.between(startOf(before), start)
                / spacing.between(startOf(before), startOf(before + 1));
        return value(before) + share * (value(before + 1) - value(before));
    }

    private double meanOf(Month month) {
        return IntStream.range(0, present.length)
                .filter(i -> startOf(i).getMonth() == month)
                .mapToDouble(this::value)
                .average()
                .orElse(Double.NaN);
    }

    private double value(int index) {
        return values.read(entries.get(present[index]));
    }

    private LocalDateTime startOf(int index) {
        return spacing.startOf(entries.get(present[index]).date().start());
    }

    /** For a gap that stays open. */
    String remedy() {
        if (fill == Rule.NONE) {
            return "fill it in, or add gaps: linear, previous, monthlyMean or a number after the column";
        }
        String needed = fill == Rule.LINEAR
                ? "before it and one after it"
                : fill == Rule.PREVIOUS ? "before it" : "in that month of some year";
        return "fill it in: this way of filling gaps needs a value " + needed;
    }
}
