package org.thalweg.ui.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.report.drawing.Theme;
import org.thalweg.ui.open.Exhibit;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Runs;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.Widgets;

/** Below the diagram: what the user should know about the state of the model and its results. */
final class Banner {
    private static final int SHORT = 60;

    private final OpenModel model;
    private final Composite strip;
    private final Label label;
    private final Link back;

    private record Message(String text, boolean warning) {}

    Banner(Composite parent, OpenModel model) {
        this.model = model;
        strip = Widgets.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 3).applyTo(strip);
        label = Widgets.wide(new Label(strip, SWT.WRAP));
        label.setForeground(Looks.colour(Looks.theme().ink()));
        back = new Link(strip, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(back);
        back.setText(Widgets.link("", "Back to the model"));
        back.addListener(SWT.Selection, event -> model.runs().dismiss());
        model.listen(topic -> update());
        update();
    }

    private Message message() {
        Runs runs = model.runs();
        if (runs.isRunning()) {
            return new Message(runs.progress(), false);
        }
        if (!model.notice().isEmpty()) {
            return new Message(model.notice(), true);
        }
        if (model.latest().model().isEmpty()) {
            return new Message(
                    model.good().model().isEmpty()
                            ? "The text has a fault, so there is nothing to draw; see the Problems view."
                            : "The text has a fault, so the diagram shows its last good state.",
                    true);
        }
        Optional<Exhibit> exhibit = runs.exhibit();
        if (exhibit.isPresent()) {
            return new Message(
                    exhibit.get().label() + (runs.isStale() ? " The model has changed since." : ""), runs.isStale());
        }
        if (runs.isStale()) {
            return new Message("These results are stale: the model has changed since. Press Run.", true);
        }
        String edits = model.scenario().isEmpty() ? "" : " Edits go to scenario " + model.scenario() + ".";
        long errors = model.problems().stream().filter(Problem::isError).count();
        return new Message(
                runs.shown()
                                .map(run -> (run.convergence().isEmpty() ? "Optimal" : run.convergence())
                                        + ": a net benefit of " + Numbers.money(run.objective(), run.currency())
                                        + runs.baseline()
                                                .run()
                                                .map(other -> ", which is "
                                                        + Numbers.money(
                                                                Math.abs(run.objective() - other.objective()),
                                                                run.currency())
                                                        + (run.objective() < other.objective() ? " less" : " more"))
                                                .orElse("")
                                        + ".")
                                .orElse(
                                        errors > 0
                                                ? "Mend " + Numbers.count(errors, "error") + ", and then press Run."
                                                : "Press Run to find the optimum.")
                        + edits,
                false);
    }

    private void update() {
        Message message = message();
        boolean exhibited = model.runs().exhibit().isPresent();
        Widgets.show(back, exhibited);
        if (!Dialogs.literal(message.text()).equals(label.getText())) {
            Theme theme = Looks.theme();
            Color tint = Looks.colour(
                    message.warning()
                            ? Theme.mix(theme.paper(), Theme.WARNING, 0.3)
                            : exhibited ? Theme.mix(theme.paper(), theme.accent(), 0.2) : theme.land());
            List.of(strip, label, back).forEach(control -> control.setBackground(tint));
            label.setText(Dialogs.literal(message.text()));
            // Laying the editor out is slow, and most messages are as high as the last.
            if (label.computeSize(label.getSize().x, SWT.DEFAULT).y != label.getSize().y
                    || label.getText().length() > SHORT) {
                label.requestLayout();
            }
        }
    }
}
