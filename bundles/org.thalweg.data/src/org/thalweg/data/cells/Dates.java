package org.thalweg.data.cells;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.data.cells.WrittenDate.Clock;
import org.thalweg.data.cells.WrittenDate.Order;

/** Reads dates as people, agencies and spreadsheets write them. A year needs its four digits. */
public final class Dates {
    private static final int LONGEST = 60;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern TIMED =
            Pattern.compile("(?i)(.*?\\d)(?:T|[ ,_]+)(\\d\\d?)[:h](\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)?"
                    + " ?(?:([ap])\\.?m\\.?)? ?[a-z]{0,4} ?(?:([-+]\\d\\d):?(\\d\\d)?)?");
    private static final Pattern COMPACT_TIME =
            Pattern.compile("(\\d{8}[T _/]?|\\d{4}-\\d\\d-\\d\\dT)(\\d\\d)(\\d\\d)?(?:\\d\\d)?Z?");
    private static final Pattern TIME_FIRST = Pattern.compile("([\\d:]++) (.*)");
    private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}(?:[.,]\\d+)?");
    private static final Pattern COMPACT = Pattern.compile("([12]\\d{3})(?:(\\d\\d)(\\d\\d)?)?");
    private static final Pattern NUMERIC =
            Pattern.compile("(\\d{1,4}) ?[-/.M\u5e74] ?(\\d{1,4})(?:[-/.\u6708] ?(\\d{1,4}))?[.\u6708\u65e5]?");
    private static final Pattern WEEK = Pattern.compile("(\\d{4})-?W(\\d\\d)");
    private static final Pattern TOKEN = Pattern.compile("(\\d+)(?:st|nd|rd|th|er)?|\\p{L}+");
    private static final Pattern FILLER =
            Pattern.compile("(?i)of|de|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?");
    private static final Pattern SHORT_YEAR =
            Pattern.compile("(\\d\\d?[-/.]\\d\\d?[-/.]|(\\d\\d?[-/. ]+)?\\p{L}{3,9}[-/. ]+)\\d\\d( .*)?");

    private Dates() {}

    public static Optional<WrittenDate> read(String cell) {
        if (cell.length() < 4 || cell.length() > LONGEST) {
            return Optional.empty();
        }
        try {
            if (SERIAL.matcher(cell).matches()) {
                LocalDateTime moment = ofSerial(Double.parseDouble(cell.replace(',', '.')));
                return Optional.of(WrittenDate.of(moment.toLocalDate(), ChronoUnit.DAYS)
                        .at(new Clock(60 * moment.getHour() + moment.getMinute(), 0)));
            }
            Matcher compact = COMPACT_TIME.matcher(cell);
            if (compact.matches()) {
                return at(compact.group(1).replaceAll("\\D", ""), number(compact, 2), number(compact, 3), 0);
            }
            Matcher timed = TIMED.matcher(
                    cell.charAt(2) == ':' ? TIME_FIRST.matcher(cell).replaceFirst("$2 $1") : cell);
            return timed.matches() ? timed(timed) : date(cell);
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** Excel's count of days, to the nearest minute. */
    public static LocalDateTime ofSerial(double days) {
        return SERIAL_ZERO.atStartOfDay().plusMinutes(Math.round(days * 24 * 60));
    }

    /** Whether the cell is like 31/01/23 or Jan-23, whose century and order nobody can know. */
    public static boolean hasShortYear(String cell) {
        return cell.length() <= LONGEST && SHORT_YEAR.matcher(cell).matches();
    }

    private static Optional<WrittenDate> timed(Matcher time) {
        int hour = number(time, 2);
        if (time.group(4) != null) {
            hour = hour % 12 + ("p".equalsIgnoreCase(time.group(4)) ? 12 : 0);
        }
        int offset = 60 * number(time, 5) + (number(time, 5) < 0 ? -1 : 1) * number(time, 6);
        return at(time.group(1), hour, number(time, 3), offset);
    }

    private static Optional<WrittenDate> at(String day, int hour, int minute, int offset) {
        return date(day)
                .filter(date -> date.precision() == ChronoUnit.DAYS && minute < 60 && 60 * hour + minute <= 24 * 60)
                .map(date -> date.at(new Clock(60 * hour + minute, offset)));
    }

    private static Optional<WrittenDate> date(String text) {
        Matcher numeric = NUMERIC.matcher(text);
        if (numeric.matches()) {
            return numeric.group(3) == null ? twoNumbers(numeric) : threeNumbers(numeric);
        }
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            if (compact.group(2) == null) {
                return Optional.of(WrittenDate.of(LocalDate.of(number(compact, 1), 1, 1), ChronoUnit.YEARS));
            }
            return compact.group(3) == null
                    ? month(number(compact, 1), number(compact, 2))
                    : day(LocalDate.of(number(compact, 1), number(compact, 2), number(compact, 3)));
        }
        Matcher week = WEEK.matcher(text);
        if (week.matches()) {
            return day(LocalDate.of(number(week, 1), 1, 4)
                    .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, number(week, 2))
                    .with(DayOfWeek.MONDAY));
        }
        return named(text);
    }

    private static Optional<WrittenDate> twoNumbers(Matcher date) {
        int first = date.group(1).length();
        int second = date.group(2).length();
        if (first == 4 && second == 3 && date.group().contains("-")) {
            return day(LocalDate.ofYearDay(number(date, 1), number(date, 2)));
        }
        // 2023.5 is the middle of a year, and not its May.
        if (first == 4 && (second == 2 || second == 1 && !date.group().contains("."))) {
            return month(number(date, 1), number(date, 2));
        }
        return first <= 2 && second == 4 ? month(number(date, 2), number(date, 1)) : Optional.empty();
    }

    private static Optional<WrittenDate> threeNumbers(Matcher date) {
        int first = number(date, 1);
        int second = number(date, 2);
        int third = number(date, 3);
        if (date.group(1).length() == 4) {
            return day(LocalDate.of(first, second, third));
        }
        if (date.group(3).length() != 4) {
            return Optional.empty();
        }
        if (first > 12 || second > 12) {
            return Optional.of(new WrittenDate(
                    LocalDate.of(third, Math.min(first, second), Math.max(first, second)),
                    ChronoUnit.DAYS,
                    Optional.empty(),
                    Optional.of(first > 12 ? Order.DAY_FIRST : Order.MONTH_FIRST),
                    Optional.empty()));
        }
        return Optional.of(new WrittenDate(
                LocalDate.of(third, second, first),
                ChronoUnit.DAYS,
                Optional.empty(),
                Optional.empty(),
                first == second ? Optional.empty() : Optional.of(LocalDate.of(third, first, second))));
    }

    private static Optional<WrittenDate> named(String text) {
        List<Integer> years = new ArrayList<>();
        List<Integer> months = new ArrayList<>();
        List<Integer> days = new ArrayList<>();
        if (text.chars().anyMatch(c -> !Character.isLetterOrDigit(c) && " -/.,".indexOf(c) < 0)) {
            return Optional.empty();
        }
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String digits = token.group(1);
            int month = Words.month(token.group());
            if (digits != null && (digits.length() == 4 || digits.length() <= 2)) {
                (digits.length() == 4 ? years : days).add(Integer.valueOf(digits));
            } else if (month > 0) {
                months.add(month);
            } else if (!FILLER.matcher(token.group()).matches()) {
                return Optional.empty();
            }
        }
        // In "Jan 2023 5", the 5 is a value.
        boolean dayAfterYear = !days.isEmpty() && text.matches("\\D+\\d{4}\\D.*");
        if (years.size() != 1 || months.size() != 1 || days.size() > 1 || dayAfterYear) {
            return Optional.empty();
        }
        return days.isEmpty()
                ? month(years.get(0), months.get(0))
                : day(LocalDate.of(years.get(0), months.get(0), days.get(0)));
    }

    private static Optional<WrittenDate> month(int year, int month) {
        return Optional.of(WrittenDate.of(LocalDate.of(year, month, 1), ChronoUnit.MONTHS));
    }

    private static Optional<WrittenDate> day(LocalDate day) {
        return Optional.of(WrittenDate.of(day, ChronoUnit.DAYS));
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
