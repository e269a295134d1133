package org.thalweg.ui.diagram;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.report.drawing.Theme;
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

    private record Message(String text, boolean warning) {}

    Banner(Composite parent, OpenModel model) {
        this.model = model;
        strip = Widgets.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(10, 3).applyTo(strip);
        label = Widgets.wide(new Label(strip, SWT.WRAP));
        label.setForeground(Looks.colour(Looks.theme().ink()));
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
        if (runs.isStale()) {
            return new Message("These results are stale: the model has changed since. Press Run.", true);
        }
        String edits = model.scenario().isEmpty() ? "" : " Edits go to scenario " + model.scenario() + ".";
        long errors = model.problems().stream().filter(Problem::isError).count();
        return new Message(
                runs.shown()
                                .map(run -> "Optimal: a net benefit of "
                                        + Numbers.money(run.objective(), run.currency())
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
        if (!Dialogs.literal(message.text()).equals(label.getText())) {
            Theme theme = Looks.theme();
            Color back = Looks.colour(message.warning() ? Theme.mix(theme.paper(), Theme.WARNING, 0.3) : theme.land());
            strip.setBackground(back);
            label.setBackground(back);
            label.setText(Dialogs.literal(message.text()));
            // Laying the editor out is slow, and most messages are as high as the last.
            if (label.computeSize(label.getSize().x, SWT.DEFAULT).y != label.getSize().y
                    || label.getText().length() > SHORT) {
                label.requestLayout();
            }
        }
    }
}
