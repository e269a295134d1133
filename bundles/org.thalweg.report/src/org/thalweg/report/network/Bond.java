package org.thalweg.report.network;

/** What a link stands for. */
public enum Bond {
    /** The river from its owner on. */
    REACH,
    /** Its owner gives. */
    FEED,
    /** Its owner takes. */
    DRAW,
    /** Its owner gives back. */
    BACK,
    /** Nothing flows, or it flows both ways. */
    TIE,
    /** An element of its own, such as a power line. */
    CONDUIT
}
