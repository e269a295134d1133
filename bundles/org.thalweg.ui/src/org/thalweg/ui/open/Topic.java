package org.thalweg.ui.open;

/** What changed in an open model. */
public enum Topic {
    TEXT,
    LAYOUT,
    /** The text has been read anew, and can be drawn. */
    PARSED,
    /** It has been checked too. */
    MODEL,
    SELECTION,
    /** The user asks to be shown the selection, or a place in the text. */
    REVEAL,
    SPOTLIGHT,
    RUN,
    /** The value that is being tried, or what it comes to. */
    TRIAL,
    TIME,
    /** Progress, a notice, or whether all is saved. */
    STATUS,
    /** Told only to a view, when it comes into sight or leaves it. */
    SIGHT,
    CLOSED
}
