package org.thalweg.solver.water;

import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.WaterSupply;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;

/** The water that passes through one supplied site, for all its uses together, by step. */
final class Flows {
    final Sum[] delivery;
    final Sum[] withdrawal;
    final Sum[] pumping;
    final Sum[] used;
    /** What is taken from the river and from outside. */
    final Sum[] surface;
    /** The part of what is used that flows back. */
    final Sum[] spent;

    final Sum[] savedOnTheWay;
    final Sum[] savedOnSite;
    final Sum[] fromDrains;
    final Sum[] fromWastewater;
    final Sum[] reused;
    private final Sum[] returned;
    private final WaterSupply site;
    private final Build build;

    Flows(WaterSupply site, Build build) {
        this.site = site;
        this.build = build;
        delivery = reported("delivery", true);
        withdrawal = reported("withdrawal", site.getAt() != null);
        pumping = reported("pumping", site.getAquifer() != null);
        returned = reported("returned", true);
        used = reported("used", site.isSetApplicationEfficiency());
        reused = reported("reused", site.isSetReuse() || site.isSetDrainageReuse());
        surface = Sum.array(build.steps());
        spent = Sum.array(build.steps());
        savedOnTheWay = Sum.array(build.steps());
        savedOnSite = Sum.array(build.steps());
        fromDrains = Sum.array(build.steps());
        fromWastewater = Sum.array(build.steps());
    }

    /** Empty sums, which are a result if it {@code applies} to the site. */
    Sum[] reported(String quantity, boolean applies) {
        Sum[] amounts = Sum.array(build.steps());
        if (applies) {
            build.reports().add(site, quantity, Reports.of(amounts));
        }
        return amounts;
    }

    void flowBack(int step, Sum water) {
        returned[step].add(water, 1);
        RiverNode target = Plumbing.returnPoint(site);
        if (target != null && target == site.getAt()) {
            River.of(build).returns(target)[step].add(water, 1);
        } else if (target != null) {
            build.water(target).give(step, water, 1);
        }
    }
}
