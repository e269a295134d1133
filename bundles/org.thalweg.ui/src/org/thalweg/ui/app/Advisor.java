package org.thalweg.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.thalweg.data.edition.Edition;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.open.Rescue;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Views;

/** Sets the window up, and opens the first model or the welcome page. */
final class Advisor extends WorkbenchAdvisor {
    private static final int WIDEST = 1920;
    private static final int TALLEST = 1200;

    private final List<Path> models;
    private final Optional<Shell> splash;

    Advisor(List<Path> models, Optional<Shell> splash) {
        this.models = models;
        this.splash = splash;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "org.thalweg.perspective";
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new Point(Math.min(WIDEST, screen.width), Math.min(TALLEST, screen.height)));
                window.setShowCoolBar(false);
                window.setShowStatusLine(false);
                window.setTitle(Edition.current().name());
                MessageDialog.setDefaultImages(new Image[] {Icons.logo(32), Icons.logo(128)});
            }

            @Override
            public void postWindowOpen() {
                window.getWindow().getShell().setImages(MessageDialog.getDefaultImages());
                window.getWindow().getActivePage().addPartListener(titler(window));
            }
        };
    }

    private static IPartListener2 titler(IWorkbenchWindowConfigurer window) {
        return new IPartListener2() {
            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                window.setTitle(Models.active()
                                .map(model -> model.file().getFileName() + " – ")
                                .orElse("")
                        + Edition.current().name());
            }

            @Override
            public void partActivated(IWorkbenchPartReference part) {
                partBroughtToTop(part);
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                if (part instanceof IEditorReference && !Welcome.ID.equals(part.getId())) {
                    Display.getCurrent().asyncExec(Advisor::welcomeIfEmpty);
                }
            }
        };
    }

    private static void welcomeIfEmpty() {
        if (!PlatformUI.getWorkbench().isClosing()
                && Views.page()
                        .filter(page -> page.getEditorReferences().length == 0)
                        .isPresent()) {
            Welcome.show();
        }
    }

    @Override
    public void postStartup() {
        splash.ifPresent(Shell::dispose);
        models.forEach(Models::open);
        if (models.isEmpty()) {
            Welcome.show();
            new Worker("rescue", fault -> Dialogs.error("Unsaved Work", fault))
                    .ask(Rescue::models, unsaved -> unsaved.forEach(Models::open));
        }
    }
}
