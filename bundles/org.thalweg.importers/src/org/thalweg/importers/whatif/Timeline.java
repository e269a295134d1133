package org.thalweg.importers.whatif;

import java.time.YearMonth;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * WHAT-IF's numbered steps as calendar months.
 *
 * @param yearStart the month, from 1, in which WHAT-IF's years begin
 */
record Timeline(List<String> steps, YearMonth start, int yearStart) {
    static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    static Timeline of(Data data, Options options) {
        return data.books().isNewLayout() ? fromOptions(options) : fromSheet(data);
    }

    private static Timeline fromOptions(Options options) {
        Cell anchor = options.required("TimeMonthYear");
        Matcher parts = Pattern.compile("(\\d{1,6})#(\\w+)#(\\d{4})").matcher(anchor.text());
        if (!parts.matches() || !MONTHS.contains(parts.group(2))) {
            throw anchor.fault("'" + anchor.text() + "' is no step, month and year", "write it as 1#jan#2020");
        }
        int first = (int) options.required("tini").number();
        int last = (int) options.required("tfin").number();
        if (last < first || last - first > 100_000) {
            throw options.required("tfin").fault("the steps run from " + first + " to " + last, "correct tini or tfin");
        }
        int month = MONTHS.indexOf(parts.group(2)) + 1;
        return new Timeline(
                IntStream.rangeClosed(first, last).mapToObj(Integer::toString).toList(),
                YearMonth.of(Integer.parseInt(parts.group(3)), month)
                        .plusMonths(first - Long.parseLong(parts.group(1))),
                month);
    }

    private static Timeline fromSheet(Data data) {
        List<String> steps =
                data.keys("t_month").stream().map(key -> key.get(0)).toList();
        if (steps.isEmpty()) {
            throw data.books().table("t_month").corner().fault("there are no steps", "list them");
        }
        IntUnaryOperator month = t -> MONTHS.indexOf(data.member(MONTHS, "t_month", steps.get(t))) + 1;
        IntUnaryOperator year = t -> (int) data.number("t_year", steps.get(t));
        int yearStart = month.applyAsInt(IntStream.range(0, steps.size())
                .filter(t -> year.applyAsInt(t) != year.applyAsInt(0))
                .findFirst()
                .orElse(0));
        YearMonth start =
                YearMonth.of(year.applyAsInt(0) + (month.applyAsInt(0) < yearStart ? 1 : 0), month.applyAsInt(0));
        Timeline timeline = new Timeline(steps, start, yearStart);
        for (int t = 0; t < steps.size(); t++) {
            if (timeline.date(t).getMonthValue() != month.applyAsInt(t)
                    || timeline.year(t) != year.applyAsInt(t)
                    || t > 0 && !data.text("t_prev", steps.get(t)).equals(steps.get(t - 1))) {
                throw data.cell("t_month", steps.get(t))
                        .fault("this step does not follow the one above", "list months in order, twelve to a year");
            }
        }
        return timeline;
    }

    YearMonth date(int step) {
        return start.plusMonths(step);
    }

    String month(int step) {
        return MONTHS.get(date(step).getMonthValue() - 1);
    }

    int year(int step) {
        return date(step).minusMonths(yearStart - 1).getYear();
    }

    int[] years() {
        return IntStream.rangeClosed(year(0), year(steps.size() - 1)).toArray();
    }
}
