package org.thalweg.validation;

import java.time.YearMonth;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Elastic;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.Weather;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.environment.Ecosystem;
import org.thalweg.model.water.Lake;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.WaterPackage;

/** No table is used far beyond its first or its last point, where its values are only a guess. */
final class CurveRanges implements Rule {
    /** How far beyond an end a table may be used, as a share of its length. */
    private static final double MARGIN = 0.25;

    /** The same for what projects add, which no survey has measured yet. */
    private static final double PLANNED_MARGIN = 0.5;

    /** A lake's balance takes no account of what is withdrawn above it. */
    private static final double LAKE_MARGIN = 1;

    /** A wetland may well be content with a small part of its river. */
    private static final double RIVER_MARGIN = 20;

    /** A table of a block. Its arguments are in SI units. */
    private record Table(Part part, EAttribute property, Curve curve, Findings findings) {
        static Optional<Table> of(Part part, EAttribute property, Findings findings) {
            return part.eGet(property) instanceof Curve curve
                            && curve.arguments().size() > 1
                            && !findings.doubts().about(part)
                    ? Optional.of(new Table(part, property, curve, findings))
                    : Optional.empty();
        }

        double first() {
            return curve.arguments().get(0) * curve.argumentUnit().inSi();
        }

        double length() {
            return curve.lastArgumentInSi() - first();
        }

        /** An argument that cannot be told passes. */
        private boolean isWithin(double argument, double margin) {
            return !(argument < first() - margin * length() || argument > curve.lastArgumentInSi() + margin * length());
        }

        /** Reports the argument if it lies beyond an end by more than the margin, and says whether it does. */
        boolean misses(double argument, double margin, String what, String outcome) {
            if (isWithin(argument, margin)) {
                return false;
            }
            boolean below = argument < first();
            findings.report(
                    Code.SHORT_CURVE,
                    part,
                    property,
                    Parts.path(part, property)
                            + (below ? " begins at " + shown(first()) : " ends at " + shown(curve.lastArgumentInSi()))
                            + ", but " + what + " " + shown(argument) + ", " + outcome,
                    "check the unit before ->, or add points " + (below ? "down" : "up") + " to there");
            return true;
        }

        boolean isExtendedTo(double argument, double margin, String what) {
            if (isWithin(argument, margin)) {
                return false;
            }
            String value = Numbers.readable(curve.at(argument) / curve.unit().inSi());
            return misses(
                    argument,
                    margin,
                    what,
                    "where it is extended to " + value + " " + curve.unit().symbol());
        }

        private String shown(double argument) {
            Unit unit = curve.argumentUnit();
            return (Numbers.readable(argument / unit.inSi()) + " " + unit.symbol()).strip();
        }
    }

    @Override
    public void checkSeries(Case study, Findings findings) {
        Map<Asset, Double> added = CappedCapacities.mostAdded(study, findings);
        Map<Element, Double> flows =
                study.all(Lake.class).isEmpty() && study.all(Ecosystem.class).isEmpty()
                        ? Map.of()
                        : Turbines.meanFlows(study, findings.doubts());
        // All are gathered first, since one short table puts the others of its block in doubt.
        List<Table> tables = findings.parts().stream()
                .flatMap(part -> part.eClass().getEAllAttributes().stream()
                        .flatMap(property -> Table.of(part, property, findings).stream()))
                .toList();
        tables.forEach(table -> check(study, table, added, flows));
    }

    private static void check(Case study, Table table, Map<Asset, Double> added, Map<Element, Double> flows) {
        if (Kinds.isAdded(table.property.getEContainingClass())) {
            return;
        }
        if (table.part instanceof Reservoir dam && dam.isEnabled()) {
            checkDam(study, dam, table, added.getOrDefault(dam, 0.0));
        } else if (table.part instanceof Lake lake && lake.isEnabled()) {
            checkLake(study, lake, table, flows.getOrDefault(lake, Double.NaN));
        } else if (table.part instanceof Plant plant) {
            double least = plant.getMinOutputPenalty() == null ? Values.least(study, plant.getMinOutput()) : 0;
            double most = Values.peak(study, plant.getCapacity()) + Values.peak(study, plant.getMaxNewCapacity());
            checkBetween(table, least, most, most + added.getOrDefault(plant, 0.0), "the output can");
        } else if (table.part instanceof Ecosystem ecosystem) {
            checkBenefit(study, ecosystem, table, flows.getOrDefault(ecosystem.getAt(), Double.NaN));
        } else if (table.part instanceof FarmZone zone) {
            checkRain(study, zone, table);
        } else if (table.part instanceof Elastic) {
            if (table.curve.lastArgumentInSi() < 1) {
                table.misses(1, MARGIN, "the demand is", "and what lies beyond the end is never served");
            }
            table.misses(
                    Math.min(0, table.first()),
                    MARGIN,
                    "the supply can fall to",
                    "and the first value holds all the way");
        }
    }

