package org.thalweg.data.time;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;

/** A date as written: a whole year, month, day or hour. */
public record Period(LocalDateTime start, ChronoUnit length) {
    private static final Pattern ISO =
            Pattern.compile("(\\d{4})(?:-(\\d\\d?)(?:-(\\d\\d?)(?:[T ](\\d\\d?)(?::(\\d\\d)(?::00(?:\\.0+)?)?)?)?)?)?");
    private static final List<ChronoUnit> LENGTHS =
            List.of(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS, ChronoUnit.HOURS);

    public static Period parse(String text) {
        return read(text)
                .orElseThrow(() -> new BadInput(
                        Code.WRONG_VALUE,
                        text + " is no date",
                        "write it as 2023, 2023-01, 2023-01-31 or 2023-01-31T06:00"));
    }

    public static Optional<Period> read(String text) {
        Matcher iso = ISO.matcher(text);
        if (!iso.matches()) {
            return Optional.empty();
        }
        int[] fields = {0, 1, 1, 0, 0};
        int given = 0;
        while (given < fields.length && iso.group(given + 1) != null) {
            fields[given] = Integer.parseInt(iso.group(given + 1));
            given++;
        }
        try {
            LocalDateTime start = LocalDateTime.of(fields[0], fields[1], fields[2], fields[3], fields[4]);
            return Optional.of(new Period(start, LENGTHS.get(Math.min(given, LENGTHS.size()) - 1)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** The first moment after the period. */
    public LocalDateTime end() {
        return start.plus(1, length);
    }

    @Override
    public String toString() {
        String iso = start.toString();
        return switch (length) {
            case YEARS -> iso.substring(0, 4);
            case MONTHS -> iso.substring(0, 7);
            case WEEKS, DAYS -> iso.substring(0, 10);
            default -> iso;
        };
    }
}
