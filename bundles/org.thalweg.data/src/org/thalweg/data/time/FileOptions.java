package org.thalweg.data.time;

import java.util.List;
import java.util.Optional;
import org.thalweg.data.cells.Notation;
import org.thalweg.data.cells.WrittenDate;

/**
 * What a model says about a data file that the file cannot say itself.
 *
 * @param sheet empty for a text file, or for a workbook with one sheet
 * @param missing further marks of a missing value
 */
public record FileOptions(
        String sheet, Optional<WrittenDate.Order> order, Optional<Notation> notation, List<String> missing, Fill fill) {
    public static final FileOptions NONE =
            new FileOptions("", Optional.empty(), Optional.empty(), List.of(), Rule.NONE);

    public FileOptions {
        missing = List.copyOf(missing);
    }

    /** What stands in for a value that is missing between a file's first row and its last. */
    public sealed interface Fill {}

    /** A number, in the unit of the file. */
    public record Constant(double value) implements Fill {}

    /** A value that follows from other rows. */
    public enum Rule implements Fill {
        /** A gap is an error. */
        NONE,
        /** On the line between the values before and after. */
        LINEAR,
        PREVIOUS,
        /** The mean of all the file's values in that month of the year. */
        MONTHLY_MEAN
    }
}
