package org.thalweg.ui.app;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.data.edition.Edition;
import org.thalweg.ui.parts.Icons;

/** An edition's picture, while the workbench starts. Equinox's own splash would need its native launcher. */
final class Splash {
    private static final int MOST_PIXELS = 520;

    private Splash() {}

    static Shell open(Path picture) {
        Display display = Display.getCurrent();
        Image image = Icons.picture(picture, MOST_PIXELS);
        Shell shell = new Shell(display, SWT.NO_TRIM);
        shell.setText(Edition.current().name());
        shell.addPaintListener(event -> event.gc.drawImage(image, 0, 0));
        shell.addDisposeListener(event -> image.dispose());
        Rectangle screen = display.getPrimaryMonitor().getBounds();
        Rectangle size = image.getBounds();
        shell.setBounds(
                screen.x + (screen.width - size.width) / 2,
                screen.y + (screen.height - size.height) / 2,
                size.width,
                size.height);
        shell.open();
        // It must be painted now, as the thread is busy until the window opens.
        boolean[] due = {false};
        shell.addPaintListener(event -> due[0] = true);
        display.timerExec(1000, () -> due[0] = true);
        while (!due[0]) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        return shell;
    }
}
