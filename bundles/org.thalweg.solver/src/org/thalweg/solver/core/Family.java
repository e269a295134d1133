package org.thalweg.solver.core;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Part;

/** Columns and rows that play one role for one element. Each is indexed by its step, slot or year. */
public final class Family {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Programme programme;
    private final Element owner;
    private final String role;
    private final Commodity commodity;
    private final ResultInfo.Resolution resolution;
    private final Clock clock;
    private Action action = Action.NONE;
    private List<String> names = List.of();
    private @Nullable Stated stated;
    private boolean lazy;

    Family(
            Programme programme,
            Element owner,
            String role,
            Commodity commodity,
            ResultInfo.Resolution resolution,
            Clock clock) {
        this.programme = programme;
        this.owner = owner;
        this.role = role;
        this.commodity = commodity;
        this.resolution = resolution;
        this.clock = clock;
    }

    /** A family like this, whose columns an explanation words by the action and the names that it takes. */
    public Family does(Action what, String... with) {
        Family family = new Family(programme, owner, role, commodity, resolution, clock);
        family.action = what;
        family.names = List.of(with);
        return family;
    }

    /** A family like this, whose limits an explanation calls the owner's {@code noun}. */
    public Family limits(@Nullable EAttribute property, String noun) {
        return limits(owner, property, noun);
    }

    /** The same, for a property of another block. */
    public Family limits(Part part, @Nullable EAttribute property, String noun) {
        Family family = new Family(programme, owner, role, commodity, resolution, clock);
        family.stated = new Stated(owner, part, property, noun);
        return family;
    }

    /** A family like this, whose rows seldom bind. A large programme is first solved without them. */
    public Family lazy() {
        Family family = new Family(programme, owner, role, commodity, resolution, clock);
        family.lazy = true;
        return family;
    }

    boolean isLazy() {
        return lazy;
    }

    /** A plain family of the same role, for another commodity. */
    Family measuring(Commodity other) {
        return new Family(programme, owner, role, other, resolution, clock);
    }

    public Action action() {
        return action;
    }

    /** What more, or less, of its columns means. */
    public String phrase(boolean rising) {
        return String.format(
                Locale.ROOT,
                action.template(rising),
                Stream.concat(Stream.of(owner.getName()), names.stream()).toArray());
    }

    public Stated stated() {
        return Objects.requireNonNull(stated, role);
    }

    public Clock clock() {
        return clock;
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

    /** A row that only adds up, until an analysis bounds it. It leaves out the constant, and returns its number. */
    public int tally(int index, Sum sum) {
        int row = addRow(index, -NO_LIMIT, NO_LIMIT);
        programme.addTerms(row, sum, 1);
        return row;
    }

    public Limit atMost(int index, Sum sum, double bound) {
        return limit(index, sum, -NO_LIMIT, bound, 1);
    }

    public Limit atLeast(int index, Sum sum, double bound) {
        return limit(index, sum, bound, NO_LIMIT, -1);
    }

    public void equal(int index, Sum sum, double value) {
        limit(index, sum, value, value, 0);
    }

    /** The side is 1 for an upper limit, −1 for a lower one and 0 for both. */
    private Limit limit(int index, Sum sum, double least, double most, int side) {
        double bound = side > 0 ? most : least;
        if (stated == null
                || stated.property() == null
                || Double.isInfinite(bound)
                || !programme.prospects().isOpen(owner)) {
            return impose(index, sum, least, most, side);
        }
        Sum standing = programme.prospects().standing(owner, clock.firstStep(index));
        return impose(index, sum.times(1).add(standing, -bound), least - bound, most - bound, side);
    }

    private Limit impose(int index, Sum sum, double least, double most, int side) {
        double low = least - sum.constant();
        double high = most - sum.constant();
        if (low == -NO_LIMIT && high == NO_LIMIT || sum.size() == 0 && low <= 0 && high >= 0) {
            return Limit.NONE;
        }
        double amount = Math.abs(side > 0 ? most : least);
        if (sum.size() == 1 && sum.coefficient(0) > 0) {
            double coefficient = sum.coefficient(0);
            Limit limit = bound(sum.column(0), coefficient, low / coefficient, high / coefficient, side);
            return noted(new Bound(this, index, true, sum.column(0), amount, limit));
        }
        int row = addRow(index, least, most);
        programme.addTerms(row, sum, 1);
        return cite(index, row, amount, side);
    }

    /** Notes that a row holds so much of this family's limit. */
    Limit cite(int index, int row, double amount, int side) {
        return noted(new Bound(this, index, false, row, amount, solved -> worth(solved.dual(row), side)));
    }

    private static double worth(double price, int side) {
        return side == 0 ? Math.abs(price) : Math.max(0, side * price);
    }

    /** A zero that stands for a property that nobody gave would only puzzle a reader. */
    private Limit noted(Bound bound) {
        if (stated != null && (bound.amount() != 0 || stated.property() == null || stated.isWritten())) {
            programme.add(bound);
        }
        return bound.limit();
    }

    /** Of several bounds on one column, only the tightest is worth anything. */
    private Limit bound(int column, double coefficient, double low, double high, int side) {
        programme.builder().tighten(column, low, high);
        return solved -> {
            boolean tightest = side > 0
                    ? high <= solved.program().upper()[column]
                    : low >= solved.program().lower()[column];
            return tightest ? worth(solved.reducedGain(column), side) / coefficient : 0;
        };
    }

    int addRow(int index, double least, double most) {
        return programme.addRow(this, index, least, most);
    }

    Programme programme() {
        return programme;
    }
}
