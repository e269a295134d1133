package org.thalweg.report.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.thalweg.analysis.compare.Digest;
import org.thalweg.analysis.compare.Indicator;
import org.thalweg.analysis.compare.Indicators;
import org.thalweg.analysis.compare.Performance;
import org.thalweg.analysis.compare.Welfare;
import org.thalweg.data.Numbers;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.edition.PreferredUnits;
import org.thalweg.data.units.Unit;
import org.thalweg.model.basin.Element;
import org.thalweg.model.energy.Hydropower;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.water.Store;
import org.thalweg.report.Summary;
import org.thalweg.report.drawing.Chart;
import org.thalweg.report.run.Timeline;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Steps;
import org.thalweg.report.show.Table;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/** One optimum: who gains, what is made, who goes short and what binds. */
public final class RunPresenter {
    static final String DOUBTS = "Broken requirements and waste";

    private static final int MOST_LISTED = 10;
    private static final int MOST_DEMANDS_OF_A_KIND = 4;
    private static final int MOST_CHARTS_OF_A_KIND = 2;

    private final Results results;
    private final Case study;
    private final Digest digest;
    private final Basis basis;

    private RunPresenter(Results results) {
        this.results = results;
        study = results.study();
        digest = Digest.of(results);
        basis = Basis.of(List.of(study));
    }

    public static Presentation of(Results results) {
        return new RunPresenter(results).present();
    }

    /** A sentence, if the shares miss the objective by more than rounding. */
    static Optional<String> unassigned(Digest digest, String currency) {
        double gap = digest.objective() - digest.welfare().total();
        double size = digest.welfare().shares().stream()
                .mapToDouble(share -> Math.abs(share.amount()))
                .sum();
        return Math.abs(gap) > 1e-6 * (1 + size)
                ? Optional.of(
                        Numbers.money(gap, currency) + " of the net benefit falls to none of the shares of welfare.")
                : Optional.empty();
    }

    private Presentation present() {
        List<Map.Entry<String, Performance>> demands = digest.demands().stream()
                .sorted(Comparator.comparingDouble(Performance::supplied))
                .map(met -> Map.entry("", met))
                .toList();
        List<Map.Entry<String, Performance>> failing =
                demands.stream().filter(row -> row.getValue().reliability() < 1).toList();
        List<String> sentences = new ArrayList<>(List.of("The net benefit is " + basis.text(digest.objective()) + "."));
        if (!demands.isEmpty()) {
            sentences.add(
                    failing.isEmpty()
                            ? "Every demand is met in full."
                            : "There are shortages in " + failing.size() + " of "
                                    + Numbers.count(demands.size(), "demand") + ".");
        }
        results.bottlenecks().stream()
                .findFirst()
                .ifPresent(limit -> sentences.add("The tightest limit is " + limit.name() + ": easing it by 1 "
                        + limit.unit().symbol() + " would gain " + Numbers.money(limit.worth(), study.currency())
                        + " over the horizon."));
        unassigned(digest, study.currency()).ifPresent(sentences::add);
        Map<String, Integer> listed = new HashMap<>();
        List<Table> tables = List.of(
                welfare("Welfare by sector", "Sector", share -> share.sector().toString()),
                welfare("Welfare by region", "Region", share -> Basis.region(share.region())),
                indicators("Indicators", Indicators.Level.BASIN),
                Demands.table(
                        "Demands that go shortest",
                        failing.stream()
                                .filter(row -> listed.merge(row.getValue().commodity(), 1, Integer::sum)
                                        <= MOST_DEMANDS_OF_A_KIND)
                                .toList()),
                new Table(
                        DOUBTS,
                        List.of(Column.of("Finding")),
                        digest.doubts().stream()
                                .map(doubt -> Cell.row(doubt.sentence()))
                                .toList()),
                bottlenecks("Tightest limits", MOST_LISTED),
                indicators("Indicators by region", Indicators.Level.REGION).asDetail(),
                indicators("Indicators by element", Indicators.Level.ELEMENT).asDetail(),
                Demands.table("All demands", demands).asDetail(),
                bottlenecks("All limits that bind", results.bottlenecks().size() > MOST_LISTED ? Integer.MAX_VALUE : 0)
                        .asDetail());
        List<Figure> figures = new ArrayList<>();
        if (study.horizon().steps() > 1) {
            chart(figures, Store.class, "storage", "Storage in ");
            chart(figures, Element.class, "waterValue", "Water value at ");
            chart(figures, Hydropower.class, "output", "Output of ");
            chart(figures, PowerMarket.class, "price", "Power price in ");
        }
        return new Presentation(Summary.title(study), sentences, tables, figures).local(results.isLocal());
    }

