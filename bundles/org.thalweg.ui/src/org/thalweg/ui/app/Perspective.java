package org.thalweg.ui.app;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.thalweg.ui.parts.Views;

/** The diagram in the middle, tools to its left, text and properties to its right, results below. */
public final class Perspective implements IPerspectiveFactory {
    private static final float LEFT_PIXELS = 200;
    private static final float RIGHT_PIXELS = 370;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        float width = Math.max(
                1024, Math.min(1920, Display.getCurrent().getPrimaryMonitor().getClientArea().width));
        // The sides grow more slowly than the screen, so that a large one goes to the diagram.
        float growth = (float) Math.sqrt(width / 1366);
        float left = LEFT_PIXELS * growth / width;
        String editors = layout.getEditorArea();
        folder(layout, "tools", IPageLayout.LEFT, left, editors, Views.PALETTE, Views.OUTLINE);
        folder(layout, "overview", IPageLayout.BOTTOM, 0.8f, "tools", Views.OVERVIEW);
        folder(
                layout,
                "properties",
                IPageLayout.RIGHT,
                1 - RIGHT_PIXELS * growth / width / (1 - left),
                editors,
                Views.PROPERTIES);
        folder(layout, "text", IPageLayout.BOTTOM, 0.55f, "properties", Views.TEXT);
        folder(
                layout,
                "results",
                IPageLayout.BOTTOM,
                0.74f,
                editors,
                Views.PROBLEMS,
                Views.SUMMARY,
                Views.CHARTS,
                Views.BOTTLENECKS,
                Views.REASONS,
                Views.WHAT_IF);
    }

    private static void folder(IPageLayout layout, String id, int side, float ratio, String beside, String... views) {
        IFolderLayout folder = layout.createFolder(id, side, ratio, beside);
        for (String view : views) {
            folder.addView(view);
            layout.getViewLayout(view).setCloseable(false);
        }
    }
}
