package org.thalweg.report.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.compare.Need;
import org.thalweg.data.Numbers;
import org.thalweg.report.network.Bond;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.View;
import org.thalweg.report.show.LocalOptimum;

/** A run's figures for one diagram: a value for each element and a flow for each link, in every period. */
public final class Overlay {
    /** A few extreme values would leave all others one colour. */
    private static final double SCALE_QUANTILE = 0.98;

    private static final String RULE_PRICE = "shadowPrice";

    private final Run run;
    private final View view;
    private final Choice choice;
    private final Map<String, double[]> values = new HashMap<>();
    private final Map<String, double[]> flows = new HashMap<>();

    /** The units of rules' prices, which have no part in the colour scale unless they share its unit. */
    private final Map<String, String> ownUnits = new HashMap<>();

    private final boolean chances;
    private final boolean local;
    private final Range range;
    private final double greatestFlow;
    private String unit = "";
    private String flowUnit = "";
    private String baseline = "";

    /**
     * What to show.
     *
     * @param crop the crop whose prices and trade are shown
     */
    public record Choice(Shading shading, Grain grain, String crop) {}

    /**
     * The ends of the colour scale, the same in all periods.
     *
     * @param open whether some values lie above it
     */
    public record Range(double least, double most, boolean open) {
        /** From 0 to 1; by the square root where the scale starts at zero, since most values are then small. */
        public double position(double value) {
            double share = Math.max(0, Math.min(1, (value - least) / (most - least)));
            return least == 0 ? Math.sqrt(share) : share;
        }
    }

    public Overlay(Run run, Network network, Choice choice) {
        this.run = run;
        this.choice = choice;
        view = network.view();
        chances = run.isOfEnsemble();
        local = run.isLocal();
        network.vertices().keySet().forEach(this::measure);
        for (Network.Edge edge : network.edges()) {
            if (edge.bond() == Bond.CONDUIT
                    && (choice.shading() == Shading.CONGESTION || choice.shading() == Shading.BENEFIT)) {
                measure(edge.owner());
            }
            find(edge.owner(), edge.carries()).ifPresent(trace -> {
                flows.put(edge.id(), means(trace));
                flowUnit = trace.unit() + (trace.yearly() ? "/year" : "");
            });
        }
        greatestFlow = flows.values().stream()
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        range = findRange();
    }

    private Overlay(Overlay with, Overlay without) {
        run = with.run;
        choice = with.choice;
        view = with.view;
        chances = with.chances;
        local = with.local || without.local;
        flows.putAll(with.flows);
        ownUnits.putAll(with.ownUnits);
        greatestFlow = with.greatestFlow;
        flowUnit = with.flowUnit;
        unit = with.hasValues() ? with.unit : without.unit;
        baseline = without.run.scenario().isEmpty() ? "the base model" : without.run.scenario();
        // What is absent from a run yields and holds nothing there, but has no price.
        boolean adds = choice.shading() != Shading.WATER_VALUE && choice.shading() != Shading.PRICE;
        double[] none = new double[choice.grain().periods(run.timeline()).size()];
        Stream.concat(with.values.keySet().stream(), without.values.keySet().stream())
                .filter(element -> adds || with.values.containsKey(element) && without.values.containsKey(element))
                .forEach(element -> values.put(
                        element,
                        IntStream.range(0, none.length)
                                .mapToDouble(i -> with.values.getOrDefault(element, none)[i]
                                        - without.values.getOrDefault(element, none)[i])
                                .toArray()));
        double most = scaled().map(Math::abs).filter(size -> size > 1e-9).max().orElse(1);
        range = new Range(-most, most, false);
    }

    /** These values less those of another run over the same steps. The flows stay this run's. */
    public Overlay minus(Run other, Network network) {
        return new Overlay(this, new Overlay(other, network, choice));
    }

    public boolean isDifference() {
        return !baseline.isEmpty();
    }

    /** Whether the element's value is in the unit of the colour scale. */
    public boolean isOnScale(String element) {
        return unit.equals(ownUnits.getOrDefault(element, unit));
    }

    private DoubleStream scaled() {
        return values.entrySet().stream()
                .filter(entry -> isOnScale(entry.getKey()))
                .flatMapToDouble(entry -> Arrays.stream(entry.getValue()));
    }

    private Range findRange() {
        if ("%".equals(unit)) {
            return new Range(0, 100, false);
        }
        double[] sorted = scaled().filter(value -> value != 0).sorted().toArray();
        if (sorted.length == 0) {
            return new Range(0, 1, false);
        }
        double most = Math.max(0, sorted[(int) Math.ceil((sorted.length - 1) * SCALE_QUANTILE)]);
        return new Range(Math.min(0, sorted[0]), most, sorted[sorted.length - 1] > most * (1 + 1e-9));
    }

    private void measure(String element) {
        switch (choice.shading()) {
            case WATER_VALUE -> price(element, "waterValue");
            case PRICE -> price(element, "price");
            case STORAGE -> take(element, "storage");
            case BENEFIT -> take(element, Run.BENEFIT);
            case FLOW ->
                take(
                        element,
                        byView(
                                        List.of("outflow", "delivery", "discharge", "baseflow", "flow"),
                                        List.of("output", "supplied", "powerUse", "fuelUse"),
                                        List.of("consumption", "harvest"))
                                .toArray(String[]::new));
            case SHORTAGE -> shortage(element);
            default -> congestion(element);
        }
    }

