package org.thalweg.ui.app;

import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.thalweg.data.edition.Edition;
import org.thalweg.ui.parts.Commands;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Views;

/** The Window and Help menus. */
public final class WindowCommands extends Commands {
    @Override
    protected Optional<Runnable> action(String command) {
        return switch (command) {
            case "welcome" -> Optional.of(Welcome::show);
            case "manual" -> Optional.of(Shipped::openManual);
            case "tutorial" -> Optional.of(Shipped::openTutorial);
            case "resetLayout" -> Views.page().map(page -> page::resetPerspective);
            default -> Optional.of(WindowCommands::about);
        };
    }

    private static void about() {
        String name = Edition.current().name();
        String text = (name.equals(Edition.PLAIN.name()) ? "" : Dialogs.literal(name) + ", built on ")
                + Shipped.version() + "\n\n" + Welcome.tagline()
                + "\n\nFree software under the Eclipse Public License 2.0. It solves with HiGHS and ojAlgo.";
        new MessageDialog(Dialogs.shell(), "About " + name, null, text, MessageDialog.NONE, 0, "Close") {
            @Override
            public Image getImage() {
                return Icons.logo(64);
            }
        }.open();
    }
}
