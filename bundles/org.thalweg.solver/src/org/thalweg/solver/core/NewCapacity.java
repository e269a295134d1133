package org.thalweg.solver.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.lp.curved.Shape;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Service;
import org.thalweg.solver.results.Account;

/**
 * WHAT-IF Eq. 28: added capacity pays a yearly rent of {@code capital / lifetime} for as long as it stands, and never
 * shrinks. With a discount rate the capital's share is its annuity. A cost that goes with a power of the size (WEEF e.24,
 * e.25 and e.27) is that of one addition, which stands throughout.
 *
 * @param standing by year
 */
public record NewCapacity(Sum[] standing, Limit[] limits, double[] most) {
    /**
     * The capital for {@code x} is {@code perUnit · size · (x / size)^exponent}.
     *
     * @param perUnit by step
     */
    public record Cost(double[] perUnit, Quantity lifetime, double exponent, double size, Account account) {}

    /** The {@code ceiling} states the limit {@code greatest}; its owner is an asset. */
    public static NewCapacity add(Family ceiling, @Nullable Series greatest, Cost cost, Build build) {
        Horizon horizon = build.horizon();
        Service service = build.service((Asset) ceiling.owner());
        double lifetime = cost.lifetime.inSi() / Unit.MEAN_YEAR_SECONDS;
        double[] rent = new double[build.steps()];
        Arrays.setAll(
                rent, t -> service.in(t) ? cost.perUnit[t] * build.ledger().annuity(t, lifetime) : 0);
        int[] years = IntStream.range(0, build.years())
                .filter(y -> horizon.sumOver(y, t -> service.in(t) ? 1 : 0) > 0)
                .toArray();
        NewCapacity added = new NewCapacity(
                Sum.array(build.years()),
                Limit.array(build.years()),
                build.inputs().yearlyMeans(greatest, Inputs.NO_LIMIT));
        if (cost.exponent == 1) {
            added.grow(ceiling, years, rent, cost, build);
        } else if (years.length > 0) {
            added.buildOnce(ceiling, years, rent, cost, build);
        }
        return added;
    }

    private void grow(Family ceiling, int[] years, double[] rent, Cost cost, Build build) {
        Family family = ceiling.does(Action.EXPAND);
        for (int y : years) {
            standing[y] = family.column(y);
            limits[y] = ceiling.atMost(y, standing[y], most[y]);
            if (y > 0) {
                family.atLeast(y, standing[y].times(1).add(standing[y - 1], -1), 0);
            }
            build.ledger().payInSteps(family.owner(), cost.account, y, standing[y], t -> rent[t]);
        }
    }

    private void buildOnce(Family ceiling, int[] years, double[] rent, Cost cost, Build build) {
        Family family = ceiling.does(Action.EXPAND);
        Sum size = family.column(years[0]);
        int tightest = Arrays.stream(years)
                .boxed()
                .min(Comparator.comparingDouble(y -> most[y]))
                .orElseThrow();
        limits[tightest] = ceiling.atMost(tightest, size, most[tightest]);
        Arrays.stream(years).forEach(y -> standing[y] = size);
        double dearest = Arrays.stream(years)
                .mapToDouble(y -> build.horizon().sumOver(y, t -> rent[t]))
                .max()
                .orElseThrow();
        if (dearest > 0 && most[tightest] > 0) {
            Shape shape = Shape.smooth(x -> dearest * cost.size * Math.pow(Math.max(0, x) / cost.size, cost.exponent));
            Sum yearly = build.nonlinear().cost(family, years[0], size, shape, 0, most[tightest]);
            for (int y : years) {
                build.ledger().payInSteps(family.owner(), cost.account, y, yearly, t -> rent[t] / dearest);
            }
        }
    }

    /** Reports what more than the greatest addition would earn. */
    public void reportLimit(Element owner, String result, EAttribute greatest, Build build) {
        if (owner.eGet(greatest) != null) {
            build.reports().addLimit(owner, "", result, Reports.of(limits), greatest, y -> most[y]);
        }
    }
}
