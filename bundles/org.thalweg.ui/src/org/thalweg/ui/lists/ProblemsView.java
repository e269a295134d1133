package org.thalweg.ui.lists;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Grid;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.ModelView;
import org.thalweg.ui.parts.Widgets;

/** The model's problems. Choosing one shows its place in the text and on the diagram, all that it says, and its fixes. */
public final class ProblemsView extends ModelView {
    @Override
    protected Content create(Composite parent, OpenModel model) {
        Composite panel = Widgets.panel(parent, 1);
        Grid grid = Widgets.filling(new Grid(panel));
        ProblemDetail detail = new ProblemDetail(panel, model);
        List<Problem> shown = new ArrayList<>();
        Runnable fill = () -> {
            shown.clear();
            model.problems().stream()
                    .sorted(Comparator.comparing(Problem::severity))
                    .forEach(shown::add);
            String count = shown.isEmpty() ? "No problems" : Numbers.count(shown.size(), "problem");
            grid.columns(new Grid.Column(count, 75, false), new Grid.Column("Place", 25, false));
            grid.rows(shown.size(), index -> row(shown.get(index)));
            detail.hide();
        };
        grid.onChoice(index -> {
            Problem problem = shown.get(index);
            detail.show(problem);
            model.focus()
                    .reveal(model.latest().ownerOf(problem.place()).stream().toList(), Optional.of(problem.place()));
        });
        fill.run();
        return Content.on(grid.table(), fill, Topic.MODEL);
    }

    private static Grid.Row row(Problem problem) {
        return new Grid.Row(
                List.of(
                        Worker.sentence(problem.cause()),
                        problem.place().file().getFileName() + ":"
                                + problem.place().line()),
                List.of(Grid.cell(problem.message()), Grid.cell(problem.place().toString())),
                Optional.of(Icons.of(problem.severity())));
    }
}
