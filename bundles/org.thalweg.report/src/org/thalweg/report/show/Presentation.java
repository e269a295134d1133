package org.thalweg.report.show;

import java.util.List;
import java.util.stream.Stream;

/**
 * What an analysis found, ready to be shown. All its text is plain: whoever writes markup escapes it.
 *
 * @param sentences the findings in words, the most important first
 */
public record Presentation(
        String title, List<String> sentences, List<Table> tables, List<Figure> figures, Premises premises) {
    /** Of optima with perfect foresight. */
    public Presentation(String title, List<String> sentences, List<Table> tables, List<Figure> figures) {
        this(title, sentences, tables, figures, Premises.PERFECT_FORESIGHT);
    }

    public Presentation {
        sentences = List.copyOf(sentences);
        tables = tables.stream().filter(table -> !table.rows().isEmpty()).toList();
        figures = List.copyOf(figures);
    }

    public Presentation adding(List<String> more) {
        return new Presentation(
                title, Stream.concat(sentences.stream(), more.stream()).toList(), tables, figures, premises);
    }

    public Presentation assuming(Premises others) {
        return new Presentation(title, sentences, tables, figures, others.withLocalOptima(isLocal()));
    }

    /** If {@code local}, it says once that it rests on local optima, and so do its pages, sheets and views. */
    public Presentation local(boolean local) {
        return !local || isLocal()
                ? this
                : adding(List.of(LocalOptimum.SENTENCE)).assuming(premises.withLocalOptima(true));
    }

    public boolean isLocal() {
        return premises.local();
    }

    /** For a terminal: the sentences, and the tables that are no mere detail. */
    public String text() {
        return PlainText.of(this);
    }
}
