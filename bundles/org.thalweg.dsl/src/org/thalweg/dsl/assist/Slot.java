package org.thalweg.dsl.assist;

import java.util.List;

/** What belongs at a point of the text. */
sealed interface Slot {
    /** The first word of a statement, a property, an inner block or a scenario's line. */
    record Start() implements Slot {}

    /** The name of a block. */
    record Name(Token keyword) implements Slot {}

    /** After a block's name: its brace, {@code extends} or the next statement. */
    record Head(Frame block) implements Slot {}

    /** A scenario that the block extends. */
    record Parent(Frame block) implements Slot {}

    /** The next word of a path in a scenario's line. */
    record Step(String verb, List<String> path) implements Slot {}

    /** After a word of such a path. */
    record Stepped(String verb, List<String> path) implements Slot {}

    /**
     * A part of a value.
     *
     * @param path the property's name or, in a scenario, the whole path to it
     * @param form the word before the bracket, {@code ->} after a curve's arrow, {@code by} for a factor, or
     *     in round brackets the last token, which for an option's name includes its colon
     */
    record Value(List<String> path, Stage stage, String form) implements Slot {
        Value at(Stage next) {
            return new Value(path, next, form);
        }
    }

    /**
     * A term of a sum of results.
     *
     * @param path the names that it has so far
     * @param named whether the last token was one of them, and no dot or sign
     */
    record Term(List<String> path, boolean named) implements Slot {}

    /** How far a value has come. */
    enum Stage {
        FIRST,
        AFTER_WORD,
        ITEM,
        ARGUMENT,
        UNIT,
        AFTER_UNIT
    }

    /** Something for which there is nothing to offer, such as the path after {@code include}. */
    record Other() implements Slot {}
}
