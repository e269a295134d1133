package org.thalweg.solver.core;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Series;
import org.thalweg.lp.curved.Shape;
import org.thalweg.solver.results.Account;

/** A demand for water or power: firm, worth one value, or worth the area under a demand curve (WEEF i.39 and Ae.1). */
public final class Demand {
    private final Family limit;
    private final Account account;
    private final Build build;
    private final Requirement firm;
    private final double @Nullable [] value;
    private final Optional<DemandCurve> curve;
    private final Sum[] lacking;
    private final Sum[] shortage;

    /** The family states the demand, and the {@code softener} is the property that gives it a value. */
    public Demand(Family limit, EAttribute softener, Optional<DemandCurve> curve, Account account, Build build) {
        this.limit = limit;
        this.account = account;
        this.build = build;
        this.curve = curve;
        firm = Requirement.of(limit, softener, build);
        value = limit.owner().eGet(softener) instanceof Series series
                ? build.inputs().means(series)
                : null;
        lacking = Sum.array(limit.clock().periods());
        shortage = Sum.array(lacking.length);
    }

    /** Lets a firm demand be missed at a price, if there is one (Gonzalez et al. 2020, Eq. 2 and 3). */
    public void penalise(@Nullable Series penalty, String result) {
        firm.penalised(penalty, result);
    }

    public void meet(int index, Sum delivered, double wanted) {
        int step = limit.clock().firstStep(index);
        lacking[index] = Sum.constant(wanted).add(delivered, -1);
        shortage[index] = lacking[index];
        if (curve.isPresent()) {
            DemandCurve shape = curve.get();
            double most = shape.reach() * wanted;
            double worth = wanted * (value == null ? 1 : value[step]);
            limit.atMost(index, delivered, most);
            if (most > wanted) {
                // To take more than the demand is no negative shortage, which a rule or an objective could trade on.
                Family family = limit.does(Action.NONE);
                shortage[index] = family.column(index);
                family.atLeast(index, shortage[index].times(1).add(lacking[index], -1), 0);
            }
            Shape money = new Shape(shape::area, shape.kinks(), false).of(1 / wanted, 0, worth);
            Sum benefit = build.nonlinear().benefit(limit, index, delivered, money, 0, most);
            build.ledger().earn(limit.owner(), account, step, benefit, 1);
        } else if (value == null) {
            firm.exactly(index, delivered, wanted);
        } else {
            limit.atMost(index, delivered, wanted);
            build.ledger().earn(limit.owner(), account, step, delivered, value[step]);
        }
    }

    public Reports.Reading shortage() {
        return Reports.of(shortage, (solved, index) -> Math.max(0, solved.value(lacking[index])));
    }
}
