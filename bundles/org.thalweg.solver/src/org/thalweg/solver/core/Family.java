package org.thalweg.solver.core;

import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.Element;

/** Columns and rows that play one role for one element. Each is indexed by its step, slot or year. */
public final class Family {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Programme programme;
    private final Element owner;
    private final String role;
    private final Commodity commodity;
    private final ResultInfo.Resolution resolution;

    Family(Programme programme, Element owner, String role, Commodity commodity, ResultInfo.Resolution resolution) {
        this.programme = programme;
        this.owner = owner;
        this.role = role;
        this.commodity = commodity;
        this.resolution = resolution;
    }

    public Element owner() {
        return owner;
    }

    public String role() {
        return role;
    }

    public Commodity commodity() {
        return commodity;
    }

    public ResultInfo.Resolution resolution() {
        return resolution;
    }

    /** A new column that is not negative. */
    public Sum column(int index) {
        return new Sum().add(programme.addColumn(this, index, 0), 1);
    }

    /** A new column of either sign. */
    public Sum freeColumn(int index) {
        return new Sum().add(programme.addColumn(this, index, -NO_LIMIT), 1);
    }

    public Limit atMost(int index, Sum sum, double bound) {
        return limit(index, sum, -NO_LIMIT, bound, 1);
    }

    public Limit atLeast(int index, Sum sum, double bound) {
        return limit(index, sum, bound, NO_LIMIT, -1);
    }

    public void equal(int index, Sum sum, double value) {
        limit(index, sum, value, value, 1);
    }

    private Limit limit(int index, Sum sum, double least, double most, int side) {
        double low = least - sum.constant();
        double high = most - sum.constant();
        if (low == -NO_LIMIT && high == NO_LIMIT || sum.size() == 0 && low <= 0 && high >= 0) {
            return Limit.NONE;
        }
        if (sum.size() == 1 && sum.coefficient(0) > 0) {
            return bound(sum.column(0), sum.coefficient(0), low / sum.coefficient(0), high / sum.coefficient(0), side);
        }
        int row = addRow(index, least, most);
        programme.addTerms(row, sum, 1);
        return solved -> Math.max(0, side * solved.dual(row));
    }

    /** Of several bounds on one column, only the tightest is worth anything. */
    private Limit bound(int column, double coefficient, double low, double high, int side) {
        programme.builder().tighten(column, low, high);
        return solved -> {
            boolean tightest = side > 0
                    ? high <= solved.program().upper()[column]
                    : low >= solved.program().lower()[column];
            return tightest ? Math.max(0, side * solved.reducedGain(column)) / coefficient : 0;
        };
    }

    int addRow(int index, double least, double most) {
        return programme.addRow(this, index, least, most);
    }

    Programme programme() {
        return programme;
    }
}