    /** A rule shows its shadow price among the diagram's prices. */
    private void price(String element, String quantity) {
        take(element, quantity);
        find(element, RULE_PRICE).ifPresent(trace -> {
            values.put(element, means(trace));
            ownUnits.put(element, trace.unit());
        });
    }

    /** A line says itself how often it is full, by its capacity or its angle. */
    private void congestion(String element) {
        Optional<Trace> full = find(element, "atLimit");
        if (full.isPresent()) {
            share(element, means(full.get()));
        } else {
            find(element, "capacityValue")
                    .or(() -> find(element, RULE_PRICE))
                    .ifPresent(trace -> share(
                            element,
                            choice.grain().means(t -> trace.atStep(t, run.timeline()) > 0 ? 100 : 0, run.timeline())));
        }
    }

    private <T> T byView(T river, T grid, T trade) {
        return view == View.RIVER ? river : view == View.GRID ? grid : trade;
    }

    private void take(String element, String... quantities) {
        first(element, quantities).ifPresent(trace -> {
            values.put(element, means(trace));
            unit = trace.unit() + (trace.yearly() && !trace.unit().matches(".*/.*|%") ? "/year" : "");
        });
    }

    private Optional<Trace> first(String element, String... quantities) {
        return Arrays.stream(quantities)
                .flatMap(quantity -> find(element, quantity).stream())
                .findFirst();
    }

    private void shortage(String element) {
        if (chances && view == View.GRID && find(element, "delivery").isPresent()) {
            // Its chance without an item is that of water.
            run.tracesOf(element).stream()
                    .filter(trace ->
                            Run.SHORTAGE_CHANCE.equals(trace.quantity()) && Need.OWN_POWER.equals(trace.item()))
                    .forEach(trace -> share(element, means(trace)));
            return;
        }
        if (chances) {
            take(element, Run.SHORTAGE_CHANCE);
            return;
        }
        Optional<Trace> lack =
                view == View.GRID ? first(element, "unserved", "powerShortage") : first(element, "shortage");
        Optional<Trace> met = byView(
                first(element, "used", "delivery"),
                first(element, "supplied", "powerSupplied"),
                first(element, "consumption"));
        if (lack.isPresent() && met.isPresent()) {
            double[] shares = means(lack.get());
            double[] served = means(met.get());
            Arrays.setAll(shares, i -> shares[i] > 0 ? 100 * shares[i] / (shares[i] + served[i]) : 0);
            share(element, shares);
        }
    }

    private void share(String element, double[] percentages) {
        values.put(element, percentages);
        unit = "%";
    }

    private Optional<Trace> find(String element, String quantity) {
        return run.tracesOf(element).stream()
                .filter(trace -> trace.quantity().equals(quantity)
                        && (trace.item().isEmpty() || trace.item().equals(choice.crop())))
                .findFirst();
    }

    private double[] means(Trace trace) {
        return choice.grain().means(step -> trace.atStep(step, run.timeline()), run.timeline());
    }

    public OptionalDouble value(String element, int step) {
        return pick(values.get(element), step);
    }

    /** Negative against the link's direction. */
    public OptionalDouble flow(Network.Edge edge, int step) {
        return pick(flows.get(edge.id()), step);
    }

    private OptionalDouble pick(double @Nullable [] series, int step) {
        return series == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(series[choice.grain().periodOf(step, run.timeline())]);
    }

    public boolean hasValues() {
        return !values.isEmpty();
    }

    public Range range() {
        return range;
    }

    public double greatestFlow() {
        return greatestFlow;
    }

    /** A value with its unit. */
    public String text(double value) {
        return inUnit(value, unit);
    }

    public String text(String element, double value) {
        return inUnit(value, ownUnits.getOrDefault(element, unit));
    }

    private String inUnit(double value, String symbol) {
        String sign = !baseline.isEmpty() && value >= 1e-6 ? "+" : "";
        return sign
                + (symbol.equals(run.currency() + "/year")
                        ? Numbers.money(value, symbol)
                        : figure(value) + " " + symbol);
    }

    public String flowText(double flow) {
        return figure(Math.abs(flow)) + " " + flowUnit;
    }

    private static String figure(double value) {
        return Math.abs(value) < 1e-6
                ? "0"
                : Math.abs(value) < 0.01 ? Numbers.significant(value, 2) : Numbers.readable(value);
    }

    /** What the colours mean. */
    public String title() {
        String crop = view == View.TRADE && !choice.crop().isEmpty() ? " of " + choice.crop() : "";
        String title =
                switch (choice.shading()) {
                            case SHORTAGE -> (chances ? "Chance of shortage" : "Demand not met") + crop;
                            case CONGESTION -> "Time in which the limit binds";
                            case BENEFIT -> "Benefit less cost";
                            default -> choice.shading().title() + crop;
                        }
                        + (baseline.isEmpty() ? "" : " against " + baseline);
        return LocalOptimum.title(title, local);
    }

    public String period(int step) {
        return choice.grain().periods(run.timeline()).get(choice.grain().periodOf(step, run.timeline()));
    }

    public Timeline timeline() {
        return run.timeline();
    }
}
