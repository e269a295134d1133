package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.layout.Spot;
import org.thalweg.ui.diagram.DiagramEditor;
import org.thalweg.ui.diagram.canvas.DiagramCanvas;
import org.thalweg.ui.diagram.canvas.Marks;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.Commands;
import org.thalweg.ui.parts.Views;

/** What a user does and sees in the workbench. */
final class Desk {
    static final Path ROOT = Path.of(System.getProperty("thalweg.root"));

    private Desk() {}

    static DiagramCanvas canvas() {
        return Ui.get(() -> DiagramEditor.active().orElseThrow());
    }

    static OpenModel model() {
        return canvas().diagram().model();
    }

    static String text() {
        return Ui.get(() -> model().text(model().file()));
    }

    static Picture picture() {
        return Ui.get(canvas()::picture);
    }

    static Spot place(String element) {
        return picture().scene().sheet().place(element);
    }

    static void open(Path file) {
        Ui.run(() -> Models.open(file));
        awaitOpen(String.valueOf(file.getFileName()));
    }

    /** Opens a model of these elements, over two months. */
    static void open(Path folder, String elements) throws IOException {
        open(Files.writeString(
                folder.resolve("m.basin"), "format 1\nbasin M { start: 2025-01  end: 2025-02 }\n" + elements));
    }

    /** Fills in a study's form and runs it. Returns its window, once it has ended. */
    static Shell study(String verb, String title, Map<String, String> fields, String... choices) {
        perform(verb);
        Shell form = Ui.dialog(title);
        Arrays.stream(choices).forEach(choice -> choose(form, choice));
        fields.forEach((label, text) -> {
            Hands.click(Ui.find(form, Text.class, field -> label.equals(field.getData())));
            Hands.keys("ctrl+a");
            Hands.type(text);
        });
        Hands.press(form, "Run");
        Shell window = Ui.dialog(title + " – " + model().file().getFileName());
        Ui.find(window, Button.class, button -> "Close".equals(button.getText()));
        Ui.settle();
        return window;
    }

    static void assertFinds(Shell study, String... words) {
        String found = Ui.get(Ui.find(study, StyledText.class, any -> true)::getText);
        assertTrue(Arrays.stream(words).allMatch(found::contains), found);
    }

    /** Turns through all the pages of a study's window. */
    static void leaf(Shell study) {
        org.eclipse.swt.widgets.List pages = Ui.find(study, org.eclipse.swt.widgets.List.class, any -> true);
        Ui.run(pages::setFocus);
        IntStream.range(0, Ui.get(pages::getItemCount)).forEach(page -> Hands.keys("Down"));
    }

    static double shownBenefit() {
        return Ui.get(() -> model().runs().shown().orElseThrow().objective());
    }

    static void awaitOpen(String file) {
        Ui.await(file, () -> Ui.window().getText().equals(file + " – Thalweg"));
        Ui.backInWindow();
    }

    /** A copy of an example's folder; returns its model. */
    static Path example(String name, Path folder) throws IOException {
        Path source = ROOT.resolve("examples").resolve(name);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(source.relativize(file)));
            }
        }
        return folder.resolve(name + ".basin");
    }

    /** The point of the screen that shows a pixel of the picture. */
    static Point at(Spot pixel) {
        return Ui.get(() -> {
            Spot inside = pixel.minus(canvas().viewport().origin());
            return canvas().toDisplay((int) inside.x(), (int) inside.y());
        });
    }

    static Point at(String id) {
        return at(picture().anchor(id).orElseThrow(() -> new AssertionError(id + " is not drawn")));
    }

    /** A point of the diagram's window, by its shares of the width and the height. */
    static Point share(double across, double down) {
        return Ui.get(
                () -> canvas().toDisplay((int) (canvas().getSize().x * across), (int) (canvas().getSize().y * down)));
    }

    static void pick(String tool) {
        Hands.click(inPalette(tool));
    }

    static Point inPalette(String tool) {
        Tree palette = Ui.find(
                Tree.class,
                tree -> tree.getItemCount() > 0
                        && "Select".equals(tree.getItem(0).getText()));
        TreeItem item = Ui.get(() -> Arrays.stream(palette.getItems())
                .flatMap(group -> Stream.concat(Stream.of(group), Arrays.stream(group.getItems())))
                .filter(one -> one.getItemCount() == 0 && one.getText().equals(tool))
                .findFirst()
                .orElseThrow());
        Ui.run(() -> palette.showItem(item));
        // GTK glides there.
        Ui.await(
                tool + " to come into sight",
                () -> item.getBounds().y >= 0 && item.getBounds().y + item.getBounds().height <= palette.getSize().y);
        Ui.settle();
        return Hands.centre(palette, item::getBounds);
    }

    static void add(String kind, Point where, String name) {
        pick(kind);
        Hands.click(where);
        Hands.type(name);
        Hands.keys("Return");
    }

    static void connect(String from, String to) {
        Hands.move(at(from));
        Hands.drag(at(Marks.linkHandle(picture().glyphs().get(from))), at(to));
    }

    static Text field(String property) {
        Text field = Ui.find(Text.class, text -> property.equals(text.getData()));
        Ui.run(() -> Ui.all(Ui.window(), ScrolledComposite.class).forEach(sheet -> sheet.showControl(field)));
        Ui.settle();
        return field;
    }

    static void set(String property, String value) {
        Hands.click(field(property));
        Hands.enter(value);
    }

    /** A native list has no positions to click, so its choice is signalled. */
    static void choose(String item) {
        choose(Ui.get(Ui::window), item);
    }

    static void choose(Shell window, String item) {
        Combo combo = Ui.find(window, Combo.class, one -> one.indexOf(item) >= 0);
        Ui.run(() -> {
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
        Ui.settle();
    }

    static void perform(String verb) {
        Ui.display().asyncExec(() -> Commands.perform(verb));
        Ui.settle();
    }

    /** For an item that is found as its menu opens, and so is no command. */
    static void fromMenu(String title, String label) {
        Menu menu = Ui.get(() -> item(Ui.window().getMenuBar(), title).getMenu());
        Ui.run(() -> menu.notifyListeners(SWT.Show, new Event()));
        MenuItem item = Ui.get(() -> item(menu, label));
        Ui.display().asyncExec(() -> item.notifyListeners(SWT.Selection, new Event()));
        Ui.settle();
    }

    private static MenuItem item(Menu menu, String label) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no menu item " + label));
    }

    static void show(String view) {
        Ui.run(() -> Views.activate(view));
        Ui.settle();
    }

    static double run() {
        Hands.keys("F5");
        Ui.await("the run to end", () -> !model().runs().isRunning());
        assertTrue(
                Ui.get(() -> Ui.texts(Ui.window())).contains("Optimal"),
                () -> Ui.get(() -> model().notice() + model().problems()) + text());
        return shownBenefit();
    }

    /** The figure that is printed by an element's symbol or on a link. */
    static String figure(String id) {
        return picture().captions().stream()
                .filter(caption -> caption.subject().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError(id + " has no label"))
                .figure();
    }

    static List<String> selection() {
        return Ui.get(model().focus()::selection);
    }

    static List<String> rows(String heading, int column) {
        Table table = Ui.find(
                Table.class,
                one -> one.getColumnCount() > 0 && one.getColumn(0).getText().contains(heading));
        return Ui.get(() -> Arrays.stream(table.getItems())
                .map(item -> item.getText(column))
                .toList());
    }
}
