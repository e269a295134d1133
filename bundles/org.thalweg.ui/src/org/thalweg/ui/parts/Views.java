package org.thalweg.ui.parts;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The views by id. */
public final class Views {
    public static final String PREFIX = "org.thalweg.view.";
    public static final String PALETTE = PREFIX + "palette";
    public static final String OUTLINE = PREFIX + "outline";
    public static final String OVERVIEW = PREFIX + "overview";
    public static final String TEXT = PREFIX + "text";
    public static final String PROPERTIES = PREFIX + "properties";
    public static final String SUMMARY = PREFIX + "summary";
    public static final String CHARTS = PREFIX + "charts";
    public static final String BOTTLENECKS = PREFIX + "bottlenecks";
    public static final String REASONS = PREFIX + "reasons";
    public static final String WHAT_IF = PREFIX + "whatIf";
    public static final String PROBLEMS = PREFIX + "problems";

    private Views() {}

    public static Optional<IWorkbenchPage> page() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .findFirst()
                .map(IWorkbenchWindow::getActivePage);
    }

    /** Shows a view, and leaves the keyboard where it is. */
    public static void bringUp(String id) {
        show(id, IWorkbenchPage.VIEW_VISIBLE);
    }

    public static void activate(String id) {
        show(id, IWorkbenchPage.VIEW_ACTIVATE);
    }

    private static void show(String id, int mode) {
        page().ifPresent(page -> {
            try {
                page.bringToTop(page.showView(id, null, mode));
            } catch (PartInitException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** Where a view begins on the screen, if it is in sight. */
    public static OptionalInt leftOf(String id) {
        return page().map(page -> page.findView(id)).orElse(null) instanceof ModelView view
                ? view.left()
                : OptionalInt.empty();
    }

    public static boolean isOnTop(String id) {
        return page().filter(page -> page.findView(id) != null && page.isPartVisible(page.findView(id)))
                .isPresent();
    }
}
