package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.thalweg.ui.diagram.DiagramEditor;

/** Looks into the window from the tests' thread. */
final class Ui {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("thalweg.patience", 90));

    private Ui() {}

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    static <T> T get(Supplier<T> question) {
        return display().syncCall(question::get);
    }

    static void run(Runnable action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    static void pause(long millis) {
        java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }

    static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!get(condition::getAsBoolean)) {
            assertTrue(
                    System.nanoTime() < end,
                    () -> "waited in vain for " + what + "; the window says " + get(() -> texts(window())));
            pause(5);
        }
    }

    /** Waits until the window has handled its events and drawn what came of them. */
    static void settle() {
        for (int round = 0; round < 2; round++) {
            pause(25);
            await("the diagram", () -> DiagramEditor.active()
                    .map(canvas -> canvas.diagram().isSettled())
                    .orElse(true));
        }
    }

    static Shell window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    /** Waits until a dialog has the keyboard. */
    static Shell dialog(String title) {
        await(
                "the dialog " + title,
                () -> display().getActiveShell() != null
                        && display().getActiveShell().getText().equals(title));
        settle();
        return get(display()::getActiveShell);
    }

    static void backInWindow() {
        await("the window", () -> display().getActiveShell() == window());
        settle();
    }

    static <T> Stream<T> all(Control root, Class<T> type) {
        Stream<T> inside = root instanceof Composite holder
                ? Arrays.stream(holder.getChildren()).flatMap(child -> all(child, type))
                : Stream.empty();
        return root.isVisible()
                ? Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), inside)
                : Stream.empty();
    }

    static <T> T find(Control root, Class<T> type, Predicate<T> test) {
        await("a " + type.getSimpleName(), () -> all(root, type).anyMatch(test));
        return get(() -> all(root, type).filter(test).findFirst().orElseThrow());
    }

    static <T> T find(Class<T> type, Predicate<T> test) {
        return find(get(Ui::window), type, test);
    }

    static String texts(Control root) {
        return all(root, Label.class)
                .map(Label::getText)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" | "));
    }

    static void awaitSaying(String words) {
        await("'" + words + "'", () -> texts(window()).contains(words));
    }
}
