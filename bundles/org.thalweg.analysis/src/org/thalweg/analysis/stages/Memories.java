package org.thalweg.analysis.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.analysis.inflows.Uncertainty.Memory;
import org.thalweg.analysis.stages.Differences.Kind;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.lp.LinearProgram;

/**
 * Makes states of the inflows that depend on their last values. What more inflow does to a step's rows is read off the
 * formulation, by building it with more.
 */
final class Memories {
    private static final long BEFORE = 3L << 61;
    private static final long AFTER = BEFORE | 1L << 40;

    private final List<Memory> memories;

    /** By memory and step: how far a row's bounds move with one SI unit of it, in the solver's units. */
    private final List<List<Map<Integer, Double>>> effects = new ArrayList<>();

    /** @param cut gives the steps' programmes of one outcome, with a memory raised or with none */
    Memories(List<Memory> memories, Function<Optional<Memory>, List<LinearProgram>> cut, List<Layout> layouts) {
        this.memories = memories;
        List<LinearProgram> base = memories.isEmpty() ? List.of() : cut.apply(Optional.empty());
        for (Memory memory : memories) {
            boolean carries = Arrays.stream(memory.carried())
                    .flatMapToDouble(Arrays::stream)
                    .anyMatch(share -> share != 0);
            List<LinearProgram> raised = carries ? cut.apply(Optional.of(memory)) : base;
            effects.add(IntStream.range(0, base.size())
                    .mapToObj(t -> effect(memory, base.get(t), raised.get(t), layouts.get(t)))
                    .toList());
        }
    }

    private static Map<Integer, Double> effect(Memory memory, LinearProgram base, LinearProgram raised, Layout layout) {
        Map<Integer, Double> moves = new TreeMap<>();
        Differences.of(base, raised).forEach((spot, value) -> {
            double move = (value - spot.in(base)) / memory.size();
            if (spot.kind() != Kind.ROW_LOWER && spot.kind() != Kind.ROW_UPPER || !Double.isFinite(move)) {
                throw new BadInput(
                        Code.UNSTAGEABLE,
                        memory.place(),
                        Stages.label(layout, spot).owner() + " depends on " + memory.name()
                                + " in a way that an autoregression cannot carry",
                        "draw the inflows from history");
            }
            moves.put(spot.row(), move);
        });
        return moves;
    }

    /** {@code value − carried · value before = fresh}, and the carried part goes where the inflow goes. */
    void add(Sheet sheet, int step, int outcome) {
        Layout layout = sheet.layout();
        for (int m = 0; m < memories.size(); m++) {
            Memory memory = memories.get(m);
            Function<String, Layout.Label> label =
                    name -> new Layout.Label(name, memory.size() / 100, memory.name(), memory.place());
            int after = layout.column(AFTER | m, () -> label.apply(memory.name()));
            int row = layout.row(AFTER | m, () -> label.apply(""));
            sheet.column(after, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
            sheet.row(row, memory.fresh()[outcome][step], memory.fresh()[outcome][step]);
            sheet.term(row, after, 1);
            layout.handOver(
                    BEFORE | m,
                    after,
                    () -> new State(memory.name(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "", true));
            double carried = memory.carried()[outcome][step];
            if (carried != 0) {
                int before = layout.column(BEFORE | m, () -> label.apply(""));
                sheet.term(row, before, -carried);
                effects.get(m)
                        .get(step)
                        .forEach((i, move) -> sheet.term(
                                i,
                                before,
                                -carried * move * layout.rows().get(i).unit()));
            }
        }
    }
}
