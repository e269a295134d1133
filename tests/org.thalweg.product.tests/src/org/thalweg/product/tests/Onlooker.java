package org.thalweg.product.tests;

import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A Java agent that keeps writing down what a workbench shows, so that the product under test needs no change. Each line
 * holds a widget's type, its centre on the screen, and its text. SWT is beyond its class loader, hence the reflection.
 */
public final class Onlooker {
    private final List<String> lines = new ArrayList<>();

    private Onlooker() {}

    /** Takes the file to write. */
    public static void premain(String file, Instrumentation java) {
        Thread thread = new Thread(() -> watch(Path.of(file), java), "Onlooker");
        thread.setDaemon(true);
        thread.start();
    }

    private static void watch(Path file, Instrumentation java) {
        try {
            while (true) {
                Thread.sleep(300);
                Optional<Object> found = display(java);
                if (found.isPresent()) {
                    Onlooker look = new Onlooker();
                    Object display = found.get();
                    display.getClass().getMethod("syncExec", Runnable.class).invoke(display, (Runnable) () ->
                            Arrays.stream((Object[]) get(display, "getShells")).forEach(look::control));
                    Path draft = Files.write(file.resolveSibling("draft"), look.lines);
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } catch (InterruptedException | IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<Object> display(Instrumentation java) throws ReflectiveOperationException {
        // A window is made after the display; asking sooner would make one on this thread.
        for (Class<?> type : java.getAllLoadedClasses()) {
            if ("org.eclipse.ui.internal.WorkbenchWindowConfigurer".equals(type.getName())) {
                Class<?> displays = type.getClassLoader().loadClass("org.eclipse.swt.widgets.Display");
                return Optional.of(displays.getMethod("getDefault").invoke(null));
            }
        }
        return Optional.empty();
    }

    private void control(Object control) {
        if (!(Boolean) get(control, "isVisible")) {
            return;
        }
        Object size = get(control, "getSize");
        note(control, control, number(size, "x") / 2, number(size, "y") / 2);
        items(control, control);
        if (has(control, "getChildren")) {
            Arrays.stream((Object[]) get(control, "getChildren")).forEach(this::control);
        }
    }

    private void items(Object control, Object parent) {
        if (has(parent, "getItems") && get(parent, "getItems") instanceof Object[] items) {
            for (Object item : items) {
                if (has(item, "getBounds")) {
                    Object box = get(item, "getBounds");
                    note(
                            control,
                            item,
                            number(box, "x") + number(box, "width") / 2,
                            number(box, "y") + number(box, "height") / 2);
                    items(control, item);
                }
            }
        }
    }

    private void note(Object control, Object widget, int x, int y) {
        try {
            Object centre = control.getClass()
                    .getMethod("toDisplay", int.class, int.class)
                    .invoke(control, x, y);
            lines.add(String.join(
                    "\t",
                    widget.getClass().getSimpleName(),
                    Integer.toString(number(centre, "x")),
                    Integer.toString(number(centre, "y")),
                    has(widget, "getText") ? get(widget, "getText").toString().replaceAll("\\s+", " ") : ""));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean has(Object widget, String getter) {
        return Arrays.stream(widget.getClass().getMethods())
                .anyMatch(method -> method.getName().equals(getter) && method.getParameterCount() == 0);
    }

    private static Object get(Object widget, String getter) {
        try {
            Method method = widget.getClass().getMethod(getter);
            method.setAccessible(true);
            return method.invoke(widget);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static int number(Object record, String field) {
        try {
            return record.getClass().getField(field).getInt(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
