package org.thalweg.analysis.irrigation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.calibration.StandIns;
import org.thalweg.analysis.calibration.WaterDemand;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Spelling;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.derived.Service;
import org.thalweg.model.water.User;
import org.thalweg.solver.core.DemandCurve;
import org.thalweg.solver.core.PresentValue;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Benefit;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/**
 * Those whose water is either bargained for or guaranteed.
 *
 * @param study the case in which irrigation is co-optimised, with a user for each irrigated farm zone
 * @param demands of those zones
 */
public record Irrigators(Case study, List<String> names, List<WaterDemand> demands) {
    /** A deficit costs so many times the best that water can otherwise earn. */
    private static final double SEVERITY = 10;

    /**
     * @param named if empty, the irrigated farm zones or, if there are none, all users whose water has a value
     * @throws BadInput if one that is named is neither, or a zone has other ties to the model than its water
     */
    public static Irrigators of(Case original, List<String> named, Batch batch) {
        StandIns standIns = StandIns.of(original, batch);
        List<String> valued = standIns.study().all(User.class).stream()
                .filter(user -> user.getValue() != null || user.getValueCurve() != null)
                .map(User::getName)
                .toList();
        for (String name : named) {
            if (!valued.contains(name)) {
                throw new BadInput(
                        Code.UNKNOWN_ELEMENT,
                        name + " is no irrigated farm zone, and no user whose water has a value",
                        Spelling.remedy(name, valued, "name one that is"));
            }
        }
        List<String> zones = standIns.demands().stream().map(WaterDemand::zone).toList();
        return new Irrigators(
                standIns.study(),
                !named.isEmpty() ? named.stream().distinct().toList() : zones.isEmpty() ? valued : zones,
                standIns.demands());
    }

    /** The same irrigators in a part of the case. */
    Irrigators in(Case part) {
        return new Irrigators(part, names, demands);
    }

    List<User> users(Case other) {
        return other.all(User.class).stream()
                .filter(user -> names.contains(user.getName()))
                .toList();
    }

    void require() {
        if (names.isEmpty()) {
            throw new BadInput(
                    Code.MISSING_PROPERTY,
                    "nobody irrigates in this model",
                    "add a farm zone with a source of water, or a user with a value");
        }
    }

    /** For each m³ of deficit: far above the irrigators' first drop, and the highest water value of an ordinary run. */
    public double usualPenalty(Batch batch) {
        require();
        DoubleStream own = users(study).stream()
                .flatMapToDouble(user ->
                        IntStream.range(0, study.horizon().steps()).mapToDouble(t -> worth(user, t, 1e-6) / 1e-6));
        DoubleStream others = batch.solve(study).results().stream()
                .flatMap(Results::all)
                .filter(series -> series.info().name().equals("waterValue"))
                .flatMapToDouble(series -> Arrays.stream(series.values()));
        return Double.parseDouble(Numbers.significant(
                SEVERITY * DoubleStream.concat(own, others).max().orElseThrow(), 2));
    }

    /** Eq. 2 and 3: the whole demand is required, its benefit does not count, and each m³ that is missing costs the penalty. */
    public Case mandatory(double penalty) {
        require();
        Case bound = study.copy();
        for (User user : users(bound)) {
            user.setValue(null);
            user.setValueCurve(null);
            user.setElasticity(null);
            user.setDemandPenalty(Series.of(new Quantity(penalty, Unit.of("$/m3"))));
        }
        return bound;
    }

    /** What a share of a step's demand earns, for each m³ of the whole demand. */
    private double worth(User user, int step, double share) {
        double value = user.getValue() == null ? 1 : study.sampler().means(user.getValue())[step];
        return value
                * DemandCurve.of(user.getValueCurve(), user.getElasticity(), user.getDemandRange())
                        .map(curve -> curve.area(share))
                        .orElse(share);
    }

    /** What the irrigators' water truly earns less its cost, discounted, by whatever rule it was shared out. */
    public double benefit(Results results) {
        PresentValue discount = new PresentValue(study);
        double benefit = results.benefits().stream()
                .filter(term ->
                        owns(term) && term.account() != Account.USER_BENEFIT && term.account() != Account.PENALTY)
                .mapToDouble(Benefit::total)
                .sum();
        for (User user : users(study)) {
            double[] wanted = wanted(user, results);
            double[] got = got(user, results);
            for (int t = 0; t < got.length; t++) {
                benefit += wanted[t] > 0 ? discount.ofStep(t) * wanted[t] * worth(user, t, got[t] / wanted[t]) : 0;
            }
        }
        return benefit;
    }

    boolean owns(Benefit term) {
        return names.contains(term.element().getName());
    }

    /** By step, the share of their joint demand that is met; NaN where there is none. */
    public double[] met(Results results) {
        List<double[]> wanted =
                users(study).stream().map(user -> wanted(user, results)).toList();
        List<double[]> got =
                users(study).stream().map(user -> got(user, results)).toList();
        return IntStream.range(0, study.horizon().steps())
                .mapToDouble(t -> got.stream().mapToDouble(one -> one[t]).sum()
                        / wanted.stream().mapToDouble(one -> one[t]).sum())
                .toArray();
    }

    /** On the path of the results, since a demand may be drawn too. */
    private double[] wanted(User user, Results results) {
        User drawn = users(results.study()).get(users(study).indexOf(user));
        double[] wanted = results.study().sampler().totals(drawn.getDemand());
        Service service = Service.of(user, study.horizon());
        Arrays.setAll(wanted, t -> service.in(t) ? wanted[t] : 0);
        return wanted;
    }

    private double[] got(User user, Results results) {
        ResultSeries flow = results.find(user.getName() + ".used")
                .or(() -> results.find(user.getName() + ".delivery"))
                .orElseThrow();
        return IntStream.range(0, flow.values().length)
                .mapToDouble(t -> flow.inSi(t) * study.horizon().seconds(t))
                .toArray();
    }

    /** What a reader of a policy must know. */
    public List<String> notes(OptionalDouble penalty) {
        List<String> notes = new ArrayList<>();
        if (!demands.isEmpty()) {
            notes.add("Demand curves by month stand for the farm zones: "
                    + demands.stream().map(WaterDemand::zone).collect(Collectors.joining(", ")) + ".");
        }
        penalty.ifPresent(price -> notes.add("Under mandatory irrigation, each m3 that " + String.join(", ", names)
                + (names.size() == 1 ? " lacks" : " lack") + " costs " + Numbers.readable(price) + " "
                + study.currency()
                + ", and what the water earns there is not in the objective."));
        return notes;
    }
}
