package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.lp.LinearProgram;

/**
 * More or less of one column, in SI units.
 *
 * @param rate the discounted gain from one more
 * @param water for turbines, what they pass for one more; else 0
 */
public record Change(Family family, int index, double amount, double rate, double water) {
    /** From a column and an amount of the rescaled programme. */
    public static Change of(Programme programme, Programme.Finished finished, int column, double amount) {
        int j = finished.rescaled().originalColumn(column);
        LinearProgram program = finished.original();
        Programme.Meaning meaning = programme.column(j);
        double water = 0;
        if (meaning.family().action() == Action.TURBINE) {
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                if (programme.row(program.entryRows()[k]).family().commodity() == Commodity.WATER) {
                    water = program.entries()[k];
                }
            }
        }
        return new Change(
                meaning.family(),
                meaning.index(),
                amount * finished.rescaled().columnUnit(column),
                program.gain()[j],
                water);
    }

    public double gain() {
        return amount * rate;
    }

    public boolean isTold() {
        return family.action() != Action.NONE;
    }

    /** Equal for changes that read alike but for their time. */
    public String key() {
        return family.phrase(amount > 0);
    }

    /** In lists of one key, by first appearance. */
    public static List<List<Change>> merged(List<Change> changes) {
        Map<String, List<Change>> byKey = new LinkedHashMap<>();
        changes.forEach(change ->
                byKey.computeIfAbsent(change.key(), key -> new ArrayList<>()).add(change));
        return List.copyOf(byKey.values());
    }

    public static int[] indices(List<Change> changes) {
        return changes.stream().mapToInt(Change::index).toArray();
    }
}
