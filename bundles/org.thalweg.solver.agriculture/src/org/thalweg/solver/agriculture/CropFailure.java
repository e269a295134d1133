package org.thalweg.solver.agriculture;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.data.time.Series;
import org.thalweg.model.agriculture.Cultivation;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Field;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.derived.Weather;
import org.thalweg.model.rules.LinearRule;
import org.thalweg.solver.core.Action;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;

/**
 * Where the Ky add up to more than 1, the linear response of FAO-33 falls below zero. A part of the sown area may then fail:
 * it keeps its costs, takes no water and yields nothing. The response holds on the rest.
 */
final class CropFailure {
    private final FarmZone zone;
    private final Plot plot;
    private final YieldResponse response;
    private final double[] cost;
    private final Build build;
    private final boolean possible;
    private final boolean drawnWeather;
    private final Sum[] failed;

    CropFailure(FarmZone zone, Plot plot, YieldResponse response, double[] cost, Build build) {
        this.zone = zone;
        this.plot = plot;
        this.response = response;
        this.cost = cost;
        this.build = build;
        possible = zone.isCropFailure() && plot.thirst().season().canFail();
        drawnWeather = build.isRelaxed()
                && Stream.of(Weather.rainfall(zone), Weather.evaporation(zone))
                        .flatMap(Optional::stream)
                        .anyMatch(CropFailure::isDrawn);
        failed = Sum.array(build.years());
    }

    /** The area that would give the rainfed harvest at full yield. */
    Sum rainfed(int year) {
        double share = response.rainfed(plot.thirst(), year);
        if (possible && share <= 0) {
            failed[year] = plot.area()[year];
            return new Sum();
        }
        return plot.area()[year].times(share);
    }

    /** Whether the rain of the year may not keep an irrigated crop alive. */
    boolean threatens(int year) {
        return possible && (drawnWeather || response.failsOnRain(plot.thirst(), year));
    }

    /**
     * Whether what fails is settled at the year's end, for an analysis that decides step by step. A policy knows a drawn
     * weather only in its own step, so there it is settled when the watering begins.
     */
    boolean inHindsight(int year) {
        return build.isRelaxed() && !drawnWeather && threatens(year);
    }

    private static boolean isDrawn(Series series) {
        return series instanceof Series.Varied varied
                ? isDrawn(varied.base())
                : series instanceof Series.Listed list && list.form() == Series.Form.ONE_OF;
    }

    /** The irrigated area that does not fail in a year in which failure threatens. */
    Sum surviving(int year) {
        Sum area = plot.area()[year];
        if (!response.needsFailedArea() || !maySowInVain(year)) {
            return area;
        }
        Family family =
                build.byYear(zone, plot.name() + ".failedArea", Commodity.LAND).does(Action.ABANDON, plot.name());
        failed[year] = family.column(year);
        Sum surviving = area.times(1).add(failed[year], -1);
        family.atLeast(year, surviving, 0);
        return surviving;
    }

    /** Unless something else calls for the area, not to sow is as good as to fail, and needs no column. */
    private boolean maySowInVain(int year) {
        Planting planting = plot.planting();
        return build.isRelaxed()
                || zone.isFixedPattern()
                || cost[year] < 0
                || plot.minArea()[year] > 0
                || planting.get(Cultivation::getCostRise).isPresent()
                || !build.study().all(LinearRule.class).isEmpty()
                || build.study().all(Field.class).stream()
                        .anyMatch(field -> field.getCultures().size() > 1
                                && field.getCultures().contains(planting.culture()));
    }

    void report() {
        if (Arrays.stream(failed).anyMatch(area -> area.size() > 0)) {
            build.reports().add(zone, plot.name(), "failedArea", Reports.of(failed));
        }
    }
}
