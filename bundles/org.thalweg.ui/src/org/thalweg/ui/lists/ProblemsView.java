package org.thalweg.ui.lists;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Grid;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.ModelView;
import org.thalweg.ui.parts.Widgets;

/** The model's problems. Choosing one shows its place in the text and on the diagram, and all that it says. */
public final class ProblemsView extends ModelView {
    @Override
    protected Content create(Composite parent, OpenModel model) {
        Composite panel = Widgets.panel(parent, 1);
        Grid grid = Widgets.filling(new Grid(panel));
        Link detail = Widgets.wide(new Link(panel, SWT.WRAP));
        List<Problem> shown = new ArrayList<>();
        Runnable fill = () -> {
            shown.clear();
            model.problems().stream()
                    .sorted(Comparator.comparing(Problem::severity))
                    .forEach(shown::add);
            String count = shown.isEmpty() ? "No problems" : Numbers.count(shown.size(), "problem");
            grid.columns(new Grid.Column(count, 72, false), new Grid.Column("Place", 28, false));
            grid.rows(shown.size(), index -> row(shown.get(index)));
            Widgets.show(detail, false);
        };
        grid.onChoice(index -> {
            Problem problem = shown.get(index);
            detail.setText(Dialogs.literal(problem.code() + ": " + Worker.sentence(problem.message()))
                    .replace('<', '‹'));
            Widgets.show(detail, true);
            detail.requestLayout();
            model.focus()
                    .reveal(model.latest().ownerOf(problem.place()).stream().toList(), Optional.of(problem.place()));
        });
        fill.run();
        return Content.on(grid.table(), fill, Topic.MODEL);
    }

    private static Grid.Row row(Problem problem) {
        String message = Worker.sentence(problem.message());
        return new Grid.Row(
                List.of(
                        message,
                        problem.place().file().getFileName() + ":"
                                + problem.place().line()),
                List.of(Grid.cell(message), Grid.cell(problem.place().toString())),
                Optional.of(Icons.of(problem.severity())));
    }
}
