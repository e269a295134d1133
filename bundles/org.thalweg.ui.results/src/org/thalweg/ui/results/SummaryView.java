package org.thalweg.ui.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.ModelView;

/** The summary that the command line prints. */
public final class SummaryView extends ModelView {
    @Override
    protected Content create(Composite parent, OpenModel model) {
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
        text.setFont(Looks.mono());
        text.setMargins(8, 4, 8, 4);
        Runnable fill = () -> {
            String summary = model.runs()
                    .shown()
                    .map(run -> (model.runs().isStale() ? "Stale: the model has changed since this run.\n\n" : "")
                            + model.runs()
                                    .exhibit()
                                    .map(shown -> shown.label() + "\n\n")
                                    .filter(label -> !label.contains(run.summary()))
                                    .orElse("")
                            + run.summary().strip())
                    .orElse("Press Run to see the results.");
            if (!summary.equals(text.getText())) {
                text.setText(summary);
            }
        };
        fill.run();
        return Content.on(text, fill, Topic.RUN);
    }
}
