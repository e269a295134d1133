package org.thalweg.data.time;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Series.Filed;
import org.thalweg.data.time.Series.Listed;
import org.thalweg.data.units.Unit;

/** Brings series onto the steps of a horizon. Rates become volumes and energies here and nowhere else. */
public final class Sampler {
    private final Horizon declared;
    private final Horizon horizon;
    private final SeriesFiles files;
    private final List<Slice> slices;
    /** Weak, since a batch may scale a series in a new way for each of its members. */
    private final Map<Series, double[]> sampled;

    private final Map<Series, Function<Sampler, double[]>> replacements;
    private final Map<Series, double[]> replaced = new IdentityHashMap<>();

    /** The part of a step that lies in one month. */
    private record Slice(
            int step, long from, long to, double weight, int month, int year, double monthSeconds, double yearSeconds) {
        double inSi(Unit unit) {
            return unit.inSi(monthSeconds, yearSeconds);
        }
    }

    /** Lists count along the {@code declared} horizon, even when another window of it is run. */
    public Sampler(Horizon declared, Horizon horizon, SeriesFiles files) {
        this.declared = declared;
        this.horizon = horizon;
        this.files = files;
        slices = new ArrayList<>();
        sampled = Collections.synchronizedMap(new WeakHashMap<>());
        replacements = Map.of();
        for (int t = 0; t < horizon.steps(); t++) {
            slice(t);
        }
    }

    private Sampler(Sampler plain, Map<Series, Function<Sampler, double[]>> replacements) {
        declared = plain.declared;
        horizon = plain.horizon;
        files = plain.files;
        slices = plain.slices;
        sampled = plain.sampled;
        this.replacements = replacements;
    }

    /** For one thread: a sampler that takes other means for some series, before any trend acts on them. */
    public Sampler replacing(IdentityHashMap<Series, Function<Sampler, double[]>> others) {
        return new Sampler(this, others);
    }

    /** Whether the file has that column. */
    public boolean has(Filed series) {
        return files.table(series).has(series.column());
    }

    /** The numbers of all the columns of values in its file. */
    public List<Integer> columns(Filed series) {
        return files.table(series).numbers();
    }

    private void slice(int step) {
        Horizon.Rules rules = horizon.rules();
        LocalDateTime from = horizon.startOf(step);
        LocalDateTime end = horizon.startOf(step + 1);
        double length = ChronoUnit.SECONDS.between(from, end);
        while (from.isBefore(end)) {
            LocalDateTime nextMonth =
                    YearMonth.from(from).plusMonths(1).atDay(1).atStartOfDay();
            LocalDateTime to = nextMonth.isBefore(end) ? nextMonth : end;
            slices.add(new Slice(
                    step,
                    from.toEpochSecond(ZoneOffset.UTC),
                    to.toEpochSecond(ZoneOffset.UTC),
                    ChronoUnit.SECONDS.between(from, to) / length,
                    from.getMonthValue(),
                    rules.yearOf(from),
                    rules.secondsInMonthOf(from),
                    rules.secondsInYearOf(from)));
            from = to;
        }
    }

    /** A sampler of the whole declared horizon, for statistics that must not change with the window or the member. */
    public Sampler whole() {
        boolean same =
                declared.steps() == horizon.steps() && declared.startOf(0).equals(horizon.startOf(0));
        return same
                ? replacements.isEmpty() ? this : new Sampler(this, Map.of())
                : new Sampler(declared, declared, files);
    }

    /**
     * The stretch whose two ends are joined when a series is shifted or smoothed: the declared horizon, so that a shorter
     * run sees the same values, or the whole years round it if the series repeats every year.
     */
    Sampler ring(Series series) {
        long offset = declared.stepsTo(horizon.startOf(0));
        Horizon whole = offset < 0 || offset + horizon.steps() > declared.steps() ? horizon : declared;
        if (isPeriodic(series)) {
            LocalDateTime first = whole.startOf(0);
            long years =
                    ChronoUnit.YEARS.between(first, whole.startOf(whole.steps()).minusSeconds(1)) + 1;
            whole = whole.window(
                    whole.period(0), new Period(first.plusYears(years).minusHours(1), ChronoUnit.HOURS));
        }
        return whole.steps() == horizon.steps() ? this : over(whole);
    }

    private static boolean isPeriodic(Series series) {
        return series instanceof Series.Varied varied
                ? isPeriodic(varied.base())
                : series instanceof Listed list && list.form() == Series.Form.MONTHLY;
    }

    public Horizon horizon() {
        return horizon;
    }

    /** The mean over each step, in SI units. The array is shared: do not change it. */
    public double[] means(Series series) {
        if (series instanceof Series.Varied varied) {
            // It belongs to one case, so keeping it would keep every case.
            double[] means = means(varied.base()).clone();
            varied.trend().apply(means, this);
            Arrays.setAll(means, t -> means[t] * varied.factor());
            return means;
        }
        Function<Sampler, double[]> other = replacements.get(series);
        if (other != null) {
            return replaced.computeIfAbsent(series, s -> other.apply(this));
        }
        return sampled.computeIfAbsent(series, s -> sample(s, slices));
    }

