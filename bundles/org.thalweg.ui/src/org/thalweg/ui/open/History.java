package org.thalweg.ui.open;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;

/** The one undo stack of text, diagram and properties. */
public final class History {
    private static final int DEEPEST = 500;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(800);

    private final Deque<Draft> past = new ArrayDeque<>();
    private final Deque<Draft> future = new ArrayDeque<>();
    private Draft present;
    private OptionalLong lastKeystroke = OptionalLong.empty();

    History(Draft first) {
        present = first;
    }

    Draft present() {
        return present;
    }

    /** Keystrokes with no pause between them are undone together. */
    void push(Draft next, boolean typed) {
        long now = System.nanoTime();
        if (!typed || lastKeystroke.isEmpty() || now - lastKeystroke.getAsLong() > PAUSE_NANOS) {
            past.push(present);
        }
        if (past.size() > DEEPEST) {
            past.removeLast();
        }
        lastKeystroke = typed ? OptionalLong.of(now) : OptionalLong.empty();
        future.clear();
        present = next;
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    void step(boolean back) {
        Deque<Draft> from = back ? past : future;
        if (!from.isEmpty()) {
            (back ? future : past).push(present);
            present = from.pop();
            lastKeystroke = OptionalLong.empty();
        }
    }
}
