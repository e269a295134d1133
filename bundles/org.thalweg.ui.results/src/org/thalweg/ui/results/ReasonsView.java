package org.thalweg.ui.results;

import org.eclipse.swt.widgets.Composite;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.parts.ModelView;

/** Why there is no optimum or, if there is one, why the selected element has its price. */
public final class ReasonsView extends ModelView {
    @Override
    protected Content create(Composite parent, OpenModel model) {
        ReasonPane pane = new ReasonPane(parent, model);
        return Content.on(pane.control(), pane::fill, Topic.RUN, Topic.SELECTION, Topic.TIME, Topic.SIGHT);
    }
}
