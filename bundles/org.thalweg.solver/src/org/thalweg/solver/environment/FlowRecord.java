package org.thalweg.solver.environment;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;

/** The statistics of a natural flow, in m³/s. A step counts for the month in which it begins. */
final class FlowRecord {
    private final double[] flows;
    private final Horizon horizon;
    /** The mean of each month of the record, under its calendar month. */
    private final Map<Month, List<Double>> months = new EnumMap<>(Month.class);

    FlowRecord(double[] flows, Horizon horizon) {
        this.flows = flows;
        this.horizon = horizon;
        IntStream.range(0, flows.length)
                .boxed()
                .collect(Collectors.groupingBy(t -> YearMonth.from(horizon.startOf(t))))
                .forEach((month, steps) -> months.computeIfAbsent(month.getMonth(), key -> new ArrayList<>())
                        .add(mean(steps)));
        months.values().forEach(Collections::sort);
    }

    double[] flows() {
        return flows;
    }

    double mean() {
        return mean(IntStream.range(0, flows.length).boxed().toList());
    }

    private double mean(List<Integer> steps) {
        return steps.stream().mapToDouble(t -> flows[t] * horizon.seconds(t)).sum()
                / steps.stream().mapToDouble(horizon::seconds).sum();
    }

    double lowestMonth() {
        return months.values().stream()
                .mapToDouble(sorted -> sorted.get(0))
                .min()
                .orElseThrow();
    }

    /** The wetter half of the calendar months; of equally wet ones, the earlier. */
    Set<Month> wetSeason() {
        return months.entrySet().stream()
                .sorted(Comparator.comparingDouble(month -> -Numbers.clean(month.getValue().stream()
                        .mapToDouble(flow -> flow)
                        .average()
                        .orElseThrow())))
                .limit(months.size() / 2)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Linear between the sorted years, from the lowest at 0 to the highest at 1; empty if the month never occurs. */
    OptionalDouble percentile(Month month, double share) {
        List<Double> sorted = months.get(month);
        if (sorted == null) {
            return OptionalDouble.empty();
        }
        double[] years = sorted.stream().mapToDouble(flow -> flow).toArray();
        return OptionalDouble.of(DurationCurve.at(years, share * (years.length - 1)));
    }
}
