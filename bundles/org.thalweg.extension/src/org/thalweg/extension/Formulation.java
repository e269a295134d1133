package org.thalweg.extension;

/** What an element of a new kind does. It is called for each element, in each solve, and on any thread. */
public interface Formulation {
    void formulate(Block element, Equations equations);
}
