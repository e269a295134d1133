package org.thalweg.ui.diagram.canvas;

import org.thalweg.report.drawing.Pen;
import org.thalweg.report.layout.Spot;

/** A drag, from the press of a button to its release. Points are in the picture's pixels. */
interface Gesture {
    /** With {@code free}, nothing snaps to the grid. */
    void drag(Spot to, boolean free);

    /** Ends a drag that has moved. */
    void drop();

    /** Ends one that has not. */
    default void click() {}

    default void paint(Pen pen) {}
}
