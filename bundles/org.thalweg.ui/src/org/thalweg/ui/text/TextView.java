package org.thalweg.ui.text;

import org.eclipse.swt.widgets.Composite;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.ModelView;

/** Edits the text of the model in front. */
public final class TextView extends ModelView {
    @Override
    protected Content create(Composite parent, OpenModel model) {
        SourcePane pane = new SourcePane(parent, model);
        return new Content(pane.widget(), pane::changed);
    }
}