    private static void checkDam(Case study, Reservoir dam, Table table, double added) {
        double start = study.isCyclic(dam) ? Double.NaN : Waterways.startsWith(dam);
        double least = dam.getMinStoragePenalty() == null ? Values.least(study, dam.getMinStorage()) : 0;
        double ceiling = dam.getMaxStorage() == null || dam.getMaxStoragePenalty() != null
                ? Double.POSITIVE_INFINITY
                : Math.max(Values.peak(study, dam.getMaxStorage()), Waterways.startsWith(dam));
        double capacity = Values.peak(study, dam.getCapacity());
        checkBetween(
                table,
                start < least ? start : least,
                Math.min(ceiling, capacity),
                Math.min(ceiling, capacity + added),
                "the storage can");
    }

    private static void checkBetween(Table table, double least, double most, double planned, String subject) {
        // An area that would be extended below zero is wrong at any distance.
        boolean negative = table.property == WaterPackage.Literals.OPEN_WATER__AREA
                && table.curve.at(least) < -1e-6 * table.curve.at(table.curve.lastArgumentInSi());
        if (!table.isExtendedTo(most, MARGIN, subject + " reach")
                && !table.isExtendedTo(planned, PLANNED_MARGIN, "with its projects " + subject + " reach")) {
            table.isExtendedTo(Math.min(least, table.first()), negative ? 0 : MARGIN, subject + " fall to");
        }
    }

    private static void checkLake(Case study, Lake lake, Table table, double flow) {
        if (!study.isCyclic(lake) && table.isExtendedTo(Waterways.startsWith(lake), MARGIN, "the storage starts at")) {
            return;
        }
        if (lake.getDrainage() != null) {
            // The exact solution of dV/dt = flow − rate · V at the end of the horizon.
            double rate = lake.getDrainage().inSi();
            double seconds = study.horizon().span() * Unit.MEAN_YEAR_SECONDS;
            double left = study.isCyclic(lake) ? 0 : Math.exp(-rate * seconds);
            double storage = flow / rate * (1 - left) + Waterways.startsWith(lake) * left;
            table.isExtendedTo(storage, LAKE_MARGIN, "its mean inflow and its drainage bring the storage to");
        }
    }

    private static void checkBenefit(Case study, Ecosystem ecosystem, Table table, double flow) {
        List<Double> values = table.curve.values();
        boolean level = values.get(values.size() - 1).equals(values.get(values.size() - 2));
        String held = "and the last value holds all the way";
        if (!level && ecosystem.getMaxFlow() != null) {
            if (ecosystem.getTerm().isEmpty()) {
                table.misses(ecosystem.getMaxFlow().inSi(), MARGIN, "its maxFlow is", held);
            }
        } else if (!level && flow > table.first()) {
            table.misses(flow, RIVER_MARGIN, "the river's mean flow is", held);
        }
        double least = ecosystem.getMinimumPenalty() == null ? Values.least(study, ecosystem.getMinimum()) : 0;
        if (values.get(0) != 0) {
            table.misses(
                    Math.min(least, table.first()),
                    MARGIN,
                    "the flow can fall to",
                    "and the first value holds all the way");
        }
    }

    private static void checkRain(Case study, FarmZone zone, Table table) {
        Horizon horizon = study.horizon();
        Findings.sample(study, Weather.rainfall(zone).orElse(null)).ifPresent(rates -> {
            DoubleSummaryStatistics months = IntStream.range(0, rates.length)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            t -> YearMonth.from(horizon.startOf(t)),
                            Collectors.averagingDouble(
                                    t -> rates[t] * horizon.rules().secondsInMonthOf(horizon.startOf(t)))))
                    .values()
                    .stream()
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
            if (!table.isExtendedTo(months.getMax(), MARGIN, "the wettest month brings")) {
                table.isExtendedTo(months.getMin(), MARGIN, "the driest month brings");
            }
        });
    }
}
