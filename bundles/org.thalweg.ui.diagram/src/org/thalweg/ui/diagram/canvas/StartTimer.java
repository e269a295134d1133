package org.thalweg.ui.diagram.canvas;

import java.lang.management.ManagementFactory;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** With {@code -Dthalweg.timeStart=true}, says how long the first diagram took to appear, and closes the window. */
final class StartTimer {
    private static boolean waiting = Boolean.getBoolean("thalweg.timeStart");

    private StartTimer() {}

    static void drawn(Display display) {
        if (waiting) {
            waiting = false;
            long start = ManagementFactory.getRuntimeMXBean().getStartTime();
            System.out.println("drawn after " + (System.currentTimeMillis() - start) + " ms");
            display.asyncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
