package org.thalweg.report.drawing;

/** The size of text. It is the same at every zoom, as on a map. */
public interface Lettering {
    int FONT_PIXELS = 12;
    int LINE_PIXELS = 15;

    double width(String text, boolean bold);
}
