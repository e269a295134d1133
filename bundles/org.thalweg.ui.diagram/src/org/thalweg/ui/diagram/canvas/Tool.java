package org.thalweg.ui.diagram.canvas;

import org.eclipse.emf.ecore.EClass;

/** What a click on the diagram does. */
public sealed interface Tool {
    Tool SELECT = new Select();
    Tool CONNECT = new Connect();

    /** Selects and moves. */
    record Select() implements Tool {}

    /** Draws whichever link fits its two ends. */
    record Connect() implements Tool {}

    /** Adds an element. */
    record Add(EClass kind) implements Tool {}
}
