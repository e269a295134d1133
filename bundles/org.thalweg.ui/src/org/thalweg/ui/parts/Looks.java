package org.thalweg.ui.parts;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Display;
import org.thalweg.report.drawing.Theme;

/** Colours that follow the desktop's light or dark theme. */
public final class Looks {
    private Looks() {}

    public static boolean isDark() {
        Color paper = Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
        return Theme.isDark(paper.getRed() << 16 | paper.getGreen() << 8 | paper.getBlue());
    }

    public static Theme theme() {
        return isDark() ? Theme.DARK : Theme.LIGHT;
    }

    public static Color colour(int argb) {
        return new Color(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff);
    }

    public static Color faint() {
        return colour(theme().faint());
    }

    /** A colour made light or dark enough to be read as text. */
    public static Color legible(int argb) {
        return colour(Theme.mix(argb, theme().ink(), isDark() ? 0.35 : 0.15));
    }

    public static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }

    public static Font small() {
        return smaller("thalweg small", JFaceResources.getDefaultFont());
    }

    public static Font mono() {
        return smaller("thalweg mono", JFaceResources.getTextFont());
    }

    private static Font smaller(String key, Font family) {
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            fonts.put(
                    key,
                    FontDescriptor.createFrom(family)
                            .setHeight(JFaceResources.getDefaultFont()
                                            .getFontData()[0]
                                            .getHeight()
                                    - 1)
                            .getFontData());
        }
        return fonts.get(key);
    }
}
