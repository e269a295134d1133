package org.thalweg.model.derived;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.model.agriculture.Culture;
import org.thalweg.model.agriculture.Phase;
import org.thalweg.model.basin.Month;

/** A culture's phases, laid onto the steps. A season that crosses the planning year's end wraps round within it. */
public final class GrowingSeason {
    /** Whole weeks may fall short of a year by this much. */
    private static final double WHOLE_YEAR = 0.98;

    private final Culture culture;
    private final Horizon horizon;
    private final double[][] shares;
    private final double[][] coefficients;

    public GrowingSeason(Culture culture, Horizon horizon, Sampler sampler) {
        this.culture = culture;
        this.horizon = horizon;
        List<Phase> phases = culture.getPhase();
        shares = new double[phases.size()][];
        coefficients = new double[phases.size()][];
        double elapsed = 0;
        for (int p = 0; p < phases.size(); p++) {
            Phase phase = phases.get(p);
            coefficients[p] = sampler.means(Objects.requireNonNullElse(phase.getKc(), culture.getKc()));
            if (phase.getShare() != null) {
                shares[p] = sampler.means(phase.getShare()).clone();
                if (horizon.rules().step() == ChronoUnit.WEEKS) {
                    double[] closing = sampler.meansInMonth(phase.getShare(), true);
                    splitAtNewYear(shares[p], (t, newYear) -> closing[t] * seconds(newYear, horizon.startOf(t + 1)));
                }
            } else {
                double from = elapsed;
                double to = from + phase.getLength().inSi();
                shares[p] = new double[horizon.steps()];
                Arrays.setAll(shares[p], t -> overlap(from, to, horizon.startOf(t), t) / calendarSeconds(t));
                splitAtNewYear(shares[p], (t, newYear) -> overlap(from, to, newYear, t));
                elapsed = to;
            }
        }
    }

    /** The seconds between two times after a sowing that lie between {@code start} and the end of the step. */
    private double overlap(double fromSowing, double toSowing, LocalDateTime start, int step) {
        double length = seconds(start, horizon.startOf(step + 1));
        double overlap = 0;
        for (int year = start.getYear() - 2; year <= start.getYear() + 1; year++) {
            double sowing = seconds(start, sowing(year));
            overlap += Math.max(0, Math.min(length, sowing + toSowing) - Math.max(0, sowing + fromSowing));
        }
        return overlap;
    }

    /** A week belongs to the year in which it begins. Its days in the next are those of the next crop, and go to its first week. */
    private void splitAtNewYear(double[] share, ToDoubleBiFunction<Integer, LocalDateTime> secondsAfter) {
        for (int y = 0; y < horizon.years(); y++) {
            int last = horizon.firstStepOf(y + 1) - 1;
            if (newYear(y + 1).isBefore(horizon.startOf(last + 1))) {
                double late = secondsAfter.applyAsDouble(last, newYear(y + 1)) / calendarSeconds(last);
                share[last] = share[last] - late > 1e-12 ? share[last] - late : 0;
                if (last + 1 < share.length) {
                    share[last + 1] += late;
                }
            }
        }
    }

    private LocalDateTime sowing(int calendarYear) {
        YearMonth month = YearMonth.of(calendarYear, culture.getSowingMonth().getValue());
        return month.atDay(Math.min(culture.getSowingDay(), month.lengthOfMonth()))
                .atStartOfDay();
    }

    private LocalDateTime newYear(int year) {
        return LocalDate.of(horizon.yearLabel(year), horizon.rules().firstMonth(), 1)
                .atStartOfDay();
    }

    private double calendarSeconds(int step) {
        return seconds(horizon.startOf(step), horizon.startOf(step + 1));
    }

    private static double seconds(LocalDateTime from, LocalDateTime to) {
        return ChronoUnit.SECONDS.between(from, to);
    }

