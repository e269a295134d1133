package org.thalweg.analysis.stages;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.lp.LinearProgram;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Programme.Meaning;

/** The step in which each column of a programme is decided, and in which each row is due. */
public final class Agenda {
    private final OpenProgramme whole;
    private final int[] decided;
    private final int[] due;
    private final int[] columnCounts;
    private final int[] rowCounts;
    private final long[] columnKeys;
    private final long[] rowKeys;

    /** Numbers the families, so that a row or column has the same key in every programme of a model. */
    static final class Keys {
        private final Map<List<Object>, Long> families = new HashMap<>();

        private synchronized long of(Family family) {
            return families.computeIfAbsent(
                    List.of(family.owner().getName(), family.role(), family.action(), family.resolution()),
                    name -> (long) families.size());
        }
    }

    public Agenda(OpenProgramme whole) {
        this(whole, new Keys());
    }

    Agenda(OpenProgramme whole, Keys keys) {
        this.whole = whole;
        LinearProgram program = whole.program();
        columnCounts = new int[program.columns()];
        rowCounts = new int[program.rows()];
        columnKeys = keys(columnCounts, whole::column, keys);
        rowKeys = keys(rowCounts, whole::row, keys);
        decided = IntStream.range(0, program.columns()).map(this::decision).toArray();
        due = IntStream.range(0, program.rows())
                .map(i -> isYearly(whole.row(i)) ? 0 : step(whole.row(i)))
                .toArray();
        for (int j = 0; j < decided.length; j++) {
            for (int k = program.starts()[j]; k < program.starts()[j + 1]; k++) {
                due[program.entryRows()[k]] = Math.max(due[program.entryRows()[k]], decided[j]);
            }
        }
        // What is missed of a rule over several years is known only at their end.
        for (int j = 0; j < decided.length; j++) {
            if (isYearly(whole.column(j)) && whole.column(j).family().action() == Action.BREACH) {
                decided[j] = program.rowsOf(j).map(i -> due[i]).min().orElse(decided[j]);
            }
        }
    }

    /** Made of the family, the period, and a count that tells apart those that share both. */
    private static long[] keys(int[] counts, IntFunction<Meaning> meanings, Keys keys) {
        Map<Family, Long> families = new IdentityHashMap<>();
        Map<Long, int[]> seen = new HashMap<>();
        long[] all = new long[counts.length];
        for (int i = 0; i < all.length; i++) {
            Meaning meaning = meanings.apply(i);
            long family = families.computeIfAbsent(meaning.family(), keys::of);
            int[] byPeriod = seen.computeIfAbsent(
                    family, key -> new int[meaning.family().clock().periods()]);
            counts[i] = byPeriod[meaning.index()]++;
            // The keys of one step differ by their family, so that goes where a hash table looks.
            all[i] = (long) meaning.index() << 37 | (long) counts[i] << 21 | family;
        }
        return all;
    }

    /**
     * Land is committed when it is sown, and capacity when its year begins. Any other choice for a year waits until a
     * step depends on it, or else until the year's end.
     */
    private int decision(int column) {
        Meaning meaning = whole.column(column);
        Family family = meaning.family();
        if (!isYearly(meaning)) {
            return whole.isStart(column) ? -1 : step(meaning);
        }
        int latest = whole.sowing().isArea(family)
                ? whole.sowing().step(family, meaning.index())
                : family.action() == Action.EXPAND
                        ? step(meaning)
                        : family.clock().lastStep(meaning.index());
        return whole.program()
                .rowsOf(column)
                .mapToObj(whole::row)
                .filter(row -> !isYearly(row))
                .mapToInt(Agenda::step)
                .reduce(latest, Math::min);
    }

    static boolean isYearly(Meaning meaning) {
        return meaning.family().resolution() == Resolution.YEAR;
    }

    static int step(Meaning meaning) {
        return meaning.family().clock().firstStep(meaning.index());
    }

    OpenProgramme whole() {
        return whole;
    }

    /** For an initial storage, −1. */
    public int decided(int column) {
        return decided[column];
    }

    int due(int row) {
        return due[row];
    }

    long columnKey(int column) {
        return columnKeys[column];
    }

    long rowKey(int row) {
        return rowKeys[row];
    }

    /** As a step knows it: {@code Dam.storage} for its own, and {@code Dam.outflow[-1]} for that of the period before. */
    public String columnName(int column, int step) {
        Meaning meaning = whole.column(column);
        if (whole.isStart(column)) {
            return meaning.family().owner().getName() + ".storage" + (step < 0 ? "" : "[-1]");
        }
        int age = isYearly(meaning) ? whole.study().horizon().yearOf(step) - meaning.index() : step - step(meaning);
        return name(meaning, columnCounts[column]) + (age == 0 ? "" : "[" + -age + "]");
    }

    /** The name of what a row has summed up by the end of a step. */
    String sumName(int row, int step) {
        Meaning meaning = whole.row(row);
        return name(meaning, rowCounts[row]) + " so far"
                + (isYearly(meaning) ? "" : "[" + (step(meaning) - step) + "]");
    }

    private static String name(Meaning meaning, int count) {
        Family family = meaning.family();
        String segment = family.clock().segment(meaning.index());
        return family.owner().getName() + "." + family.role() + (segment.isEmpty() ? "" : "." + segment)
                + (count == 0 ? "" : "#" + (count + 1));
    }
}
