package org.thalweg.analysis.inflows;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.validation.Case;

/**
 * The planning years for which every recorded inflow is complete, inside the horizon or outside it.
 *
 * @param skipped the years between the first and the last that have a gap
 * @param values by site, year and step of the year, as the numbers are written
 */
public record InflowRecord(List<Integer> years, List<Integer> skipped, double[][][] values) {
    private static final int WEEKS = 52;

    /** @throws BadInput if there is no whole year */
    static InflowRecord of(List<Series> sites, Case study) {
        return find(sites, study)
                .orElseThrow(() -> new BadInput(
                        Code.SERIES_GAP,
                        Origin.of(study.basin()).place(BasinPackage.Literals.BASIN__INFLOW_MODEL),
                        "the inflows have no whole planning year in common, so there is no record to draw from",
                        "give longer series, and check yearStart, recordStart and recordEnd"));
    }

    /** Empty if there is no whole year. */
    public static Optional<InflowRecord> find(List<Series> sites, Case study) {
        Horizon.Rules rules = study.horizon().rules();
        Basin basin = study.basin();
        LocalDateTime from = basin.getRecordStart() == null
                ? LocalDateTime.MIN
                : basin.getRecordStart().start();
        LocalDateTime to = basin.getRecordEnd() == null
                ? LocalDateTime.MAX
                : basin.getRecordEnd().end();
        for (Series site : sites) {
            List<LocalDateTime> span = study.sampler().span(site);
            from = Collections.max(List.of(from, span.get(0)));
            to = Collections.min(List.of(to, span.get(1)));
        }
        List<Integer> years = new ArrayList<>();
        List<Integer> skipped = new ArrayList<>();
        List<double[][]> byYear = new ArrayList<>();
        for (int year = rules.yearOf(from); year <= rules.yearOf(to); year++) {
            Horizon steps = year(rules, year);
            if (!steps.startOf(0).isBefore(from)
                    && !steps.startOf(steps.steps()).isAfter(to)) {
                Optional<double[][]> read = read(sites, study.sampler().over(steps));
                read.ifPresent(byYear::add);
                (read.isPresent() ? years : skipped).add(year);
            }
        }
        if (years.isEmpty()) {
            return Optional.empty();
        }
        double[][][] values = new double[sites.size()][][];
        Arrays.setAll(values, site -> byYear.stream().map(all -> all[site]).toArray(double[][]::new));
        return Optional.of(new InflowRecord(years, skipped, values));
    }

    /** The steps that the record has of a planning year. */
    public static Horizon year(Horizon.Rules rules, int year) {
        LocalDateTime start = start(rules, year);
        LocalDateTime end = rules.step() == ChronoUnit.WEEKS ? start.plusWeeks(WEEKS) : start.plusYears(1);
        return Horizon.of(rules, new Period(start, ChronoUnit.DAYS), new Period(end.minusDays(1), ChronoUnit.DAYS));
    }

    private static LocalDateTime start(Horizon.Rules rules, int year) {
        return LocalDateTime.of(year, rules.firstMonth(), 1, 0, 0);
    }

    private static Optional<double[][]> read(List<Series> sites, Sampler sampler) {
        try {
            return Optional.of(
                    sites.stream().map(site -> Tracks.written(site, sampler)).toArray(double[][]::new));
        } catch (BadInput fault) {
            if (fault.is(Code.SERIES_GAP)) {
                return Optional.empty();
            }
            throw fault;
        }
    }

    /** How many steps of its planning year come before this one. */
    public static int season(Horizon horizon, int step) {
        Horizon.Rules rules = horizon.rules();
        LocalDateTime moment = horizon.startOf(step);
        return (int) rules.step().between(start(rules, rules.yearOf(moment)), moment);
    }

    /** The odd days at a year's end go with its last step. */
    public double at(int site, int year, int season) {
        return values[site][year][Math.min(season, values[site][year].length - 1)];
    }

    /** The value of the step before; NaN where the record has none. */
    double before(int site, int year, int season) {
        if (season > 0) {
            return at(site, year, season - 1);
        }
        return year > 0 && years.get(year - 1) == years.get(year) - 1
                ? at(site, year - 1, Integer.MAX_VALUE)
                : Double.NaN;
    }

    boolean hasNegative(int site) {
        return Arrays.stream(values[site]).flatMapToDouble(Arrays::stream).anyMatch(value -> value < 0);
    }

    /** Such as {@code 82 years from 1931 to 2013, without 1983}. */
    String describe() {
        return Numbers.count(years.size(), "year") + " from " + years.get(0) + " to " + years.get(years.size() - 1)
                + (skipped.isEmpty()
                        ? ""
                        : skipped.stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(", ", ", without ", " (gaps)")));
    }
}
