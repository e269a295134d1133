package org.thalweg.ui.results.studies;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.Widgets;

/** Labelled fields. Each method adds one, and returns what reads it. */
record Form(Composite panel, OpenModel model) {
    private static final int LIST_PIXELS = 150;

    List<String> scenarios() {
        return Stream.concat(Stream.of(""), model.good().scenarios().stream()).toList();
    }

    static String scenarioTitle(String name) {
        return name.isEmpty() ? "Base model" : name;
    }

    /** The active one comes chosen. */
    Supplier<String> scenario(String label) {
        return one(label, scenarios(), Form::scenarioTitle, model.scenario());
    }

    <T> Supplier<T> one(String label, List<T> items, Function<T, String> title, T first) {
        Widgets.label(panel, label);
        Combo combo = Widgets.wide(new Combo(panel, SWT.READ_ONLY));
        Widgets.offer(combo, items.stream().map(title).toList(), Math.max(0, items.indexOf(first)));
        return () -> items.get(combo.getSelectionIndex());
    }

    Supplier<List<String>> some(String label, List<String> items, Predicate<String> ticked) {
        GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).applyTo(Widgets.label(panel, label));
        CheckboxTableViewer list = CheckboxTableViewer.newCheckList(panel, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(40, Math.min(LIST_PIXELS, 26 * Math.max(2, items.size())))
                .applyTo(list.getControl());
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(item -> scenarioTitle((String) item)));
        list.setInput(items);
        list.setCheckedElements(items.stream().filter(ticked).toArray());
        return () -> items.stream().filter(list::getChecked).toList();
    }

    /** With {@code lines} above 1, each line is an entry. */
    Supplier<List<String>> text(String label, String first, int lines, String help) {
        GridDataFactory.swtDefaults()
                .align(SWT.LEFT, lines > 1 ? SWT.TOP : SWT.CENTER)
                .applyTo(Widgets.label(panel, label));
        Text field = Widgets.wide(new Text(panel, SWT.BORDER | (lines > 1 ? SWT.MULTI : SWT.SINGLE)));
        field.setText(first);
        field.setData(label);
        if (lines > 1) {
            ((GridData) field.getLayoutData()).heightHint = lines * field.getLineHeight();
            field.addTraverseListener(event ->
                    event.doit = event.detail != SWT.TRAVERSE_RETURN && (event.doit || event.character == SWT.TAB));
            Widgets.label(panel, "");
            Label note = Widgets.label(panel, help);
            note.setFont(Looks.small());
            note.setForeground(Looks.faint());
        } else {
            field.setMessage(help);
            field.setToolTipText(help);
            Widgets.selectOnEntry(field);
        }
        return () -> field.getText()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Entries with commas between them. */
    Supplier<List<String>> words(String label, String first, String help) {
        Supplier<List<String>> line = text(label, first, 1, help);
        return () -> line.get().stream()
                .flatMap(all -> Arrays.stream(all.split(",")))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** An empty field gives no number. */
    Supplier<OptionalInt> count(String label, String first, int least, int most, String help) {
        Supplier<List<String>> line = text(label, first, 1, help);
        return () -> line.get().stream()
                .mapToInt(text -> {
                    int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
                    require(
                            count >= least && count <= most,
                            "'" + label + "' cannot be " + text,
                            "give a whole number from " + least + " to " + most);
                    return count;
                })
                .findFirst();
    }

    LongSupplier seed() {
        Supplier<OptionalInt> seed = count("Seed", "", 0, 999_999_999, "1; the same seed gives the same result");
        return () -> seed.get().orElse(1);
    }

    /** A file's name, which is typed or browsed for, and counts from the model's folder. */
    Supplier<Optional<Path>> file(String label, String help, Function<Path, Optional<Path>> browser) {
        Widgets.label(panel, label);
        Composite row = Widgets.wide(Widgets.panel(panel, 2));
        Text field = Widgets.wide(new Text(row, SWT.BORDER));
        field.setData(label);
        field.setMessage(help);
        Widgets.button(row, "Browse…", () -> browser.apply(model.file().resolveSibling("."))
                .ifPresent(file -> field.setText(Dialogs.relative(model.file(), file))));
        return () -> {
            try {
                return Optional.of(field.getText().strip())
                        .filter(name -> !name.isEmpty())
                        .map(model.file()::resolveSibling);
            } catch (InvalidPathException e) {
                throw new BadInput(Code.FILE_UNREADABLE, field.getText() + " is no file name", "browse for it");
            }
        };
    }

    /** A choice among forms, each of which has fields of its own. Only those of the chosen one are in sight, and read. */
    <T> Supplier<T> either(String label, List<Map.Entry<String, Function<Form, Supplier<T>>>> ways) {
        Widgets.label(panel, label);
        List<List<Control>> fields = new ArrayList<>();
        IntConsumer reveal = chosen -> IntStream.range(0, fields.size())
                .forEach(way -> fields.get(way).forEach(control -> Widgets.show(control, way == chosen)));
        Combo combo = Widgets.wide(Widgets.choice(panel, label, reveal.andThen(chosen -> {
            Shell shell = panel.getShell();
            shell.setSize(shell.getSize().x, shell.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y);
        })));
        Widgets.offer(combo, ways.stream().map(Map.Entry::getKey).toList(), 0);
        List<Supplier<T>> readers = new ArrayList<>();
        for (Map.Entry<String, Function<Form, Supplier<T>>> way : ways) {
            int before = panel.getChildren().length;
            readers.add(way.getValue().apply(this));
            fields.add(Arrays.stream(panel.getChildren()).skip(before).toList());
        }
        fields.stream()
                .flatMap(List::stream)
                .filter(control -> control.getLayoutData() == null)
                .forEach(GridDataFactory.swtDefaults()::applyTo);
        reveal.accept(0);
        return () -> readers.get(combo.getSelectionIndex()).get();
    }

    BooleanSupplier flag(String label) {
        Widgets.label(panel, "");
        Button box = new Button(panel, SWT.CHECK);
        box.setText(label);
        return box::getSelection;
    }

    static double number(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new BadInput(Code.WRONG_VALUE, "'" + text + "' is no number", "write it as 1.5");
        }
    }

    static void require(boolean holds, String fault, String remedy) {
        if (!holds) {
            throw new BadInput(Code.WRONG_VALUE, fault, remedy);
        }
    }
}
