package org.thalweg.solver.core;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.model.Parts;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.solver.results.Account;

/**
 * A limit that a model may be unable to keep. It is hard unless it has a penalty, or the programme is built to find out
 * why there is no solution; then it gets a column for what is missed.
 */
public final class Requirement {
    private final Family family;
    private final String remedy;
    private final Build build;
    private final Map<Integer, Slack> charged = new HashMap<>();
    private double @Nullable [] penalty;
    private Sum[] missed = {};

    /** The family says which property {@linkplain Family#limits it stands for}. */
    public Requirement(Family family, String remedy, Build build) {
        this.family = family;
        this.remedy = remedy;
        this.build = build;
    }

    /** With the usual remedy: to change the property, or to give the {@code softener} a value. */
    public static Requirement of(Family family, EAttribute softener, Build build) {
        Stated stated = family.stated();
        String name = Parts.path(stated.part());
        String property = stated.property() == null ? name : Parts.path(stated.part(), stated.property());
        return new Requirement(
                family, "ease " + property + ", or make it soft with " + name + "." + softener.getName(), build);
    }

    /** The same, and soft if the {@code softener} beside it is given. What is missed is then the named result. */
    public static Requirement of(Family family, EAttribute softener, String result, Build build) {
        return of(family, softener, build)
                .penalised((Series) family.stated().part().eGet(softener), result);
    }

    public Requirement penalised(@Nullable Series price, String result) {
        if (price != null) {
            penalty = family.resolution() == Resolution.YEAR
                    ? build.inputs().yearlyMeans(price, 0)
                    : build.inputs().means(price);
            missed = Sum.array(family.clock().periods());
            Stated stated = family.stated();
            String item = stated.part() == stated.owner() ? "" : stated.part().getName();
            build.reports().add(family.owner(), item, result, Reports.of(missed, (solved, index) -> {
                Slack slack = charged.get(index);
                return slack == null ? 0 : slack.amount(solved);
            }));
        }
        return this;
    }

    /** Makes it soft at these prices by period, and leaves it to the caller to report what is missed. */
    public Requirement charging(double[] prices) {
        penalty = prices;
        return this;
    }

    Family family() {
        return family;
    }

    public String remedy() {
        return remedy;
    }

    /** A least amount of zero is no requirement. */
    public Limit atLeast(int index, Sum sum, double amount) {
        return amount > 0 ? notBelow(index, sum, amount) : Limit.NONE;
    }

    /** For a sum that may be negative. */
    public Limit notBelow(int index, Sum sum, double amount) {
        return family.atLeast(index, withShortfall(index, sum, amount), amount);
    }

    public void exactly(int index, Sum sum, double amount) {
        family.equal(index, withShortfall(index, sum, amount), amount);
    }

    private Sum withShortfall(int index, Sum sum, double amount) {
        Sum missing = Sum.constant(amount).add(sum, -1);
        return sum.times(1).add(open(Slack.Kind.SHORT, index, column -> missing), 1);
    }

    public Limit atMost(int index, Sum sum, double amount) {
        if (Double.isInfinite(amount)) {
            return Limit.NONE;
        }
        Sum excess = Sum.constant(-amount).add(sum, 1);
        return family.atMost(index, sum.times(1).add(open(Slack.Kind.OVER, index, column -> excess), -1), amount);
    }

    /** What is missed, for the caller to put where it belongs; an empty sum while the requirement is hard. */
    public Sum slack(Slack.Kind kind, int index) {
        return open(kind, index, column -> column);
    }

    /** Lets a diagnosis give back up to {@code most} of what nature takes from a balance. */
    public void forgive(Balance balance, int index, double most) {
        if (most > 0 && build.isRelaxed()) {
            Sum lacking = slack(Slack.Kind.LACKING, index);
            build.programme().builder().tighten(lacking.column(0), 0, most);
            balance.give(index, lacking, 1);
        }
    }

    private Sum open(Slack.Kind kind, int index, Function<Sum, Sum> missing) {
        if (penalty == null && !build.isRelaxed()) {
            return new Sum();
        }
        Sum column = family.does(Action.BREACH, family.stated().noun()).column(index);
        Slack slack = new Slack(this, kind, index, column.column(0), missing.apply(column));
        build.programme().add(slack);
        if (penalty != null) {
            charged.put(index, slack);
            if (index < missed.length) {
                missed[index] = column;
            }
            if (family.resolution() == Resolution.YEAR) {
                build.ledger().payInYear(family.owner(), Account.PENALTY, index, column, penalty[index]);
            } else {
                int step = family.clock().firstStep(index);
                build.ledger().pay(family.owner(), Account.PENALTY, step, column, penalty[step]);
            }
        }
        return column;
    }

    /** Whether the model itself allows it to be missed. */
    public boolean isSoft() {
        return penalty != null;
    }
}
