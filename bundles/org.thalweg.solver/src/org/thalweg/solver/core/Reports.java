package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Unit;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.solver.results.Bottleneck;
import org.thalweg.solver.results.ResultSeries;

/**
 * How each result is read off the optimum. Readings are in SI amounts per period and discounted money; here, and only
 * here, they become the rates, undiscounted prices and units that the metamodel declares.
 */
public final class Reports {
    /** One value for each step, slot or year. */
    @FunctionalInterface
    public interface Reading {
        double at(Solved solved, int index);
    }

    private record Report(Element element, String item, ResultInfo info, Reading reading) {}

    private record Rated(Report report, EAttribute property, IntToDoubleFunction size) {}

    private final Function<ResultInfo.Resolution, Clock> clocks;
    private final Map<String, Balance> prices = new LinkedHashMap<>();
    private final List<Report> reports = new ArrayList<>();
    private final List<Rated> limits = new ArrayList<>();

    Reports(Function<ResultInfo.Resolution, Clock> clocks) {
        this.clocks = clocks;
    }

    public static Reading of(Sum[] amounts) {
        return (solved, index) -> solved.value(amounts[index]);
    }

    public static Reading of(Limit[] limits) {
        return (solved, index) -> limits[index].worth(solved);
    }

    public void add(Element element, String quantity, Reading reading) {
        add(element, "", quantity, reading);
    }

    public void add(Element element, String item, String quantity, Reading reading) {
        ResultInfo info = ResultInfo.of(element.eClass()).get(quantity);
        reports.add(new Report(element, item, Objects.requireNonNull(info, quantity), reading));
    }

    /** Reports the price at a balance, which can then be explained. */
    public void addPrice(Element element, String item, String quantity, Balance balance) {
        add(element, item, quantity, balance::price);
        prices.put(ResultSeries.name(element, item, quantity), balance);
    }

    /** The balance of each price, by the name of its result. */
    public Map<String, Balance> prices() {
        return Collections.unmodifiableMap(prices);
    }

    /** Reports the worth of a limit, and lists it among the bottlenecks if it binds; {@code size} is the property's. */
    public void addLimit(
            Element element,
            String item,
            String quantity,
            Reading worth,
            EAttribute property,
            IntToDoubleFunction size) {
        add(element, item, quantity, worth);
        rateLast(property, size);
    }

    /** Lists the result that was added last among the bottlenecks, as the worth of that property. */
    public void rateLast(EAttribute property, IntToDoubleFunction size) {
        limits.add(new Rated(reports.get(reports.size() - 1), property, size));
    }

    /** The names of all results, which are known before the solve. */
    public List<String> names() {
        return reports.stream()
                .map(report -> ResultSeries.name(
                        report.element(), report.item(), report.info().name()))
                .toList();
    }

    List<ResultSeries> series(Solved solved) {
        List<ResultSeries> series = new ArrayList<>();
        for (Report report : reports) {
            ResultInfo info = report.info();
            Dimension dimension = info.unit().dimension();
            boolean isRate = info.resolution() != ResultInfo.Resolution.YEAR
                    && (dimension.equals(Dimension.FLOW) || dimension.equals(Dimension.POWER));
            Clock clock = clocks.apply(info.resolution());
            double[] values = new double[clock.periods()];
            for (int i = 0; i < values.length; i++) {
                values[i] = report.reading().at(solved, i)
                        / info.unit().inSi()
                        / (isRate ? clock.seconds(i) : 1)
                        / (dimension.money() == 0 ? 1 : clock.discount(i));
            }
            series.add(new ResultSeries(report.element(), report.item(), info, values));
        }
        return series;
    }

    List<Bottleneck> bottlenecks(Solved solved) {
        return limits.stream()
                .map(limit -> rate(limit, solved))
                .filter(found -> found.binding() > 0)
                .toList();
    }

    private Bottleneck rate(Rated limit, Solved solved) {
        Report report = limit.report();
        Unit unit = PropertyInfo.of(limit.property()).unit().orElseThrow();
        // A limit on a rate, such as m3/s, is eased for as long as each period lasts.
        boolean onRate =
                report.info().unit().dimension().times(unit.dimension()).time() != 0;
        Clock clock = clocks.apply(report.info().resolution());
        double worth = 0;
        double rent = 0;
        int binding = 0;
        for (int i = 0; i < clock.periods(); i++) {
            double gain = report.reading().at(solved, i) * (onRate ? clock.seconds(i) : 1);
            if (gain > 0) {
                worth += gain * clock.size(unit, i);
                rent += gain * limit.size().applyAsDouble(i);
                binding++;
            }
        }
        return new Bottleneck(
                report.element(),
                report.item(),
                limit.property().getName(),
                unit,
                worth,
                rent,
                binding,
                clock.periods(),
                report.info().resolution() == ResultInfo.Resolution.YEAR);
    }
}
