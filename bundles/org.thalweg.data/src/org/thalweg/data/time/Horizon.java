package org.thalweg.data.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;

/** The steps of a run, with their true lengths, and the planning years that they fall into. */
public final class Horizon {
    private static final int MOST_STEPS = 1_000_000;

    private final Rules rules;
    private final LocalDateTime start;
    private final double[] seconds;
    private final int[] yearOfStep;
    private final int[] firstSteps;

    /**
     * How time is cut up.
     *
     * @param firstMonth the month, from 1, in which a planning year begins
     * @param monthSeconds one length for all months, or 0 for their true lengths
     */
    public record Rules(ChronoUnit step, int firstMonth, double monthSeconds) {
        /** A planning year is named after the calendar year in which it begins. */
        public int yearOf(LocalDateTime moment) {
            return moment.getMonthValue() < firstMonth ? moment.getYear() - 1 : moment.getYear();
        }

        public double secondsInMonthOf(LocalDateTime moment) {
            return monthSeconds > 0 ? monthSeconds : moment.toLocalDate().lengthOfMonth() * 86_400.0;
        }

        public double secondsInYearOf(LocalDateTime moment) {
            LocalDate first = LocalDate.of(yearOf(moment), firstMonth, 1);
            return monthSeconds > 0 ? 12 * monthSeconds : ChronoUnit.DAYS.between(first, first.plusYears(1)) * 86_400.0;
        }
    }

    private Horizon(Rules rules, LocalDateTime start, int steps) {
        this.rules = rules;
        this.start = start;
        seconds = new double[steps];
        yearOfStep = new int[steps];
        for (int t = 0; t < steps; t++) {
            LocalDateTime moment = startOf(t);
            seconds[t] = rules.step() == ChronoUnit.MONTHS
                    ? rules.secondsInMonthOf(moment)
                    : rules.step().getDuration().toSeconds();
            yearOfStep[t] = rules.yearOf(moment) - rules.yearOf(start);
        }
        firstSteps = IntStream.rangeClosed(0, steps)
                .filter(t -> t == 0 || t == steps || yearOfStep[t] != yearOfStep[t - 1])
                .toArray();
    }

    /** The steps from the start of {@code first} to the one that holds the end of {@code last}. */
    public static Horizon of(Rules rules, Period first, Period last) {
        if (rules.step() == ChronoUnit.MONTHS && first.start().getDayOfMonth() != 1
                || rules.step() != ChronoUnit.HOURS
                        && !first.start().toLocalTime().equals(LocalTime.MIDNIGHT)) {
            throw new BadInput(
                    Code.HORIZON, "the start " + first + " lies inside a step", "start at the beginning of one");
        }
        return between(rules, first.start(), last);
    }

    /** Other steps on the same grid, from the one that holds the start of {@code first}. */
    public Horizon window(Period first, Period last) {
        return between(rules, start.plus(stepsTo(first.start()), rules.step()), last);
    }

    private static Horizon between(Rules rules, LocalDateTime start, Period last) {
        if (!last.end().isAfter(start)) {
            throw new BadInput(
                    Code.HORIZON,
                    "the end " + last + " lies before the start " + new Period(start, rules.step()),
                    "choose a later end or an earlier start");
        }
        long steps = rules.step().between(start, last.end().minusSeconds(1)) + 1;
        if (steps > MOST_STEPS) {
            throw new BadInput(
                    Code.HORIZON,
                    "the horizon has " + Numbers.count(steps, "step"),
                    "shorten it or take longer steps, to at most " + Numbers.count(MOST_STEPS, "step"));
        }
        return new Horizon(rules, start, (int) steps);
    }

    public Rules rules() {
        return rules;
    }

    public int steps() {
        return seconds.length;
    }

    public double seconds(int step) {
        return seconds[step];
    }

    /** Also defined for the step after the last. */
    public LocalDateTime startOf(int step) {
        return start.plus(step, rules.step());
    }

    public Period period(int step) {
        return new Period(startOf(step), rules.step());
    }

    /** The step that holds the moment; it may lie outside the horizon. */
    public long stepsTo(LocalDateTime moment) {
        long whole = rules.step().between(start, moment);
        return start.plus(whole, rules.step()).isAfter(moment) ? whole - 1 : whole;
    }

    public int years() {
        return firstSteps.length - 1;
    }

    /** The index of the planning year in which the step begins. */
    public int yearOf(int step) {
        return yearOfStep[step];
    }

    public int yearLabel(int year) {
        return rules.yearOf(start) + year;
    }

    /** Also defined for the year after the last. */
    public int firstStepOf(int year) {
        return firstSteps[year];
    }

    /** The part of its planning year that a step makes up. */
    public double shareOfYear(int step) {
        return seconds[step] / rules.secondsInYearOf(startOf(step));
    }

    /** The length in years. */
    public double span() {
        return IntStream.range(0, steps()).mapToDouble(this::shareOfYear).sum();
    }

    public double sumOver(int year, IntToDoubleFunction byStep) {
        double sum = 0;
        for (int t = firstSteps[year]; t < firstSteps[year + 1]; t++) {
            sum += byStep.applyAsDouble(t);
        }
        return sum;
    }

    /** The mean over the year's steps, weighted by their lengths. */
    public double meanOver(int year, IntToDoubleFunction byStep) {
        return sumOver(year, t -> byStep.applyAsDouble(t) * seconds[t]) / sumOver(year, this::seconds);
    }

    @Override
    public String toString() {
        return period(0) + " to " + period(steps() - 1);
    }
}
