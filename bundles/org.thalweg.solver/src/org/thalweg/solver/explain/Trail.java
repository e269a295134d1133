package org.thalweg.solver.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.thalweg.lp.LinearProgram;
import org.thalweg.solver.core.Bound;
import org.thalweg.solver.core.Change;
import org.thalweg.solver.core.Programme;
import org.thalweg.solver.core.Solved;

/** The changes of a shift in the order of cause and effect: breadth first, from the row that has a unit more. */
final class Trail {
    private final Programme programme;
    private final Map<Integer, Integer> rowOrder = new HashMap<>();
    private final Map<Change, @Nullable Change> causes = new LinkedHashMap<>();

    private record Reached(int row, @Nullable Change by) {}

    /** The shift is in the rescaled programme; an effect passes only through rows that are {@code tight}. */
    Trail(Programme programme, Programme.Finished finished, IntPredicate tight, int source, double[] shift) {
        this.programme = programme;
        LinearProgram program = finished.rescaled().program();
        Map<Integer, List<Integer>> columnsOfRow = new HashMap<>();
        for (int j = 0; j < shift.length; j++) {
            int column = j;
            if (shift[j] != 0) {
                program.rowsOf(j).filter(tight).forEach(row -> columnsOfRow
                        .computeIfAbsent(row, key -> new ArrayList<>())
                        .add(column));
            }
        }
        boolean[] seen = new boolean[shift.length];
        Deque<Reached> queue = new ArrayDeque<>(List.of(new Reached(source, null)));
        rowOrder.put(source, 0);
        while (!queue.isEmpty()) {
            Reached next = queue.poll();
            for (int j : columnsOfRow.getOrDefault(next.row(), List.of())) {
                if (!seen[j]) {
                    seen[j] = true;
                    Change change = Change.of(programme, finished, j, shift[j]);
                    causes.putIfAbsent(change, next.by());
                    program.rowsOf(j)
                            .filter(tight)
                            .filter(row -> rowOrder.putIfAbsent(row, rowOrder.size()) == null)
                            .forEach(row -> queue.add(new Reached(row, change)));
                }
            }
        }
    }

    List<Change> changes() {
        return List.copyOf(causes.keySet());
    }

    /** The changes that lead to this one, and itself last. */
    List<Change> wayTo(Change change) {
        List<Change> way = new ArrayList<>();
        for (Change link = change; link != null; link = causes.get(link)) {
            way.add(link);
        }
        Collections.reverse(way);
        return way;
    }

    /** The limits that keep the unit from a better use on its way, the nearest first. */
    List<Bound> limits(Solved solved) {
        LinearProgram program = solved.program();
        return programme.bounds().stream()
                .filter(bound -> bound.leavesChoice(program)
                        && distance(bound, program) < Integer.MAX_VALUE
                        && bound.binds(solved))
                .sorted(Comparator.comparingInt(bound -> distance(bound, program)))
                .toList();
    }

    private int distance(Bound bound, LinearProgram program) {
        return bound.rows(program)
                .map(row -> rowOrder.getOrDefault(row, Integer.MAX_VALUE))
                .min()
                .orElse(Integer.MAX_VALUE);
    }
}
