package org.thalweg.ui.open;

import java.util.List;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.edition.Edition;

/** What keeps a viewer's user from changing more than its inputs by mistake. */
final class Lock {
    private Lock() {}

    static void checkOpen() {
        if (Edition.current().viewer()) {
            throw refusal();
        }
    }

    static void checkOpen(List<String> path, String property) {
        if (!Edition.current().letsChange(path, property)) {
            throw refusal();
        }
    }

    static BadInput refusal() {
        return new BadInput(
                Code.CONTRADICTION,
                "this is locked in " + Edition.current().name(),
                "the Palette lists the inputs that can be changed");
    }
}
