package org.thalweg.extension.registry;

/** A plug-in asked for what cannot be had. The message is for its author. */
public final class Misuse extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public Misuse(String message) {
        super(message);
    }
}
