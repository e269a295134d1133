package org.thalweg.ui.results.studies;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.ui.open.OpenModel;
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
