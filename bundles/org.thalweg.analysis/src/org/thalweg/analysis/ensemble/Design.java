package org.thalweg.analysis.ensemble;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.thalweg.validation.Window;

/**
 * What an ensemble is to draw, besides what the model itself declares as uncertain.
 *
 * @param scenario empty for the model as written
 * @param members without it, one for each supplied series, or else {@link #USUAL_MEMBERS}
 */
public record Design(String scenario, Window window, OptionalInt members, long seed, Water water) {
    public static final int USUAL_MEMBERS = 100;
    public static final int MOST_MEMBERS = 1_000_000;

    /** Where each member's hydrology comes from. */
    public sealed interface Water {}

    /** Years of the record, drawn with replacement in blocks of so many that follow one another. */
    public record Years(int block) implements Water {}

    /** The user's files, or folders of them, in turn. */
    public record Files(List<Path> paths) implements Water {}

    /** As the model has it. */
    public record Fixed() implements Water {}
}
