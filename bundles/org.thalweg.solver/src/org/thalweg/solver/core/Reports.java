package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Origin;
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

    /** A result that is linear in the columns, so that a rule or an objective can hold it. */
    private record Linear(Sum[] amounts, Reading exact) implements Reading {
        @Override
        public double at(Solved solved, int index) {
            return exact.at(solved, index);
        }
    }

    /** A result whose reading is neither a rate's amount nor discounted. */
    private record Plain(Reading reading) implements Reading {
        @Override
        public double at(Solved solved, int index) {
            return reading.at(solved, index);
        }
    }

    private record Report(Element element, String item, ResultInfo info, Reading reading) {}

    private record Rated(Report report, EAttribute property, IntToDoubleFunction size) {}

    private final Function<ResultInfo.Resolution, Clock> clocks;
    private final Map<String, Balance> prices = new LinkedHashMap<>();
    private final List<Report> reports = new ArrayList<>();
    private final List<Rated> limits = new ArrayList<>();
    private final List<Function<Solved, Bottleneck>> ownLimits = new ArrayList<>();
    private final Map<Element, List<Report>> byElement = new HashMap<>();

    Reports(Function<ResultInfo.Resolution, Clock> clocks) {
        this.clocks = clocks;
    }

    public static Reading of(Sum[] amounts) {
        return of(amounts, (solved, index) -> solved.value(amounts[index]));
    }

    /** For columns that may exceed what they stand for, where that costs nothing. */
    public static Reading of(Sum[] amounts, Reading exact) {
        return new Linear(amounts, exact);
    }

    /** Amounts that no decision changes. */
    public static Reading of(double[] amounts) {
        return of(Arrays.stream(amounts).mapToObj(Sum::constant).toArray(Sum[]::new));
    }

    public static Reading of(Limit[] limits) {
        return (solved, index) -> limits[index].worth(solved);
    }

    public void add(Element element, String quantity, Reading reading) {
        add(element, "", quantity, reading);
    }

    public void add(Element element, String item, String quantity, Reading reading) {
        ResultInfo info = ResultInfo.of(element.eClass()).get(quantity);
        add(new Report(element, item, Objects.requireNonNull(info, quantity), reading));
    }

    private void add(Report report) {
        reports.add(report);
        byElement
                .computeIfAbsent(report.element(), element -> new ArrayList<>())
                .add(report);
    }

    /** A result whose unit and resolution depend on the element. The reading gives it as it is shown, but in SI units. */
    public void addAs(Element element, String quantity, Unit unit, ResultInfo.Resolution resolution, Reading reading) {
        String description = Objects.requireNonNull(
                        ResultInfo.of(element.eClass()).get(quantity))
                .description();
        add(new Report(element, "", new ResultInfo(quantity, unit, resolution, "", description), new Plain(reading)));
    }

    public void addBottleneck(Function<Solved, Bottleneck> limit) {
        ownLimits.add(limit);
    }

    /**
     * A result's SI amounts by period: one array for the item or, if that is empty, for each item. There is none if the
     * element lacks the result, as a rainfed zone lacks a withdrawal.
     *
     * @throws BadInput if the result is not linear in the columns
     */
    public List<Sum[]> linear(Element element, String item, String quantity) {
        List<Sum[]> found = new ArrayList<>();
        for (Report report : byElement.getOrDefault(element, List.of())) {
            if (report.info().name().equals(quantity) && (item.isEmpty() || item.equals(report.item()))) {
                if (!(report.reading() instanceof Linear linear)) {
                    throw new BadInput(
                            Code.WRONG_VALUE,
                            Origin.of(element).place(),
                            ResultSeries.name(element, item, quantity)
                                    + " is no linear function of the decisions, so no sum can hold it",
                            "write the sum with the flows, storages or outputs that it follows from");
                }
                found.add(linear.amounts());
            }
        }
        return found;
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
            boolean plain = report.reading() instanceof Plain;
            boolean isRate = !plain && info.isRate();
            boolean discounted = !plain && info.unit().dimension().money() != 0;
            Clock clock = clocks.apply(info.resolution());
            double[] values = new double[clock.periods()];
            for (int i = 0; i < values.length; i++) {
                values[i] = report.reading().at(solved, i)
                        / info.unit().inSi()
                        / (isRate ? clock.seconds(i) : 1)
                        / (discounted ? clock.discount(i) : 1);
            }
            // An emptied reservoir would otherwise hold a droplet, or less than nothing.
            double dust = 1e-13
                    * Arrays.stream(values)
                            .map(Math::abs)
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0);
            Arrays.setAll(values, i -> Math.abs(values[i]) < dust ? 0 : values[i]);
            series.add(new ResultSeries(report.element(), report.item(), info, values));
        }
        return series;
    }

    List<Bottleneck> bottlenecks(Solved solved) {
        return Stream.concat(
                        limits.stream().map(limit -> rate(limit, solved)),
                        ownLimits.stream().map(limit -> limit.apply(solved)))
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
