package org.thalweg.report.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.ensemble.Spread;
import org.thalweg.analysis.policy.Estimate;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.policy.Releases;
import org.thalweg.analysis.policy.Simulation;
import org.thalweg.analysis.policy.WaterValues;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.report.Summary;
import org.thalweg.report.run.SpreadRuns;
import org.thalweg.report.run.Timeline;
import org.thalweg.report.show.Bands;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Curves;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.LinearisationNotes;
import org.thalweg.report.show.Premises;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Surface;
import org.thalweg.report.show.Table;
import org.thalweg.solver.results.Sector;

/** How a policy fares, whatever made it, in words, tables and charts. */
public final class PolicyPresenter {
    private static final int MOST_DRAWN = 8;
    private static final int MOST_PRINTED_STEPS = 24;
    private static final double MM3 = 1e6;

    private final Operation operation;
    private final Simulation simulation;
    private final Horizon horizon;
    private final String currency;

    private PolicyPresenter(Operation operation) {
        this.operation = operation;
        simulation = operation.simulation();
        horizon = operation.study().horizon();
        currency = operation.study().currency();
    }

    /** @param releases may be empty */
    public static Presentation of(Operation operation, List<Releases> releases) {
        return of(operation, releases, List.of(), List.of());
    }

    /** With what a method has to say of itself first. */
    public static Presentation of(
            Operation operation, List<Releases> releases, List<String> opening, List<Figure> leading) {
        PolicyPresenter presenter = new PolicyPresenter(operation);
        List<Table> tables = new ArrayList<>(List.of(presenter.benefits()));
        operation.waterValues().forEach(values -> tables.add(presenter.table(values)));
        releases.forEach(one -> tables.add(presenter.table(one)));
        Presentation findings = new Presentation(
                        "Operating policy: " + Summary.title(operation.study()),
                        Stream.of(opening, presenter.sentences(), operation.notes())
                                .flatMap(List::stream)
                                .toList(),
                        tables,
                        Stream.concat(leading.stream(), presenter.figures().stream())
                                .toList())
                .assuming(premises(operation));
        Simulation simulation = operation.simulation();
        return LinearisationNotes.add(
                findings,
                Map.of(simulation.benefits().length > 1 ? "Over the paths" : "Under the policy", simulation.error()),
                simulation.benefit().mean(),
                presenter.currency);
    }

    static Premises premises(Operation operation) {
        return new Premises(
                "Each step is decided for the whole basin, knowing that step's inflows and draws, and of later ones only what the policy expects.",
                operation.valuesLeftovers());
    }

    /** The spread of the simulation, for the diagram. */
    public static SpreadRuns runs(Operation operation, String fingerprint) {
        return new SpreadRuns(operation.study(), operation.simulation().spread(), fingerprint, "path");
    }

    /** For a workbook: each path's benefit, and its power prices. */
    public static List<Table> data(Operation operation) {
        return new PolicyPresenter(operation).byPath();
    }

    /** With digits enough to tell a bound from a mean. */
    static String money(double amount, String currency) {
        return Math.abs(amount) < 1e6
                ? Numbers.readable(amount) + " " + currency
                : String.format(
                        Locale.ROOT, Math.abs(amount) < 1e10 ? "%,.3f M%s" : "%,.0f M%s", amount / 1e6, currency);
    }

    private List<String> sentences() {
        int count = simulation.benefits().length;
        List<String> sentences = new ArrayList<>(List.of(
                count == 1
                        ? "The policy earns " + money(simulation.benefit().mean(), currency) + "."
                        : "On " + Numbers.count(count, "path")
                                + (operation.inOrder() ? ", one from each year of the record," : " drawn at random,")
                                + " the policy earns " + estimate(simulation.benefit()) + "."));
        if (simulation.hasEndValue()) {
            sentences.add((operation.policy().stationary()
                            ? "With what the water left is worth, against empty reservoirs, that is "
                            : "With the value of all that follows the horizon, that is ")
                    + estimate(simulation.total()) + ".");
        }
        simulation
                .misses()
                .forEach((subject, paths) -> sentences.add("It misses " + subject + " on " + paths + " of "
                        + Numbers.count(count, "path") + ", and the benefit bears no charge for that."));
        return sentences;
    }

    /** Sequences of years overlap, so they are no independent samples. */
    private String estimate(Estimate estimate) {
        return money(estimate.mean(), currency)
                + (Double.isNaN(estimate.error())
                        ? ""
                        : " on average"
                                + (operation.inOrder()
                                        ? ""
                                        : " (95 % confidence: " + money(estimate.low(), currency) + " to "
                                                + money(estimate.high(), currency) + ")"));
    }

    private Table benefits() {
        List<Column> columns = new ArrayList<>(List.of(Column.of("Sector"), Column.money("Mean", currency)));
        Spread.PERCENTILES.forEach(percentile -> columns.add(Column.money(percentile + " %", currency)));
        List<Map<Sector, Double>> sums =
                simulation.results().stream().map(Summary::bySector).toList();
        List<List<Cell>> rows = new ArrayList<>();
        sums.stream()
                .flatMap(one -> one.keySet().stream())
                .distinct()
                .sorted()
                .forEach(sector -> rows.add(row(
                        sector,
                        sums.stream()
                                .mapToDouble(one -> one.getOrDefault(sector, 0.0))
                                .toArray())));
        rows.add(row("all", simulation.benefits()));
        return new Table("Net benefit over the paths", columns, rows)
                .noted(
                        sums.size() < simulation.benefits().length
                                ? "The sectors are those of the first " + Numbers.count(sums.size(), "path") + "."
                                : "");
    }

