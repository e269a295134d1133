package org.thalweg.extension;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * An element of a model, or a block inside one, as its scenario has it. Two that stand for the same are equal. Asking for
 * what it lacks is a fault.
 */
public interface Block {
    String name();

    /** The word that starts its block, such as {@code reservoir}. */
    String keyword();

    /** Whether the property has a value: its own, a default, or weather that it borrows. */
    boolean has(String property);

    /** A property that does not vary in time. */
    double number(String property);

    /** A property that may vary in time, as its mean in each step. */
    double[] series(String property);

    DoubleUnaryOperator curve(String property);

    /** A text, a choice, or {@code true} or {@code false}. */
    String text(String property);

    /** The element that the property names. */
    Block reference(String property);

    /** The elements that the property lists, or the inner blocks of that keyword. */
    List<Block> blocks(String property);
}
