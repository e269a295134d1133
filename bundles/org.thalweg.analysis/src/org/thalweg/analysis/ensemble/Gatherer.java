package org.thalweg.analysis.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.data.time.Horizon;

/**
 * Takes optima one at a time, and gives their exact spread. Their series wait on disk and come back a few periods at a
 * time, so only a number or two of each member stays in memory. A result that a member lacks counts as zero there.
 */
public final class Gatherer implements AutoCloseable {
    private static final int NUMBERS_AT_ONCE = 1 << 21;
    private static final int LEVELS = 51;

    /** Values that differ by less than this share of the greatest differ by the solver's rounding. */
    private static final double NOISE = 1e-9;

    private final Horizon horizon;
    private final Spool spool = new Spool();
    private final List<Double> objectives = new ArrayList<>();
    private final Map<Sample.Subject, Slot> slots = new LinkedHashMap<>();
    private final Map<Sample.Demand, Tally> tallies = new LinkedHashMap<>();
    private int width;
    private boolean local;

    /** The spool's columns for one result. */
    private record Slot(int first, int periods, DoubleSummaryStatistics range) {}

    /** Counts the members in which one demand goes short. */
    private static final class Tally {
        final int[] byPeriod;
        int ever;
        long years;
        double shares;

        Tally(int periods) {
            byPeriod = new int[periods];
        }
    }

    public Gatherer(Horizon horizon) {
        this.horizon = horizon;
    }

    public void add(Sample sample) {
        objectives.add(sample.objective());
        local |= sample.local();
        List<Slot> own = sample.courses().stream().map(this::slot).toList();
        double[] row = new double[width];
        for (int i = 0; i < own.size(); i++) {
            double[] values = sample.courses().get(i).values();
            System.arraycopy(values, 0, row, own.get(i).first(), values.length);
            Arrays.stream(values).forEach(own.get(i).range());
        }
        spool.add(row);
        sample.lacks().forEach(this::count);
    }

    private Slot slot(Sample.Course course) {
        return slots.computeIfAbsent(course.subject(), subject -> {
            int periods = course.values().length;
            width += periods;
            return new Slot(width - periods, periods, new DoubleSummaryStatistics());
        });
    }

    private void count(Sample.Lack lack) {
        Tally tally = tallies.computeIfAbsent(lack.demand(), demand -> new Tally(lack.periods().length));
        int[] failures = IntStream.range(0, lack.periods().length)
                .filter(i -> lack.periods()[i])
                .toArray();
        Arrays.stream(failures).forEach(period -> tally.byPeriod[period]++);
        tally.ever += Math.min(1, failures.length);
        tally.years += Arrays.stream(failures)
                .map(period -> lack.demand().yearly() ? period : horizon.yearOf(period))
                .distinct()
                .count();
        tally.shares += lack.share();
    }

    public Spread spread() {
        double members = objectives.size();
        List<Spread.Band> bands = new ArrayList<>();
        slots.forEach((subject, slot) -> bands.add(band(subject, slot)));
        List<Spread.Risk> risks = new ArrayList<>();
        tallies.forEach((demand, tally) -> risks.add(new Spread.Risk(
                demand,
                Arrays.stream(tally.byPeriod)
                        .mapToDouble(count -> count / members)
                        .toArray(),
                tally.ever / members,
                tally.years / members / horizon.years(),
                tally.shares / members)));
        return new Spread(objectives.stream().mapToDouble(one -> one).sorted().toArray(), bands, risks, local);
    }

    private Spread.Band band(Sample.Subject subject, Slot slot) {
        long values = (long) slot.periods() * spool.rows();
        if (slot.range().getCount() < values) {
            slot.range().accept(0);
        }
        double least = slot.range().getMin();
        double most = slot.range().getMax();
        double noise = NOISE * Math.max(Math.abs(least), Math.abs(most));
        double[] levels = IntStream.range(0, most - least > noise ? LEVELS : 1)
                .mapToDouble(i -> least + (most - least) * i / (LEVELS - 1))
                .toArray();
        long[] reached = new long[levels.length];
        double[] mean = new double[slot.periods()];
        double[][] percentiles = new double[Spread.PERCENTILES.size()][slot.periods()];
        int atOnce = Math.max(1, NUMBERS_AT_ONCE / spool.rows());
        for (int from = 0; from < slot.periods(); from += atOnce) {
            int period = from;
            for (double[] column : spool.columns(slot.first() + from, Math.min(atOnce, slot.periods() - from))) {
                Arrays.sort(column);
                mean[period] = Arrays.stream(column).sum() / column.length;
                for (int p = 0; p < percentiles.length; p++) {
                    percentiles[p][period] = Spread.percentile(column, Spread.PERCENTILES.get(p));
                }
                int below = 0;
                for (int level = 0; level < levels.length; level++) {
                    while (below < column.length && column[below] < levels[level] - noise) {
                        below++;
                    }
                    reached[level] += column.length - below;
                }
                period++;
            }
        }
        double[] exceedance = Arrays.stream(reached)
                .mapToDouble(count -> (double) count / values)
                .toArray();
        return new Spread.Band(subject, mean, percentiles, levels, exceedance);
    }

    @Override
    public void close() {
        spool.close();
    }
}
