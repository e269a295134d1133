package org.thalweg.ui.open;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.thalweg.report.layout.Layout;

/**
 * What the user has made, and so one entry of the undo stack.
 *
 * @param texts the files that have been edited since the model was opened
 */
public record Draft(Map<Path, String> texts, Layout layout) {
    public Draft {
        texts = Map.copyOf(texts);
    }

    Draft with(Map<Path, String> changed) {
        Map<Path, String> all = new HashMap<>(texts);
        all.putAll(changed);
        return new Draft(all, layout);
    }

    Draft with(Layout other) {
        return new Draft(texts, other);
    }
}