    private static List<Cell> row(Object name, double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return Cell.row(Stream.concat(
                        Stream.of(name, Estimate.of(values).mean()),
                        Spread.PERCENTILES.stream().map(percentile -> Spread.percentile(sorted, percentile)))
                .toArray());
    }

    private Table table(WaterValues values) {
        Table table = byStorage(
                        values.store() + ": water value (" + currency + "/m3) by the storage left",
                        values.storages(),
                        values.values())
                .noted(
                        "What one more m3 at the step's end is worth. A gap is a storage that the policy does not leave.");
        return horizon.steps() > MOST_PRINTED_STEPS || operation.waterValues().size() > 2 ? table.asDetail() : table;
    }

    private Table table(Releases releases) {
        double[][] values = new double
                [releases.entries().stream()
                        .mapToInt(entry -> entry.step() + 1)
                        .max()
                        .orElse(0)][releases.storages().length];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
        releases.entries().forEach(entry -> values[entry.step()][entry.level()] = entry.mean() / MM3);
        return byStorage(releases.store() + ": release (Mm3) by the storage at the start", releases.storages(), values)
                .noted("The mean over the step's outcomes, with all else at its simulated mean.")
                .asDetail();
    }

    private Table byStorage(String title, double[] storages, double[][] values) {
        List<Column> columns = new ArrayList<>(List.of(Column.of("Step")));
        Arrays.stream(storages).forEach(storage -> columns.add(Column.of(Numbers.readable(storage / MM3), "Mm3")));
        return new Table(
                title,
                columns,
                IntStream.range(0, values.length)
                        .mapToObj(t -> Cell.row(Stream.concat(
                                        Stream.of(horizon.period(t)),
                                        Arrays.stream(values[t]).boxed())
                                .toArray()))
                        .toList());
    }

    private List<Table> byPath() {
        String heading = operation.inOrder() ? "First year" : "Path";
        List<Table> tables = new ArrayList<>(List.of(new Table(
                "Benefit by path",
                List.of(Column.of(heading), Column.of("Net benefit", currency), Column.of("End value", currency)),
                IntStream.range(0, simulation.benefits().length)
                        .mapToObj(i -> Cell.row(
                                operation.label(i),
                                simulation.benefits()[i],
                                simulation.endValues()[i]))
                        .toList())));
        operation
                .powerPrices()
                .forEach((market, prices) -> tables.add(new Table(
                        market + " price by path",
                        Stream.concat(
                                        Stream.of(Column.of("Step")),
                                        IntStream.range(0, prices.size())
                                                .mapToObj(i -> Column.of(
                                                        heading + " " + operation.label(i), currency + "/MWh")))
                                .toList(),
                        IntStream.range(0, horizon.steps())
                                .mapToObj(t -> Cell.row(Stream.concat(
                                                Stream.of(horizon.period(t)),
                                                prices.stream().map(path -> path[t]))
                                        .toArray()))
                                .toList())));
        return tables.stream().map(Table::asDetail).toList();
    }

    private List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        if (simulation.benefits().length > 1) {
            figures.add(distribution());
        }
        Comparator<WaterValues> bySize =
                Comparator.comparingDouble(values -> -values.storages()[values.storages().length - 1]);
        operation.waterValues().stream().sorted(bySize).limit(MOST_DRAWN).forEach(values -> {
            figures.add(new Surface(
                    values.store() + ": the value of water left at the end of a step",
                    "Storage (Mm3)",
                    "Water value (" + currency + "/m3)",
                    Timeline.of(horizon).dates(),
                    Arrays.stream(values.storages())
                            .map(storage -> storage / MM3)
                            .toArray(),
                    values.values()));
            fan(values.store(), "storage").ifPresent(figures::add);
        });
        operation.study().all(PowerMarket.class).stream()
                .filter(market -> market.getPrice() == null)
                .limit(MOST_DRAWN)
                .forEach(market -> fan(market.getName(), "price").ifPresent(figures::add));
        return figures;
    }

    private Optional<Figure> fan(String element, String quantity) {
        return simulation
                .spread()
                .find(element + "." + quantity)
                .map(band -> Bands.of(band, horizon, "path"))
                .map(bands -> new Bands(
                        element + ": " + quantity + " over the paths", bands.up(), bands.dates(), bands.percentiles()));
    }

    private Figure distribution() {
        double[] sorted = Arrays.stream(simulation.benefits()).sorted().toArray();
        return new Curves(
                "How the net benefit is distributed",
                "Net benefit (" + currency + ")",
                "Paths that earn no more (%)",
                List.of(new Curves.Line(
                        "Net benefit",
                        sorted,
                        IntStream.rangeClosed(1, sorted.length)
                                .mapToDouble(i -> 100.0 * i / sorted.length)
                                .toArray())));
    }
}
