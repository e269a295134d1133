package org.thalweg.report.show;

/** The words by which pages, tables and diagrams say that they show a local optimum. */
public final class LocalOptimum {
    public static final String TERM = "local optimum";

    /** Stands among the findings of a study. */
    public static final String SENTENCE =
            "The model is not linear, so each solve finds a local optimum. A better one may exist, with other prices.";

    /** Stands with a table or a chart that may be read by itself. */
    public static final String NOTE = "From a local optimum.";

    private LocalOptimum() {}

    /** Such as {@code Water value (local optimum)}. */
    public static String title(String title, boolean local) {
        return local ? title + " (" + TERM + ")" : title;
    }

    public static String note(String note, boolean local) {
        return local ? (note + " " + NOTE).strip() : note;
    }
}
