package org.thalweg.ui.parts;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;

/** Controls that several parts build alike. */
public final class Widgets {
    private Widgets() {}

    /** A grid with no margin. */
    public static Composite panel(Composite parent, int columns) {
        Composite panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 3).applyTo(panel);
        return panel;
    }

    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(control);
        return control;
    }

    /** Takes a control out of its grid, or puts it back. */
    public static void show(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(Dialogs.literal(text));
        return label;
    }

    /** A user's text as a link in the text of a {@link Link}. */
    public static String link(String target, String text) {
        return "<a href=\"" + target + "\">" + Dialogs.literal(text).replace('<', '‹') + "</a>";
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** So that Tab and then typing replaces what the field holds. */
    public static void selectOnEntry(Text field) {
        field.addListener(SWT.FocusIn, event -> field.selectAll());
        field.addListener(SWT.FocusOut, event -> field.clearSelection());
    }

    /** Calls back on Enter, and when the field loses the keyboard. */
    public static void onCommit(Text field, Runnable action) {
        selectOnEntry(field);
        field.addListener(SWT.DefaultSelection, event -> action.run());
        field.addListener(SWT.FocusOut, event -> action.run());
    }

    /** Not while it is being disposed, when a tree selects its rows one by one. */
    public static void onSelection(Tree tree, Listener listener) {
        tree.addListener(SWT.Selection, listener);
        tree.addDisposeListener(event -> tree.removeListener(SWT.Selection, listener));
    }

    public static Combo choice(Composite parent, String tip, IntConsumer chosen) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText(tip);
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(combo.getSelectionIndex());
            }
        });
        return combo;
    }

    /** Leaves the list alone if it is the same, since it may be open. */
    public static void offer(Combo combo, List<String> items, int chosen) {
        if (!items.equals(List.of(combo.getItems()))) {
            combo.setItems(items.toArray(String[]::new));
            combo.requestLayout();
        }
        combo.select(chosen);
    }

    public static void item(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(Dialogs.literal(text));
        item.addListener(SWT.Selection, event -> action.run());
    }

    /** Shows a menu that is made for the occasion. */
    public static void popUp(Control owner, Consumer<Menu> items) {
        Menu menu = new Menu(owner);
        items.accept(menu);
        // The chosen item's event comes after the menu has hidden.
        menu.addListener(SWT.Hide, event -> event.display.asyncExec(menu::dispose));
        menu.setVisible(true);
    }

    public static void toClipboard(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new org.eclipse.swt.dnd.Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    public static String fromClipboard() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return content instanceof String text ? text : "";
    }
}