    /** If the year's season wraps round, so that a part of it comes before its sowing: the month of that sowing. */
    public Optional<Month> lateSowing(int year) {
        if (culture.getPhase().stream().allMatch(phase -> phase.getShare() != null)) {
            int first = horizon.firstStepOf(year);
            double[][] inYear = Arrays.stream(shares)
                    .map(share -> Arrays.copyOfRange(share, first, horizon.firstStepOf(year + 1)))
                    .toArray(double[][]::new);
            return lateSowing(inYear, horizon.sumOver(year, horizon::shareOfYear) > WHOLE_YEAR).stream()
                    .mapToObj(t -> Month.get(
                            horizon.startOf(first + t + 1).minusSeconds(1).getMonthValue()))
                    .findFirst();
        }
        double length = culture.getPhase().stream()
                .mapToDouble(
                        phase -> phase.getShare() == null ? phase.getLength().inSi() : 0)
                .sum();
        boolean nextCalendarYear =
                culture.getSowingMonth().getValue() < horizon.rules().firstMonth();
        LocalDateTime sown = sowing(horizon.yearLabel(year) + (nextCalendarYear ? 1 : 0));
        // A day's grace lets a season of a year, or of 366 days, fit into any year.
        return length > seconds(sown, newYear(year + 1).plusDays(1))
                ? Optional.of(culture.getSowingMonth())
                : Optional.empty();
    }

    /**
     * The same for shares by phase and step of a year: the step of the sowing, if the culture stands before it. A first
     * phase that holds both ends of a whole year begins after its last pause.
     */
    public static OptionalInt lateSowing(double[][] shares, boolean wholeYear) {
        double[] first = Arrays.stream(shares)
                .filter(phase -> Arrays.stream(phase).anyMatch(share -> share > 0))
                .findFirst()
                .orElse(new double[0]);
        int sown = IntStream.range(0, first.length)
                .filter(t -> first[t] > 0)
                .findFirst()
                .orElse(0);
        if (wholeYear && first.length > 0 && first[0] > 0 && first[first.length - 1] > 0) {
            sown = IntStream.range(0, first.length)
                            .filter(t -> first[t] <= 0)
                            .max()
                            .orElse(-1)
                    + 1;
        }
        boolean standsBefore =
                IntStream.range(0, sown).anyMatch(t -> Arrays.stream(shares).anyMatch(phase -> phase[t] > 0));
        return standsBefore ? OptionalInt.of(sown) : OptionalInt.empty();
    }

    public int phases() {
        return shares.length;
    }

    /** The share of the step that is spent in the phase. */
    public double share(int phase, int step) {
        return shares[phase][step];
    }

    /** The share of the step that is spent in any phase. */
    public double share(int step) {
        double sum = 0;
        for (double[] phase : shares) {
            sum += phase[step];
        }
        return sum;
    }

    public double kc(int phase, int step) {
        return coefficients[phase][step];
    }

    public double ky(int phase) {
        return culture.getPhase().get(phase).getKy().inSi();
    }

    /** Whether a lack of water can cost more than the whole yield. */
    public boolean canFail() {
        return IntStream.range(0, phases()).mapToDouble(this::ky).sum() > 1 + 1e-9;
    }

    /** Whether the horizon holds all of the year's season. If not, a harvest would come without its water. */
    public boolean isWhole(int year) {
        if (horizon.sumOver(year, horizon::shareOfYear) > WHOLE_YEAR) {
            return true;
        }
        for (int p = 0; p < phases(); p++) {
            if (!isWhole(year, culture.getPhase().get(p), shares[p])) {
                return false;
            }
        }
        return true;
    }

    private boolean isWhole(int year, Phase phase, double[] share) {
        if (phase.getShare() == null) {
            double covered = horizon.sumOver(year, t -> share[t] * calendarSeconds(t));
            return covered > 0.999 * phase.getLength().inSi();
        }
        if (phase.getShare() instanceof Series.Listed list
                && (list.form() == Series.Form.MONTHLY || list.form() == Series.Form.CONSTANT)) {
            double months = 12
                    * list.values().stream().mapToDouble(v -> v).average().orElse(0)
                    * list.unit().inSi();
            double covered = horizon.sumOver(
                    year, t -> share[t] * horizon.seconds(t) / horizon.rules().secondsInMonthOf(horizon.startOf(t)));
            return covered >= 0.99 * months;
        }
        // Shares that are given step by step describe the season as it lies in the horizon.
        return true;
    }
}
