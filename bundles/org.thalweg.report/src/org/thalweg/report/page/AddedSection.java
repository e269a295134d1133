package org.thalweg.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.thalweg.data.BadInput;
import org.thalweg.extension.Block;
import org.thalweg.extension.ModelView;
import org.thalweg.extension.ReportSection;
import org.thalweg.extension.registry.Contribution;
import org.thalweg.extension.registry.Misuse;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.model.basin.Element;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.CaseView;

/** A section that a plug-in writes about one optimum. */
final class AddedSection implements ReportSection.Page {
    private final List<String> sentences = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();

    private AddedSection() {}

    /** Those that have something to say. One that fails says so, since the solves should not be lost for it. */
    static List<Presentation> all(Results results, Consumer<String> notices) {
        List<Presentation> written = new ArrayList<>();
        String scenario = results.study().scenario();
        for (Contribution declared : Registry.present(Slot.SECTION)) {
            AddedSection page = new AddedSection();
            String title = declared.get("title") + (scenario.isEmpty() ? "" : " in " + scenario);
            try {
                if (!Appendix.isOwn(declared)) {
                    declared.guard(() -> declared.create(ReportSection.class).write(new Solved(results), page));
                }
                if (!page.sentences.isEmpty() || !page.tables.isEmpty()) {
                    written.add(new Presentation(title, page.sentences, page.tables, List.of()));
                }
            } catch (BadInput fault) {
                notices.accept("the report does without its section " + title + ", since " + fault.getMessage());
                written.add(new Presentation(
                        title,
                        List.of("This section is missing, since " + fault.getMessage() + "."),
                        List.of(),
                        List.of()));
            }
        }
        return written;
    }

    @Override
    public void say(String sentence) {
        sentences.add(Objects.requireNonNull(sentence));
    }

    @Override
    public void table(String title, List<String> headings, List<? extends List<?>> rows) {
        Table table = new Table(
                title,
                headings.stream().map(Column::of).toList(),
                rows.stream().map(row -> Cell.row(row.toArray())).toList());
        if (!rows.isEmpty()) {
            tables.add(table);
        }
    }

    private record Solved(Results results) implements ReportSection.Optimum {
        @Override
        public ModelView model() {
            return new CaseView(results.study());
        }

        @Override
        public double objective() {
            return results.objective();
        }

        @Override
        public boolean has(Block element, String result) {
            return find(element, result).isPresent();
        }

        @Override
        public double[] series(Block element, String result) {
            ResultSeries series =
                    find(element, result).orElseThrow(() -> new Misuse(element.name() + " has no result " + result));
            double[] values = new double[model().steps()];
            Arrays.setAll(
                    values,
                    t -> results.atStep(series, t) * series.info().unit().inSi());
            return values;
        }

        private Optional<ResultSeries> find(Block block, String result) {
            return CaseView.part(block) instanceof Element element
                    ? results.find(element, "", result)
                    : Optional.empty();
        }
    }
}