    /**
     * The mean over the part of each step that lies in the month in which it ends, or else in the one in which it begins.
     * Only a week can lie in two.
     */
    public double[] meansInMonth(Series series, boolean last) {
        double[] means = means(series).clone();
        if (slices.size() == means.length) {
            return means;
        }
        Series base = series;
        while (base instanceof Series.Varied varied) {
            base = varied.base();
        }
        Slice[] parts = new Slice[means.length];
        for (Slice slice : slices) {
            if (last || parts[slice.step()] == null) {
                parts[slice.step()] = slice;
            }
        }
        // Trends and replacements know only whole steps, so the series as written says how a step divides.
        double[] whole = sampled.computeIfAbsent(base, s -> sample(s, slices));
        double[] part = sample(base, List.of(parts));
        Arrays.setAll(means, t -> whole[t] == 0 ? means[t] : means[t] * (part[t] / whole[t]) / parts[t].weight());
        return means;
    }

    private double[] sample(Series series, List<Slice> parts) {
        return series instanceof Filed filed ? sample(filed, parts) : sample((Listed) series, parts);
    }

    /** A rate summed over each step: m³ of a flow, J of a power. */
    public double[] totals(Series rate) {
        double[] totals = means(rate).clone();
        Arrays.setAll(totals, t -> totals[t] * horizon.seconds(t));
        return totals;
    }

    public double[] yearlyMeans(Series series) {
        double[] means = means(series);
        return byYear(y -> horizon.meanOver(y, t -> means[t]));
    }

    public double[] yearlyTotals(Series rate) {
        double[] means = means(rate);
        return byYear(y -> horizon.sumOver(y, t -> means[t] * horizon.seconds(t)));
    }

    private double[] byYear(IntToDoubleFunction value) {
        return IntStream.range(0, horizon.years()).mapToDouble(value).toArray();
    }

    private double[] sample(Listed series, List<Slice> parts) {
        ToDoubleFunction<Slice> pick = picker(series);
        double[] means = new double[horizon.steps()];
        for (Slice slice : parts) {
            means[slice.step()] += slice.weight() * pick.applyAsDouble(slice) * slice.inSi(series.unit());
        }
        return means;
    }

    private ToDoubleFunction<Slice> picker(Listed series) {
        List<Double> values = series.values();
        return switch (series.form()) {
            case CONSTANT, ONE_OF -> {
                double mean = values.stream().mapToDouble(v -> v).average().orElseThrow();
                yield slice -> mean;
            }
            case MONTHLY -> {
                expect(values, 12, "month", "from January to December");
                yield slice -> values.get(slice.month() - 1);
            }
            case BY_STEP -> {
                expect(values, declared.steps(), "step", "from " + declared);
                int offset = offset();
                yield slice -> values.get(offset + slice.step());
            }
            case YEARLY -> {
                int first = declared.yearLabel(0);
                int last = declared.yearLabel(declared.years() - 1);
                expect(values, declared.years(), "year", "from " + first + " to " + last);
                offset();
                // The last week may reach into a year that has no step of its own.
                yield slice -> values.get(Math.min(slice.year(), last) - first);
            }
        };
    }

    private int offset() {
        long offset = declared.stepsTo(horizon.startOf(0));
        if (offset < 0 || offset + horizon.steps() > declared.steps()) {
            throw new BadInput(
                    Code.SERIES_LENGTH,
                    "the list covers " + declared + ", not " + horizon,
                    "keep the run inside the model's horizon, or lengthen the horizon and the list");
        }
        return (int) offset;
    }

    private static void expect(List<Double> values, int count, String noun, String range) {
        if (values.size() != count) {
            throw new BadInput(
                    Code.SERIES_LENGTH,
                    Numbers.count(values.size(), "value") + " for " + Numbers.count(count, noun),
                    "give one for each " + noun + " " + range);
        }
    }

    /** The same series on other steps. */
    public Sampler over(Horizon other) {
        return new Sampler(new Sampler(declared, other, files), replacements);
    }

    /** The first moment of a series and the one after its last: a file's dates, or else the declared horizon. */
    public List<LocalDateTime> span(Series series) {
        return series instanceof Filed filed
                ? files.column(filed, horizon.rules().step()).span()
                : List.of(declared.startOf(0), declared.startOf(declared.steps()));
    }

    private double[] sample(Filed series, List<Slice> parts) {
        DatedColumn column = files.column(series, horizon.rules().step());
        double[] means = new double[horizon.steps()];
        for (Slice slice : parts) {
            double sum = column.integrate(slice.from(), slice.to(), series.amounts());
            double mean = series.amounts()
                    ? sum / horizon.seconds(slice.step())
                    : sum * slice.weight() / (slice.to() - slice.from());
            means[slice.step()] += mean * series.factor() * slice.inSi(series.unit());
        }
        return means;
    }
}
