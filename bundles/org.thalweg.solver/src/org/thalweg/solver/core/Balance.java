package org.thalweg.solver.core;

import java.util.Arrays;

/**
 * Where sectors meet: for each step, slot or year, what is taken equals what is given. Its dual is the worth of one more
 * unit that comes for free.
 */
public final class Balance {
    private final Family family;
    private final int[] rows;

    /** With {@code surplus}, more may be given than is taken. */
    Balance(Family family, int periods, boolean surplus) {
        this.family = family;
        rows = new int[periods];
        Arrays.setAll(rows, i -> family.addRow(i, surplus ? Double.NEGATIVE_INFINITY : 0, 0));
    }

    public void take(int index, Sum amount, double factor) {
        family.programme().addTerms(rows[index], amount, factor);
    }

    public void give(int index, Sum amount, double factor) {
        take(index, amount, -factor);
    }

    /** Says where so much of what is given comes from, for an explanation to name. */
    public void cite(int index, Family source, double amount) {
        source.cite(index, rows[index], amount, 0);
    }

    public Family family() {
        return family;
    }

    public int row(int index) {
        return rows[index];
    }

    public double price(Solved solved, int index) {
        return solved.dual(rows[index]);
    }

    /** Marks a balance whose price is the gain from a little more, where that differs from the loss from less. */
    Balance nudged() {
        Arrays.stream(rows).forEach(family.programme()::nudge);
        return this;
    }
}
