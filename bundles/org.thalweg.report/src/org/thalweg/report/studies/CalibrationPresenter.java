package org.thalweg.report.studies;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.thalweg.analysis.calibration.Calibration;
import org.thalweg.analysis.calibration.WaterDemand;
import org.thalweg.data.Numbers;
import org.thalweg.report.Summary;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Curves;
import org.thalweg.report.show.Figure;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.validation.Case;

/** How well calibrated zones return their base year, and what they would pay for water. */
public final class CalibrationPresenter {
    /** The monthly chart leaves out values above so many times that at this share of the demand. */
    private static final double STEEP = 1.5;

    private static final double FIRST_WATER = 0.1;

    private final Calibration calibration;
    private final Case study;

    private CalibrationPresenter(Calibration calibration) {
        this.calibration = calibration;
        study = calibration.check().study();
    }

    public static Presentation of(Calibration calibration) {
        return new CalibrationPresenter(calibration).present();
    }

    private Presentation present() {
        List<String> sentences = new ArrayList<>(List.of(verdict()));
        List<Table> tables = new ArrayList<>(List.of(crops()));
        List<Figure> figures = new ArrayList<>();
        for (WaterDemand demand : calibration.demands()) {
            sentences.add(summary(demand, study.currency()));
            if (calibration.watered(demand) < 0.99) {
                sentences.add("In the base year " + demand.zone() + " gets only "
                        + Numbers.readable(100 * calibration.watered(demand))
                        + " % of that, and its costs are fitted to this scarcity. If its yields were observed with"
                        + " enough water, calibrate on another year or scenario.");
            }
            tables.addAll(List.of(months(demand), season(demand)));
            figures.addAll(List.of(seasonal(demand), monthly(demand, study)));
        }
        return new Presentation("Calibration: " + Summary.title(study), sentences, tables, figures)
                .local(calibration.check().isLocal());
    }

    private String verdict() {
        double miss = 100 * calibration.greatestDeviation();
        if (!calibration.reproduces()) {
            return "The calibrated model misses an observed area by " + Numbers.readable(miss)
                    + " %. Look for a scenario that sets the fitted costs, or for areas that the field types cannot give.";
        }
        return "With no bound at the observed areas, the calibrated model returns them in " + study.horizon()
                + (miss < 0.001 ? " to within 0.001" : " to within " + Numbers.significant(miss, 2)) + " %.";
    }

    private static String summary(WaterDemand demand, String currency) {
        List<WaterDemand.Point> points = demand.points();
        return demand.zone() + " wants " + Numbers.readable(demand.whole() / 1e6) + " Mm3 a season, which earn it "
                + Numbers.money(points.get(points.size() - 1).benefit(), currency) + ". It would pay "
                + Numbers.readable(points.get(0).value()) + " " + currency + "/m3 for the first, and "
                + Numbers.readable(demand.curve().at(0.5)) + " " + currency + "/m3 when it has half.";
    }

    private Table crops() {
        String perHectare = study.currency() + "/ha";
        return new Table(
                        "Fitted costs",
                        List.of(
                                Column.of("Zone"),
                                Column.of("Culture"),
                                Column.of("Observed", "ha"),
                                Column.of("Sown", "ha"),
                                Column.of("unobservedCost", perHectare),
                                Column.of("costRise", perHectare),
                                Column.of("Supply elasticity")),
                        calibration.crops().stream()
                                .map(crop -> Cell.row(
                                        crop.zone(),
                                        crop.culture(),
                                        crop.observed(),
                                        calibration.sown(crop),
                                        crop.unobservedCost(),
                                        crop.costRise(),
                                        crop.supplyElasticity()))
                                .toList())
                .noted("The elasticity holds at the same rent of land and water.");
    }

    private Table season(WaterDemand demand) {
        return new Table(
                        "Seasonal demand for water of " + demand.zone(),
                        List.of(
                                Column.of("Water", "Mm3"),
                                Column.of("Marginal value", study.currency() + "/m3"),
                                Column.money("Benefit", study.currency())),
                        demand.points().stream()
                                .map(point -> Cell.row(point.water() / 1e6, point.value(), point.benefit()))
                                .toList())
                .asDetail();
    }

    private Table months(WaterDemand demand) {
        return new Table(
                        "Demand by month of " + demand.zone(),
                        List.of(Column.of("Month"), Column.of("Share", "%"), Column.of("Demand", "Mm3")),
                        irrigated(demand, study).stream()
                                .map(month -> Cell.row(
                                        name(month),
                                        100 * demand.shares()[month.ordinal()],
                                        demand.shares()[month.ordinal()] * demand.whole() / 1e6))
                                .toList())
                .noted("At any marginal value, a month takes its share of the season's water.");
    }

    /** In the order of the planning year. */
    private static List<Month> irrigated(WaterDemand demand, Case study) {
        return IntStream.range(0, 12)
                .mapToObj(Month.of(study.horizon().rules().firstMonth())::plus)
                .filter(month -> demand.shares()[month.ordinal()] > 0)
                .toList();
    }

    private static String name(Month month) {
        return month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }

    private Figure seasonal(WaterDemand demand) {
        return new Curves(
                "What " + demand.zone() + " would pay for water in a season",
                "Water (Mm3)",
                "Marginal value (" + study.currency() + "/m3)",
                List.of(line(demand.zone(), demand.points(), 1)));
    }

    /** A small area of a dear crop pays so much for the first water that the months' curves would lie flat below it. */
    public static Figure monthly(WaterDemand demand, Case study) {
        double ceiling = STEEP * demand.curve().at(FIRST_WATER);
        List<WaterDemand.Point> shown = demand.points().stream()
                .filter(point -> ceiling <= 0 || point.value() <= ceiling)
                .toList();
        return new Curves(
                "What " + demand.zone() + " would pay for water in each month"
                        + (shown.size() < demand.points().size()
                                ? ", after the first "
                                        + Numbers.significant(100 * shown.get(0).water() / demand.whole(), 2) + " %"
                                : ""),
                "Water (Mm3)",
                "Marginal value (" + study.currency() + "/m3)",
                irrigated(demand, study).stream()
                        .map(month -> line(name(month), shown, demand.shares()[month.ordinal()]))
                        .toList());
    }

    private static Curves.Line line(String name, List<WaterDemand.Point> points, double share) {
        return new Curves.Line(
                name,
                points.stream()
                        .mapToDouble(point -> share * point.water() / 1e6)
                        .toArray(),
                points.stream().mapToDouble(WaterDemand.Point::value).toArray());
    }
}
