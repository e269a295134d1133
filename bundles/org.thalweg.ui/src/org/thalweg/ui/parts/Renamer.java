package org.thalweg.ui.parts;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** What the Rename command does in a control that has its own idea of it. It is the control's data under the key. */
@FunctionalInterface
public interface Renamer {
    String KEY = "org.thalweg.renamer";

    void rename();

    static Optional<Renamer> inFocus() {
        Control control = Display.getCurrent().getFocusControl();
        return control != null && control.getData(KEY) instanceof Renamer renamer
                ? Optional.of(renamer)
                : Optional.empty();
    }
}
