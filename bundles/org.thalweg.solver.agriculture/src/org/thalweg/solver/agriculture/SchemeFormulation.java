package org.thalweg.solver.agriculture;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Series;
import org.thalweg.model.agriculture.AgriculturePackage.Literals;
import org.thalweg.model.agriculture.Allotment;
import org.thalweg.model.agriculture.CropCalendar;
import org.thalweg.model.agriculture.Scheme;
import org.thalweg.model.derived.CropSeason;
import org.thalweg.model.derived.Service;
import org.thalweg.model.derived.StepPart;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Inputs;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Prospects;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Sowing;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;
import org.thalweg.solver.water.Supply;

/**
 * SHOM Eq. 4, 5 and 12: {@code delivery = Σ need · area / efficiency}, {@code benefit = Σ value · need · area} and {@code
 * Σ area ≤ land}, with one area for each crop and season. A step that a season covers in part counts in part.
 */
public final class SchemeFormulation {
    private final Scheme scheme;
    private final Build build;
    private final Sum[] landUsed;
    private final Sum[] wanted;
    private final Map<StepPart, Sum> standing = new HashMap<>();
    private final Set<StepPart> sowings = new HashSet<>();

    private SchemeFormulation(Scheme scheme, Build build) {
        this.scheme = scheme;
        this.build = build;
        landUsed = Sum.array(build.steps());
        wanted = Sum.array(build.steps());
    }

    public static void add(Scheme scheme, Build build) {
        SchemeFormulation formulation = new SchemeFormulation(scheme, build);
        scheme.getGrows().forEach(allotment -> formulation.water(allotment, formulation.sow(allotment)));
        formulation.deliver();
        formulation.shareLand();
    }

    /** Returns the area that stands in each part of a step. */
    private Map<StepPart, Sum> sow(Allotment allotment) {
        String crop = allotment.getName();
        Service service = build.service(scheme);
        double[] most = build.inputs().means(allotment.getMaxArea(), Inputs.NO_LIMIT);
        double[] least = build.inputs().means(allotment.getMinArea(), 0);
        Family family = build.byStep(scheme, crop + ".area", Commodity.LAND).does(Action.SOW, crop);
        Family cap = family.limits(allotment, Literals.ALLOTMENT__MAX_AREA, "greatest " + crop + " area");
        Requirement floor = Requirement.of(
                family.limits(allotment, Literals.ALLOTMENT__MIN_AREA, "least " + crop + " area"),
                Literals.ALLOTMENT__MIN_AREA_PENALTY,
                "minAreaShortfall",
                build);
        Horizon horizon = build.horizon();
        Map<StepPart, Sum> areas = new LinkedHashMap<>();
        Limit[] capped = Limit.array(build.steps());
        for (CropSeason season : CropSeason.of(allotment.getCalendar(), horizon)) {
            int step = season.first().step();
            int whole = season.first().wholeStep(horizon);
            if (service.in(whole) && service.in(season.last().step())) {
                sowings.add(season.first());
                Sum area = family.column(step);
                int limited = limitStep(season.first());
                capped[limited] = cap.atMost(limited, area, most[whole]);
                floor.atLeast(limited, area, least[whole]);
                for (StepPart part : season.parts()) {
                    area = part.step() == step ? area : carriedOn(family, part.step(), area);
                    step = part.step();
                    areas.put(part, area);
                }
            }
        }
        if (allotment.getMaxArea() != null) {
            build.reports()
                    .addLimit(
                            scheme, crop, "areaValue", Reports.of(capped), Literals.ALLOTMENT__MAX_AREA, t -> most[t]);
        }
        return areas;
    }

    /** A project serves by whole steps, so its choice is read where the month has one. */
    private int limitStep(StepPart part) {
        Prospects prospects = build.prospects();
        int whole = part.wholeStep(build.horizon());
        return prospects.isOpen(scheme) || prospects.mostAdded(scheme, whole) > 0 ? whole : part.step();
    }

    /** An analysis that decides step by step needs a column in each, and a way to give up what it cannot water. */
    private Sum carriedOn(Family family, int step, Sum before) {
        if (!build.isRelaxed()) {
            return before;
        }
        Sum area = family.column(step);
        Sum failed = Sowing.of(build).failure(build.byStep(scheme, family.role() + ".failure", Commodity.LAND), step);
        family.equal(step, area.times(1).add(failed, 1).add(before, -1), 0);
        return area;
    }

    private void water(Allotment allotment, Map<StepPart, Sum> areas) {
        CropCalendar calendar = allotment.getCalendar();
        ToDoubleFunction<StepPart> need = means(calendar.getNeed());
        ToDoubleFunction<StepPart> value = means(Objects.requireNonNullElse(allotment.getValue(), calendar.getValue()));
        Sum[] meanArea = Sum.array(build.steps());
        Sum[] used = Sum.array(build.steps());
        areas.forEach((part, area) -> {
            int t = part.step();
            Sum volume = area.times(
                    need.applyAsDouble(part) * part.share() * build.horizon().seconds(t));
            standing.computeIfAbsent(part, key -> new Sum()).add(area, 1);
            meanArea[t].add(area, part.share());
            landUsed[t].add(area, part.share());
            used[t].add(volume, 1);
            wanted[t].add(volume, 1 / calendar.getEfficiency().inSi());
            build.ledger().earn(scheme, Account.IRRIGATION_BENEFIT, t, volume, value.applyAsDouble(part));
        });
        build.reports().add(scheme, allotment.getName(), "area", Reports.of(meanArea));
        build.reports().add(scheme, allotment.getName(), "waterUsed", Reports.of(used));
    }

    private ToDoubleFunction<StepPart> means(Series series) {
        double[] first = build.study().sampler().meansInMonth(series, false);
        double[] second = build.study().sampler().meansInMonth(series, true);
        return part -> (part.second() ? second : first)[part.step()];
    }

    private void deliver() {
        Supply supply = new Supply(scheme, Account.IRRIGATION_COST, build);
        double[] returnShare = build.inputs().means(scheme.getReturnFlow());
        Family family = build.byStep(scheme, "need", Commodity.WATER);
        for (int t = 0; t < wanted.length; t++) {
            if (wanted[t].size() > 0) {
                family.equal(
                        t, supply.deliver("crops", t, returnShare[t]).times(1).add(wanted[t], -1), 0);
            }
        }
    }

    /** Land can only run short where something is sown, or where there is less of it than before. */
    private void shareLand() {
        double[] land = build.inputs().means(scheme.getLand());
        Family family = build.byStep(scheme, "land", Commodity.LAND).limits(Literals.SCHEME__LAND, "land");
        Prospects prospects = build.prospects();
        Limit[] full = Limit.array(build.steps());
        double before = 0;
        for (StepPart part : StepPart.of(build.horizon())) {
            int whole = part.wholeStep(build.horizon());
            boolean shrinks = land[whole] < before * (1 - 1e-12);
            before = land[whole];
            Sum area = standing.get(part);
            if (area != null
                    && (sowings.contains(part)
                            || shrinks
                            || prospects.isOpen(scheme)
                            || prospects.mostAdded(scheme, whole) > 0)) {
                int t = limitStep(part);
                Limit earlier = full[t];
                Limit limit = family.atMost(t, prospects.beyondAdded(area, scheme, t, 1), land[whole]);
                full[t] = solved -> earlier.worth(solved) + limit.worth(solved);
            }
        }
        build.reports().add(scheme, "landUsed", Reports.of(landUsed));
        build.reports().addLimit(scheme, "", "landValue", Reports.of(full), Literals.SCHEME__LAND, t -> land[t]);
    }
}
