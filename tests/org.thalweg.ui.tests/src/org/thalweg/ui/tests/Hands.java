package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** The real mouse and keyboard of the virtual display. */
final class Hands {
    private Hands() {}

    private static void send(Object... words) {
        List<String> command = Stream.concat(
                        Stream.of("xdotool"), Arrays.stream(words).map(Object::toString))
                .toList();
        try {
            assertEquals(
                    0,
                    new ProcessBuilder(command)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor(),
                    command.toString());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        Ui.settle();
    }

    static Point centre(Control control, Supplier<Rectangle> part) {
        return Ui.get(
                () -> control.toDisplay(part.get().x + part.get().width / 2, part.get().y + part.get().height / 2));
    }

    static void move(Point to) {
        send("mousemove", to.x, to.y);
    }

    /** Coming from aside keeps two clicks on one spot from being a double click. */
    static void click(Point at) {
        move(new Point(at.x + 2, at.y));
        send("mousemove", at.x, at.y, "click", 1);
    }

    static void click(Control control) {
        click(centre(control, () -> new Rectangle(0, 0, control.getSize().x, control.getSize().y)));
    }

    static void press(Shell dialog, String button) {
        click(Ui.find(
                dialog, Button.class, one -> one.getText().replace("&", "").equals(button)));
    }

    static void wheel(Point at, int notches) {
        send("mousemove", at.x, at.y, "click", "--repeat", Math.abs(notches), notches > 0 ? 4 : 5);
    }

    static void drag(Point from, Point to) {
        move(from);
        send("mousedown", 1, "sleep", 0.05, "mousemove", from.x + (to.x - from.x) / 5, from.y + (to.y - from.y) / 5);
        IntStream.rangeClosed(1, 4)
                .forEach(step ->
                        move(new Point(from.x + (to.x - from.x) * step / 4, from.y + (to.y - from.y) * step / 4)));
        send("mouseup", 1);
    }

    static void keys(String... chords) {
        Arrays.stream(chords).forEach(chord -> send("key", chord));
    }

    /** A line end would be typed as a key of its own, which is not Return. */
    static void type(String text) {
        send("type", "--", text.replace('\n', '\r'));
    }

    /** Takes the name that a native file dialog proposes. */
    static void accept(String dialog) {
        send("search", "--sync", "--onlyvisible", "--name", "^" + dialog + "$", "windowactivate", "--sync", "sleep", 1);
        keys("Return");
    }

    /** Types over what a field holds. */
    static void enter(String text) {
        keys("ctrl+a");
        type(text);
        keys("Return");
    }
}
