package org.thalweg.solver.core;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Unit;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.solver.results.Bottleneck;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Segments;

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

    private final Horizon horizon;
    private final Segments segments;
    private final Discount discount;
    private final List<Report> reports = new ArrayList<>();
    private final List<Rated> limits = new ArrayList<>();

    Reports(Horizon horizon, Segments segments, Discount discount) {
        this.horizon = horizon;
        this.segments = segments;
        this.discount = discount;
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

    /** Reports the worth of a limit, and lists it among the bottlenecks if it binds; {@code size} is the property's. */
    public void addLimit(
            Element element,
            String item,
            String quantity,
            Reading worth,
            EAttribute property,
            IntToDoubleFunction size) {
        add(element, item, quantity, worth);
        limits.add(new Rated(reports.get(reports.size() - 1), property, size));
    }

    /** The names of all results, which are known before the solve. */
    public List<String> names() {
        return reports.stream()
                .map(report -> new ResultSeries(report.element(), report.item(), report.info(), new double[0]).name())
                .toList();
    }

    List<ResultSeries> series(Solved solved) {
        List<ResultSeries> series = new ArrayList<>();
        for (Report report : reports) {
            ResultInfo info = report.info();
            Dimension dimension = info.unit().dimension();
            boolean isRate = info.resolution() != ResultInfo.Resolution.YEAR
                    && (dimension.equals(Dimension.FLOW) || dimension.equals(Dimension.POWER));
            double[] values = new double[periods(info)];
            for (int i = 0; i < values.length; i++) {
                values[i] = report.reading().at(solved, i)
                        / info.unit().inSi()
                        / (isRate ? seconds(info, i) : 1)
                        / (dimension.money() == 0 ? 1 : discount(info, i));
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
        double worth = 0;
        double rent = 0;
        int binding = 0;
        for (int i = 0; i < periods(report.info()); i++) {
            double gain = report.reading().at(solved, i) * (onRate ? seconds(report.info(), i) : 1);
            if (gain > 0) {
                LocalDateTime when = horizon.startOf(firstStep(report.info(), i));
                worth += gain
                        * unit.inSi(
                                horizon.rules().secondsInMonthOf(when),
                                horizon.rules().secondsInYearOf(when));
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
                periods(report.info()),
                report.info().resolution() == ResultInfo.Resolution.YEAR);
    }

    private int periods(ResultInfo info) {
        return switch (info.resolution()) {
            case STEP -> horizon.steps();
            case SEGMENT -> segments.slots();
            case YEAR -> horizon.years();
        };
    }

    private int firstStep(ResultInfo info, int index) {
        return switch (info.resolution()) {
            case STEP -> index;
            case SEGMENT -> segments.stepOf(index);
            case YEAR -> horizon.firstStepOf(index);
        };
    }

    private double seconds(ResultInfo info, int index) {
        return switch (info.resolution()) {
            case STEP -> horizon.seconds(index);
            case SEGMENT -> segments.seconds(index);
            case YEAR -> horizon.sumOver(index, horizon::seconds);
        };
    }

    private double discount(ResultInfo info, int index) {
        return info.resolution() == ResultInfo.Resolution.YEAR
                ? discount.ofYear(index)
                : discount.ofStep(firstStep(info, index));
    }
}
