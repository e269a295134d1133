package org.thalweg.ui.results;

import org.eclipse.swt.widgets.Composite;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.parts.ModelView;

/** A slider on any number of the selected element. */
public final class WhatIfView extends ModelView {
    @Override
    protected Content create(Composite parent, OpenModel model) {
        WhatIfPane pane = new WhatIfPane(parent, model);
        return Content.on(
                pane.control(), pane::fill, Topic.MODEL, Topic.SELECTION, Topic.TRIAL, Topic.RUN, Topic.SIGHT);
    }
}