    private Table welfare(String title, String heading, Function<Welfare.Share, String> key) {
        Welfare welfare = digest.welfare();
        List<Welfare.Kind> kinds = welfare.shares().stream()
                .map(Welfare.Share::kind)
                .distinct()
                .sorted()
                .toList();
        List<Column> columns = new ArrayList<>(List.of(Column.of(heading)));
        kinds.forEach(kind -> columns.add(Column.money(
                kind.toString().substring(0, 1).toUpperCase(Locale.ROOT)
                        + kind.toString().substring(1),
                basis.unit())));
        columns.add(Column.money("Together", basis.unit()));
        List<List<Cell>> rows = new ArrayList<>();
        for (String name : welfare.shares().stream().map(key).distinct().toList()) {
            Predicate<Welfare.Share> here = share -> key.apply(share).equals(name);
            List<Object> row = new ArrayList<>(List.of(name));
            kinds.forEach(kind -> row.add(welfare.sum(here.and(share -> share.kind() == kind)) / basis.years()));
            row.add(welfare.sum(here) / basis.years());
            rows.add(Cell.row(row.toArray()));
        }
        boolean noRegions = rows.size() == 1 && rows.get(0).get(0).equals(Cell.of(Basis.region("")));
        return new Table(title, columns, noRegions ? List.of() : rows);
    }

    private Table indicators(String title, Indicators.Level level) {
        int skipped = level == Indicators.Level.BASIN ? 1 : 0;
        List<Column> columns = List.of(
                Column.of(level == Indicators.Level.REGION ? "Region" : "Element"),
                Column.of("Indicator"),
                Column.of("Value"),
                Column.of("Unit"));
        return new Table(
                title,
                columns.subList(skipped, columns.size()),
                digest.indicators().values().entrySet().stream()
                        .filter(entry -> entry.getKey().level() == level && entry.getValue() != 0)
                        .map(entry -> {
                            Indicator indicator = entry.getKey().indicator();
                            PreferredUnits.Conversion unit = preferred(indicator.unit());
                            return Cell.row(
                                    entry.getKey().subject(),
                                    indicator.title(),
                                    entry.getValue() * unit.factor(),
                                    unit.symbol());
                        })
                        .map(row -> row.subList(skipped, row.size()))
                        .toList());
    }

    private Table bottlenecks(String title, int most) {
        return new Table(
                        title,
                        List.of(
                                Column.of("Limit"),
                                Column.of("Eased by"),
                                Column.of("Gain", study.currency()),
                                Column.money("Rent", study.currency()),
                                Column.of("Binds", "% of the time")),
                        results.bottlenecks().stream()
                                .limit(most)
                                .map(limit -> Cell.row(
                                        limit.name(),
                                        "1 " + limit.unit().symbol(),
                                        limit.worth(),
                                        limit.rent(),
                                        100.0 * limit.binding() / limit.periods()))
                                .toList())
                .noted("Gains are over the whole horizon. The rent is the gain times the whole limit.");
    }

    private PreferredUnits.Conversion preferred(Unit unit) {
        return Edition.current().units().from(unit.symbolIn(study.currency()));
    }

    /** The elements with the greatest means. */
    private void chart(List<Figure> figures, Class<? extends Element> kind, String quantity, String words) {
        List<String> dates = Timeline.of(study.horizon()).dates();
        results.all()
                .filter(series -> kind.isInstance(series.element())
                        && series.info().name().equals(quantity))
                .map(series -> Map.entry(series, results.mean(series)))
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<ResultSeries, Double>comparingByValue().reversed())
                .limit(MOST_CHARTS_OF_A_KIND)
                .map(Map.Entry::getKey)
                .forEach(series -> {
                    PreferredUnits.Conversion unit = preferred(series.info().unit());
                    figures.add(new Steps(
                            words + series.element().getName() + " (" + unit.symbol() + ")",
                            Chart.even(dates, unit.of(results.inTime(series)), unit.symbol(), -1)));
                });
    }
}
