package org.thalweg.model.derived;

import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.planning.Project;

/**
 * So much of a project, started at a date.
 *
 * @param size 1 for the project as it is written
 */
public record Stage(Project project, Period start, double size) {
    /** Empty for a candidate. */
    public static Optional<Stage> decided(Project project) {
        return Optional.ofNullable(project.getStart())
                .map(date -> new Stage(project, date, project.getSize().inSi()));
    }

    /** The step in which its capital is paid; it may lie outside the horizon. */
    public long step(Horizon horizon) {
        return Service.firstStepFrom(start, horizon);
    }

    public boolean startsIn(Horizon horizon) {
        return step(horizon) >= 0 && step(horizon) < horizon.steps();
    }

    /** When it begins to serve. */
    public Period ready() {
        return after(start, project.getBuildingTime());
    }

    /** When it no longer serves. */
    public Period end() {
        return after(ready(), project.getLife());
    }

    /** Whole months go by the calendar, so that two years after a first of January is a first of January. */
    private static Period after(Period date, Quantity time) {
        double month = Unit.MEAN_YEAR_SECONDS / 12;
        long months = (long) Math.floor(time.inSi() / month + 1e-6);
        long hours = Math.round((time.inSi() - months * month) / 3600);
        return new Period(date.start().plusMonths(months).plusHours(hours), ChronoUnit.HOURS);
    }

    public Service service(Horizon horizon) {
        return new Service(Service.firstStepFrom(ready(), horizon), Service.firstStepFrom(end(), horizon));
    }

    /** The steps in which the asset has it. Farms and routes decide by the year, and so need it for all of one. */
    public Service serviceTo(Asset asset, Horizon horizon) {
        Service service = service(horizon);
        if (!(asset instanceof FarmZone || asset instanceof Route)) {
            return service;
        }
        int[] years = IntStream.range(0, horizon.years())
                .filter(year -> service.throughout(year, horizon))
                .toArray();
        return years.length == 0
                ? new Service(0, 0)
                : new Service(horizon.firstStepOf(years[0]), horizon.firstStepOf(years[years.length - 1] + 1));
    }

    /** The share of its life that is left when the horizon ends; none unless it serves in the last step. */
    public double lifeLeft(Horizon horizon) {
        Service service = service(horizon);
        if (!service.in(horizon.steps() - 1) || !service.in(horizon.steps())) {
            return 0;
        }
        double served = IntStream.range(0, horizon.steps())
                .filter(service::in)
                .mapToDouble(horizon::shareOfYear)
                .sum();
        return Math.max(
                0, 1 - served * Unit.MEAN_YEAR_SECONDS / project.getLife().inSi());
    }

    /** What is paid within the horizon, not discounted. Capital that was spent before it is sunk. */
    public double capital(Horizon horizon, Sampler sampler) {
        return startsIn(horizon) ? size * sampler.means(project.getCapitalCost())[(int) step(horizon)] : 0;
    }
}
