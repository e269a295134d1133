package org.thalweg.ui.app;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.thalweg.data.BadInput;
import org.thalweg.data.Place;
import org.thalweg.data.edition.Edition;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.report.layout.Arranger;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.View;

/** Runs the workbench, on the model that the command line names. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        List<Path> models = Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .filter(argument -> argument.endsWith(".basin"))
                .map(Path::of)
                .toList();
        try {
            Edition.current();
        } catch (BadInput damaged) {
            System.err.println(damaged.at(Place.startOf(Shipped.root())));
            // Else the launcher would go on to list its arguments.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
            return 1;
        }
        run(models);
        return EXIT_OK;
    }

    /** Returns when the window is closed. */
    public static void run(List<Path> models) {
        // Java2D paints exported pictures, and must never open a window beside SWT's.
        System.setProperty("java.awt.headless", "true");
        // The parser and the desktop's session manager would chatter on the terminal.
        org.apache.log4j.Logger.getRootLogger().setLevel(org.apache.log4j.Level.OFF);
        System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        Thread warmUp = new Thread(Application::warmUp, "Thalweg warm-up");
        warmUp.setDaemon(true);
        warmUp.start();
        Display.setAppName(Edition.current().name());
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(
                    display,
                    new Advisor(models, Edition.current().branding().splash().map(Splash::open)));
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    /** Loads the parser and the layout while the window is still being made. */
    private static void warmUp() {
        String text = Rewriter.template("Warm", "2000", "2000") + "node Spring { to: Sea }\noutlet Sea\n";
        ModelReader.read(Path.of("warm-up.basin"), file -> text)
                .model()
                .ifPresent(model -> Arranger.arrange(Network.of(model, View.RIVER, Set.of())));
    }
}
