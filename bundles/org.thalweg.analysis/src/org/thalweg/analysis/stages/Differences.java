package org.thalweg.analysis.stages;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.lp.Amendment;
import org.thalweg.lp.LinearProgram;

/** Where one programme of a layout differs from another, which may have fewer rows and columns. */
final class Differences {
    private Differences() {}

    enum Kind {
        LOWER,
        UPPER,
        GAIN,
        ROW_LOWER,
        ROW_UPPER,
        ENTRY
    }

    /** A place for a number; −1 stands for no row or no column. */
    record Spot(Kind kind, int row, int column) {
        double in(LinearProgram program) {
            if (row >= program.rows() || column >= program.columns()) {
                return kind == Kind.ROW_LOWER
                        ? Double.NEGATIVE_INFINITY
                        : kind == Kind.ROW_UPPER ? Double.POSITIVE_INFINITY : 0;
            }
            return switch (kind) {
                case LOWER -> program.lower()[column];
                case UPPER -> program.upper()[column];
                case GAIN -> program.gain()[column];
                case ROW_LOWER -> program.rowLower()[row];
                case ROW_UPPER -> program.rowUpper()[row];
                case ENTRY -> program.entry(row, column);
            };
        }
    }

    /** The numbers of {@code other} that are not those of {@code base}. */
    static Map<Spot, Double> of(LinearProgram base, LinearProgram other) {
        Map<Spot, Double> found = new LinkedHashMap<>();
        Consumer<Spot> compare = spot -> {
            if (differ(spot.in(base), spot.in(other))) {
                found.put(spot, spot.in(other));
            }
        };
        for (int i = 0; i < other.rows(); i++) {
            compare.accept(new Spot(Kind.ROW_LOWER, i, -1));
            compare.accept(new Spot(Kind.ROW_UPPER, i, -1));
        }
        for (int j = 0; j < other.columns(); j++) {
            int column = j;
            if (j >= base.columns() || !isSame(base, other, j)) {
                Stream.of(Kind.LOWER, Kind.UPPER, Kind.GAIN)
                        .forEach(kind -> compare.accept(new Spot(kind, -1, column)));
                IntStream.concat(other.rowsOf(j), j < base.columns() ? base.rowsOf(j) : IntStream.empty())
                        .forEach(row -> compare.accept(new Spot(Kind.ENTRY, row, column)));
            }
        }
        return found;
    }

    private static boolean isSame(LinearProgram a, LinearProgram b, int j) {
        return a.lower()[j] == b.lower()[j]
                && a.upper()[j] == b.upper()[j]
                && a.gain()[j] == b.gain()[j]
                && Arrays.equals(
                        a.entryRows(),
                        a.starts()[j],
                        a.starts()[j + 1],
                        b.entryRows(),
                        b.starts()[j],
                        b.starts()[j + 1])
                && Arrays.equals(
                        a.entries(), a.starts()[j], a.starts()[j + 1], b.entries(), b.starts()[j], b.starts()[j + 1]);
    }

    static boolean differ(double one, double other) {
        return one != other && !(Math.abs(one - other) <= 1e-11 * Math.min(Math.abs(one), Math.abs(other)));
    }

    /** One for each of these differences. All have the same places, so any can follow any other. */
    static List<Amendment> amendments(LinearProgram base, List<Map<Spot, Double>> all) {
        List<Spot> spots =
                all.stream().flatMap(one -> one.keySet().stream()).distinct().toList();
        int[] bounded = places(spots, Spot::column, Kind.LOWER, Kind.UPPER);
        int[] priced = places(spots, Spot::column, Kind.GAIN);
        int[] rows = places(spots, Spot::row, Kind.ROW_LOWER, Kind.ROW_UPPER);
        List<Spot> entries =
                spots.stream().filter(spot -> spot.kind() == Kind.ENTRY).toList();
        int[] entryRows = entries.stream().mapToInt(Spot::row).toArray();
        int[] entryColumns = entries.stream().mapToInt(Spot::column).toArray();
        return all.stream()
                .map(one -> {
                    ToDoubleFunction<Spot> value = spot -> one.getOrDefault(spot, spot.in(base));
                    BiFunction<int[], Kind, double[]> byColumn = (places, kind) -> Arrays.stream(places)
                            .mapToObj(j -> new Spot(kind, -1, j))
                            .mapToDouble(value)
                            .toArray();
                    Function<Kind, double[]> byRow = kind -> Arrays.stream(rows)
                            .mapToObj(i -> new Spot(kind, i, -1))
                            .mapToDouble(value)
                            .toArray();
                    return new Amendment(
                            bounded,
                            byColumn.apply(bounded, Kind.LOWER),
                            byColumn.apply(bounded, Kind.UPPER),
                            priced,
                            byColumn.apply(priced, Kind.GAIN),
                            rows,
                            byRow.apply(Kind.ROW_LOWER),
                            byRow.apply(Kind.ROW_UPPER),
                            entryRows,
                            entryColumns,
                            entries.stream().mapToDouble(value).toArray());
                })
                .toList();
    }

    private static int[] places(List<Spot> spots, ToIntFunction<Spot> place, Kind... kinds) {
        return spots.stream()
                .filter(spot -> List.of(kinds).contains(spot.kind()))
                .mapToInt(place)
                .distinct()
                .sorted()
                .toArray();
    }
}
