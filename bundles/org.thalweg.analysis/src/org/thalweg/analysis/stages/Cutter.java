package org.thalweg.analysis.stages;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.analysis.stages.Layout.Label;
import org.thalweg.lp.LinearProgram;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Element;
import org.thalweg.model.water.Store;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Programme.Meaning;

/**
 * Cuts a whole programme into one for each step. It knows no kind of element. Where a row needs a column of an earlier
 * step, that column is handed on as a state; where it sums up many steps, the sum so far is.
 */
final class Cutter {
    /** In the solver's units. A state without a limit gets this one, or early cuts could make a step unbounded. */
    static final double FAR = 1e6;

    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final long SUM_BEFORE = 1L << 62;
    private static final long SUM_AFTER = 1L << 61;

    private final Agenda agenda;
    private final OpenProgramme whole;
    private final LinearProgram program;
    private final ToDoubleFunction<Meaning> units;
    private final List<Sheet> sheets;
    private final Layout before;

    /** For each row that is summed up step by step, the first of them; else its own. */
    private final int[] opened;

    /** The layout {@code before} the first step takes the initial storages. */
    Cutter(Agenda agenda, ToDoubleFunction<Meaning> units, Layout before, List<Sheet> sheets) {
        this.agenda = agenda;
        this.units = units;
        this.before = before;
        this.sheets = sheets;
        whole = agenda.whole();
        program = whole.program();
        opened = IntStream.range(0, program.rows()).map(agenda::due).toArray();
    }

    void cut() {
        findSums();
        for (int i = 0; i < program.rows(); i++) {
            sheets.get(agenda.due(i)).row(row(i), program.rowLower()[i], program.rowUpper()[i]);
            for (int t = opened[i]; t < agenda.due(i); t++) {
                handOverSum(i, t);
            }
        }
        for (int j = 0; j < program.columns(); j++) {
            cutColumn(j);
        }
    }

    private void findSums() {
        for (int j = 0; j < program.columns(); j++) {
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                int i = program.entryRows()[k];
                if (isSummand(j)) {
                    opened[i] = Math.min(opened[i], agenda.decided(j));
                }
            }
        }
        for (int i = 0; i < opened.length; i++) {
            if (!Agenda.isYearly(whole.row(i)) && opened[i] == agenda.due(i) - 1) {
                opened[i]++;
            }
        }
    }

    /** A choice for a whole year is in the rows of many steps, so it is handed on as it is. */
    private boolean isSummand(int column) {
        return agenda.decided(column) >= 0 && !Agenda.isYearly(whole.column(column));
    }

    private void cutColumn(int j) {
        int first = agenda.decided(j);
        boolean storage = whole.isStart(j) || whole.column(j).family().action() == Action.STORE;
        int last = storage ? first + 1 : first;
        for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
            int i = program.entryRows()[k];
            int t = isSummand(j) && opened[i] < agenda.due(i) ? first : agenda.due(i);
            last = Math.max(last, t);
            sheets.get(t).term(t == agenda.due(i) ? row(i) : sumRow(i, t), column(j, t), program.entries()[k]);
        }
        for (int t = first; t < last; t++) {
            int step = t;
            layout(t)
                    .handOver(
                            agenda.columnKey(j),
                            column(j, t),
                            () -> new State(
                                    agenda.columnName(j, step),
                                    program.lower()[j],
                                    program.upper()[j],
                                    storage
                                                    && step == first
                                                    && whole.column(j).family().owner() instanceof Store store
                                            ? store.getName()
                                            : "",
                                    false));
        }
        if (first >= 0) {
            boolean escape = whole.isEscape(j);
            int column = column(j, first);
            double far = last > first && !storage
                    ? FAR * layout(first).columns().get(column).unit()
                    : FREE;
            double least = Double.isInfinite(program.lower()[j]) ? -far : program.lower()[j];
            double most = Double.isInfinite(program.upper()[j]) ? far : program.upper()[j];
            sheets.get(first).column(column, least, escape ? 0 : most, program.gain()[j]);
            if (escape) {
                layout(first).escape(column, () -> Escape.of(whole, j, column));
            }
        } else if (program.gain()[j] != 0) {
            sheets.get(0).column(column(j, 0), 0, 0, program.gain()[j]);
        }
    }

    /** {@code sum before + the step's terms − sum after = 0}. */
    private void handOverSum(int i, int t) {
        long key = agenda.rowKey(i);
        Sheet sheet = sheets.get(t);
        int after = layout(t).column(SUM_AFTER | key, () -> label(agenda.sumName(i, t), whole.row(i)));
        sheet.column(after, -FREE, FREE, 0);
        sheet.row(sumRow(i, t), 0, 0);
        sheet.term(sumRow(i, t), after, -1);
        layout(t).handOver(SUM_BEFORE | key, after, () -> new State(agenda.sumName(i, t), -FREE, FREE, "", false));
        int next = layout(t + 1).column(SUM_BEFORE | key, () -> label("", whole.row(i)));
        sheets.get(t + 1).term(t + 1 == agenda.due(i) ? row(i) : sumRow(i, t + 1), next, 1);
    }

    private Layout layout(int step) {
        return step < 0 ? before : sheets.get(step).layout();
    }

    private int column(int j, int step) {
        return layout(step).column(agenda.columnKey(j), () -> label(agenda.columnName(j, step), whole.column(j)));
    }

    private int row(int i) {
        return layout(agenda.due(i)).row(agenda.rowKey(i), () -> label("", whole.row(i)));
    }

    private int sumRow(int i, int step) {
        return layout(step).row(SUM_AFTER | agenda.rowKey(i), () -> label("", whole.row(i)));
    }

    private Label label(String name, Meaning meaning) {
        Element owner = meaning.family().owner();
        return new Label(
                name,
                units.applyAsDouble(meaning),
                owner.getName(),
                Origin.of(owner).place());
    }
}
