package org.thalweg.data.time;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.cells.WrittenDate;
import org.thalweg.data.cells.WrittenDate.Clock;
import org.thalweg.data.cells.WrittenDate.Order;
import org.thalweg.data.sheet.Sheet;
import org.thalweg.data.time.DatedRows.Dated;

/** Settles what no single date tells: the order of day and month, summer time, and whether times start or end rows. */
final class Chronology {
    private static final int DAY_MINUTES = 24 * 60;
    private static final Pattern SAYS_DAY_FIRST = Pattern.compile("(?i)\\b(dd?|tt|jj)[-/.]mm?[-/.](yy|jj|aa)");
    private static final Pattern SAYS_MONTH_FIRST = Pattern.compile("(?i)\\bmm?[-/.]dd?[-/.]yy");

    private final Sheet sheet;
    private final DateColumns columns;
    private final List<Dated> data;

    Chronology(Sheet sheet, DateColumns columns, List<Dated> data) {
        this.sheet = sheet;
        this.columns = columns;
        this.data = data;
    }

    /** The {@code titles} may state the order, as in {@code dd/mm/yyyy}. */
    List<Entry> entries(Optional<Order> stated, String titles) {
        checkPrecision();
        Order order = order(stated, titles);
        List<Clock> clocks = data.stream()
                .map(dated -> dated.date().clock().orElse(new Clock(0, 0)))
                .toList();
        // Rows at one time of day are days, and keep their dates when summer time begins.
        boolean daily = clocks.stream().mapToInt(Clock::minute).distinct().count() == 1;
        int standard = clocks.stream().mapToInt(Clock::offset).min().orElse(0);
        int lead = clocks.stream().anyMatch(clock -> clock.minute() == DAY_MINUTES) ? interval(clocks) : 0;
        return IntStream.range(0, data.size())
                .mapToObj(i -> {
                    WrittenDate date = data.get(i).date();
                    Clock clock = clocks.get(i);
                    LocalDateTime start = date.day(order)
                            .atStartOfDay()
                            .plusMinutes(daily ? 0 : clock.minute() - lead - clock.offset() + standard);
                    return new Entry(
                            new Period(start, daily ? date.precision() : ChronoUnit.HOURS),
                            data.get(i).row(),
                            0);
                })
                .toList();
    }

    /** A file with 24:00 in it stamps the end of each row's time. */
    private static int interval(List<Clock> clocks) {
        int[] minutes =
                clocks.stream().mapToInt(Clock::minute).distinct().sorted().toArray();
        return IntStream.range(1, minutes.length)
                .map(i -> minutes[i] - minutes[i - 1])
                .min()
                .orElse(DAY_MINUTES);
    }

    /** A month and a day in it would overlap. Days and hours do mix: midnight is often written without its time. */
    private void checkPrecision() {
        Dated first = data.get(0);
        find(date -> date.precision() != first.date().precision()).ifPresent(other -> {
            throw fault(
                    other,
                    "is another kind of date than " + named(first),
                    "write all dates alike: as years, as months or as days");
        });
    }

    private Order order(Optional<Order> stated, String titles) {
        Optional<Dated> proof = find(date -> date.demands().isPresent());
        Optional<Order> known =
                stated.or(() -> proof.flatMap(dated -> dated.date().demands()));
        if (known.isPresent()) {
            find(date -> date.demands().isPresent() && !date.demands().equals(known))
                    .ifPresent(other -> {
                        throw fault(
                                other,
                                "has day and month in another order than "
                                        + (stated.isPresent() ? "the model says" : named(proof.orElseThrow())),
                                "use one order throughout");
                    });
            return known.get();
        }
        boolean dayFirst = SAYS_DAY_FIRST.matcher(titles).find();
        if (dayFirst == SAYS_MONTH_FIRST.matcher(titles).find()) {
            find(date -> date.swapped().isPresent()).ifPresent(open -> {
                throw fault(
                        open,
                        "may be " + open.date().day(Order.DAY_FIRST) + " or "
                                + open.date().day(Order.MONTH_FIRST) + ", and no row tells day from month",
                        "add dates: dayFirst or dates: monthFirst after the column, or write dates as 2023-01-31");
            });
        }
        return dayFirst ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }

    private Optional<Dated> find(Predicate<WrittenDate> test) {
        return data.stream().filter(dated -> test.test(dated.date())).findFirst();
    }

    private String named(Dated dated) {
        return Sheet.quote(columns.text(dated.row())) + " on line "
                + dated.row().line();
    }

    private BadInput fault(Dated dated, String cause, String remedy) {
        return sheet.fault(
                Code.SERIES_FILE,
                dated.row(),
                columns.first(),
                Sheet.quote(columns.text(dated.row())) + " " + cause,
                remedy);
    }
}
