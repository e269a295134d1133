package org.thalweg.ui.properties;

import org.eclipse.swt.widgets.Composite;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.ModelView;

/** The properties of the selected element or, with nothing selected, of the basin. */
public final class PropertiesView extends ModelView {
    @Override
    protected Content create(Composite parent, OpenModel model) {
        PropertySheet sheet = new PropertySheet(parent, model);
        return new Content(sheet.control(), sheet::changed);
    }
}
