package org.thalweg.analysis.irrigation;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.sddp.Sddp;
import org.thalweg.analysis.ssdp.Ssdp;
import org.thalweg.analysis.stages.FutureValue;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.InflowModel;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.results.Benefit;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Sector;
import org.thalweg.validation.Case;

/**
 * The three linked models of Gonzalez et al. (2020). The grid's SDDP prices power, the farmers' own problem prices
 * water, and SSDP operates their basin twice: with irrigation co-optimised, and with it mandatory.
 *
 * @param irrigators in their basin
 * @param prices by market, the grid's mean price for each MWh from January to December
 * @param penalty for each m³ of deficit under mandatory irrigation
 */
public record Cooptimisation(
        Irrigators irrigators,
        Sddp grid,
        Map<String, double[]> prices,
        double penalty,
        Ssdp cooptimised,
        Ssdp mandatory) {
    /** As in the paper, so that the horizon's end does not show in the prices. */
    private static final int YEARS_BEYOND = 2;

    /** Whose benefit is compared. */
    public enum Party {
        HYDROPOWER,
        IRRIGATION,
        /** With all other users of the basin. */
        TOTAL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * @param irrigators as for {@link Irrigators#of}
     * @param penalty empty for {@link Irrigators#usualPenalty}
     * @param points as for {@link Ssdp#of}
     */
    public record Request(List<String> irrigators, OptionalDouble penalty, OptionalInt points, long seed) {
        public static final Request USUAL = new Request(List.of(), OptionalDouble.empty(), OptionalInt.empty(), 1);
    }

    /**
     * @throws BadInput if the model lacks a record, monthly steps or irrigators, or its basin is beyond SSDP
     * @throws Halt if one of the models has no policy
     */
    public static Cooptimisation of(Case study, Request request, Batch batch) {
        if (study.horizon().rules().step() != ChronoUnit.MONTHS
                || study.horizon().steps() < 12) {
            throw new BadInput(
                    Code.HORIZON,
                    Origin.of(study.basin()).place(),
                    "the horizon does not hold a year of monthly steps",
                    "give the basin step: month, and at least 12 of them");
        }
        Irrigators whole = Irrigators.of(study, request.irrigators(), batch);
        whole.require();
        // What the basin is refused for should not wait for the grid.
        Ssdp.check(Scales.basin(whole, market -> new double[12]));
        Operation.Paths years = new Operation.Paths(1, request.seed(), true);
        Sddp.Request usual = Sddp.Request.USUAL;
        Sddp grid = Sddp.of(
                Scales.grid(whole),
                new Sddp.Request(
                        Optional.of(
                                study.basin().getInflowModel() == InflowModel.WRITTEN
                                        ? InflowModel.HISTORY
                                        : study.basin().getInflowModel()),
                        usual.iterations(),
                        usual.passes(),
                        usual.aversion(),
                        YEARS_BEYOND,
                        years),
                batch);
        Map<String, double[]> prices = new LinkedHashMap<>();
        grid.operation().powerPrices().forEach((market, paths) -> prices.put(market, byMonth(paths, study.horizon())));
        Irrigators basin = whole.in(Scales.basin(whole, market -> Objects.requireNonNull(prices.get(market))));
        double penalty = request.penalty().orElseGet(() -> basin.usualPenalty(batch));
        Function<Case, Ssdp> operated =
                one -> Ssdp.of(Uncertainty.of(one, InflowModel.HISTORY), request.points(), years, batch);
        return new Cooptimisation(
                basin, grid, prices, penalty, operated.apply(basin.study()), operated.apply(basin.mandatory(penalty)));
    }

    private static double[] byMonth(List<double[]> paths, Horizon horizon) {
        return IntStream.rangeClosed(1, 12)
                .mapToDouble(month -> IntStream.range(0, horizon.steps())
                        .filter(t -> horizon.startOf(t).getMonthValue() == month)
                        .mapToDouble(t -> paths.stream()
                                .mapToDouble(path -> path[t])
                                .average()
                                .orElseThrow())
                        .average()
                        .orElseThrow())
                .toArray();
    }

    public boolean converged() {
        return !grid.training().stop().isLimit()
                && cooptimised.values().converged()
                && mandatory.values().converged();
    }

    /** Over the horizon, for each scenario. No penalty for a deficit is in it. */
    public double[] benefits(Ssdp rule, Party party) {
        return rule.operation().simulation().results().stream()
                .mapToDouble(results -> (party == Party.HYDROPOWER ? 0 : irrigators.benefit(results))
                        + results.benefits().stream()
                                .filter(term -> !irrigators.owns(term))
                                // Under mandatory irrigation, evaporation is priced at the penalty.
                                .filter(term -> term.account() != Account.LINEARISED_WATER)
                                .filter(term -> party == Party.TOTAL
                                        || party == Party.HYDROPOWER
                                                && term.account().sector() == Sector.ENERGY)
                                .mapToDouble(Benefit::total)
                                .sum())
                .toArray();
    }

    /** For each scenario, what co-optimising adds, as a share of the benefit under mandatory irrigation; NaN if that is nil. */
    public double[] gains(Party party) {
        double[] with = benefits(cooptimised, party);
        double[] without = benefits(mandatory, party);
        return IntStream.range(0, with.length)
                .mapToDouble(i -> without[i] == 0 ? Double.NaN : (with[i] - without[i]) / Math.abs(without[i]))
                .toArray();
    }

    public double meanGain(Party party) {
        return Arrays.stream(gains(party)).average().orElseThrow();
    }

    /** The gain that so many per cent of the scenarios exceed, as the paper's Table 2 counts. */
    public double gainExceeded(Party party, int percent) {
        return Spread.percentile(Arrays.stream(gains(party)).sorted().toArray(), 100 - percent);
    }

    /**
     * The mean gain in all if what each rule leaves in store counts too, at the co-optimised policy's value. Where that
     * policy is not stationary, both rules keep the final storages, and the rest is worth nothing.
     */
    public double meanGainWithStorage() {
        List<FutureValue> futures = cooptimised.operation().policy().over(irrigators.study());
        FutureValue last = futures.get(futures.size() - 1);
        double discount = cooptimised.values().stages().get(futures.size() - 1).discount();
        double[] with = benefits(cooptimised, Party.TOTAL);
        double[] without = benefits(mandatory, Party.TOTAL);
        return IntStream.range(0, with.length)
                .mapToDouble(i -> (with[i]
                                - without[i]
                                + discount * (worthLeft(cooptimised, i, last) - worthLeft(mandatory, i, last)))
                        / Math.abs(without[i]))
                .average()
                .orElseThrow();
    }

    private static double worthLeft(Ssdp rule, int scenario, FutureValue future) {
        Results results = rule.operation().simulation().results().get(scenario);
        int last = rule.values().stages().count() - 1;
        return future.at(future.states().stream()
                .map(state -> results.find(state).orElseThrow())
                .mapToDouble(storage -> storage.inSi(last))
                .toArray());
    }

    /** What the reservoirs hold at the horizon's end, in m³ and in the mean. */
    public static double left(Ssdp rule) {
        List<Map<String, Double>> states = rule.operation().simulation().usual();
        return states.get(states.size() - 1).values().stream()
                .mapToDouble(storage -> storage)
                .sum();
    }
}
