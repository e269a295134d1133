package org.thalweg.analysis.ensemble;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.validation.Case;

/**
 * Gives each planning year of a member the hydrology of a year of the record, the same at all sites. A block may start
 * in any year and runs on from the record's last year to its first, so that every year is equally likely.
 */
final class Bootstrap {
    private final Case study;
    private final Map<Integer, Sampler> samplers = new HashMap<>();

    Bootstrap(Case study) {
        this.study = study;
    }

    /** The planning years in which every recorded series has all its values. */
    List<Integer> record(List<Site> sites) {
        Horizon.Rules rules = study.horizon().rules();
        List<Sampler.Extent> extents = sites.stream()
                .map(site -> study.sampler().extent(site.written()))
                .toList();
        int first =
                extents.stream().mapToInt(one -> rules.yearOf(one.from())).max().orElse(1);
        int last = extents.stream()
                .mapToInt(one -> rules.yearOf(one.until()))
                .min()
                .orElse(0);
        List<Integer> years = new ArrayList<>();
        for (int year = first; year <= last; year++) {
            Horizon steps = sampler(year).horizon();
            boolean within = extents.stream()
                    .allMatch(one -> !steps.startOf(0).isBefore(one.from())
                            && !steps.startOf(steps.steps()).isAfter(one.until()));
            if (within && isComplete(sites, sampler(year))) {
                years.add(year);
            }
        }
        return years;
    }

    private static boolean isComplete(List<Site> sites, Sampler year) {
        try {
            sites.forEach(site -> site.checkRange(site.written(), year));
            return true;
        } catch (BadInput fault) {
            if (fault.is(Code.SERIES_GAP)) {
                return false;
            }
            throw fault;
        }
    }

    /** Of the steps that lie wholly in the year. */
    private Sampler sampler(int year) {
        return samplers.computeIfAbsent(year, key -> {
            Horizon run = study.horizon();
            LocalDateTime start = LocalDateTime.of(year, run.rules().firstMonth(), 1, 0, 0);
            int first = (int) run.stepsTo(start.minusSeconds(1)) + 1;
            int last = (int) run.stepsTo(start.plusYears(1)) - 1;
            return study.sampler().over(run.window(run.period(first), run.period(last)));
        });
    }

    /** One member's years. */
    record Draw(List<Integer> record, int block, Dice dice) {
        /** @param year counts from the run's first, and may lie outside the run */
        int source(int year) {
            int start = dice.stream("years", Math.floorDiv(year, block)).nextInt(record.size());
            return record.get((start + Math.floorMod(year, block)) % record.size());
        }
    }

    /** Numbers move as they are written: a volume per month keeps its volume in a leap year, and a rate its rate. */
    double[] means(Series series, Draw draw, Sampler target) {
        Horizon horizon = target.horizon();
        Series one = Series.of(new Quantity(1, series.unit()));
        boolean amounts = series instanceof Series.Filed filed && filed.amounts();
        double[] means = target.means(one).clone();
        for (int y = 0; y < horizon.years(); y++) {
            int source = draw.source(horizon.yearLabel(y) - study.horizon().yearLabel(0));
            Sampler year = sampler(source);
            double[] values = year.means(series);
            double[] sizes = year.means(one);
            for (int t = horizon.firstStepOf(y); t < horizon.firstStepOf(y + 1); t++) {
                int from = counterpart(horizon, t, source - horizon.yearLabel(y), year.horizon());
                means[t] *=
                        values[from] / sizes[from] * (amounts ? year.horizon().seconds(from) / horizon.seconds(t) : 1);
            }
        }
        return means;
    }

    /** The step at the same date. A leap day may take the day before, and a week takes the one that holds its middle. */
    private static int counterpart(Horizon horizon, int step, int years, Horizon source) {
        LocalDateTime moment = horizon.startOf(step).plusYears(years);
        long found = source.stepsTo(horizon.rules().step() == ChronoUnit.WEEKS ? moment.plusDays(3) : moment);
        return (int) Math.max(0, Math.min(found, source.steps() - 1));
    }
}
