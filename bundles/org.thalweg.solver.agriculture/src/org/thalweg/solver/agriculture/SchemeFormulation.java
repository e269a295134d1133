package org.thalweg.solver.agriculture;

import java.util.BitSet;
import java.util.Objects;
import org.thalweg.model.agriculture.AgriculturePackage.Literals;
import org.thalweg.model.agriculture.Allotment;
import org.thalweg.model.agriculture.CropCalendar;
import org.thalweg.model.agriculture.Scheme;
import org.thalweg.model.derived.CropSeason;
import org.thalweg.model.derived.Service;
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
 * Σ area ≤ land}, with one area for each crop and season.
 */
public final class SchemeFormulation {
    private final Scheme scheme;
    private final Build build;
    private final Sum[] landUsed;
    private final Sum[] wanted;
    private final BitSet sowings = new BitSet();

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

    /** Returns the area that stands in each step. */
    private Sum[] sow(Allotment allotment) {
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
        Sum[] area = Sum.array(build.steps());
        Limit[] capped = Limit.array(build.steps());
        for (CropSeason season : CropSeason.of(allotment.getCalendar(), build.horizon())) {
            int first = season.first();
            if (service.in(first) && service.in(season.end() - 1)) {
                sowings.set(first);
                area[first] = family.column(first);
                capped[first] = cap.atMost(first, area[first], most[first]);
                floor.atLeast(first, area[first], least[first]);
                for (int t = first + 1; t < season.end(); t++) {
                    area[t] = carriedOn(family, t, area[t - 1]);
                }
            }
        }
        build.reports().add(scheme, crop, "area", Reports.of(area));
        if (allotment.getMaxArea() != null) {
            build.reports()
                    .addLimit(
                            scheme, crop, "areaValue", Reports.of(capped), Literals.ALLOTMENT__MAX_AREA, t -> most[t]);
        }
        return area;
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

    private void water(Allotment allotment, Sum[] area) {
        CropCalendar calendar = allotment.getCalendar();
        double[] need = build.inputs().totals(calendar.getNeed(), 0);
        double[] value = build.inputs().means(Objects.requireNonNullElse(allotment.getValue(), calendar.getValue()));
        Sum[] used = new Sum[build.steps()];
        for (int t = 0; t < used.length; t++) {
            used[t] = area[t].times(need[t]);
            landUsed[t].add(area[t], 1);
            wanted[t].add(used[t], 1 / calendar.getEfficiency().inSi());
            build.ledger().earn(scheme, Account.IRRIGATION_BENEFIT, t, used[t], value[t]);
        }
        build.reports().add(scheme, allotment.getName(), "waterUsed", Reports.of(used));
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
        for (int t = 0; t < land.length; t++) {
            boolean shrinks = t > 0 && land[t] < land[t - 1] * (1 - 1e-12);
            if (landUsed[t].size() > 0
                    && (sowings.get(t) || shrinks || prospects.isOpen(scheme) || prospects.mostAdded(scheme, t) > 0)) {
                full[t] = family.atMost(t, prospects.beyondAdded(landUsed[t], scheme, t, 1), land[t]);
            }
        }
        build.reports().add(scheme, "landUsed", Reports.of(landUsed));
        build.reports().addLimit(scheme, "", "landValue", Reports.of(full), Literals.SCHEME__LAND, t -> land[t]);
    }
}
