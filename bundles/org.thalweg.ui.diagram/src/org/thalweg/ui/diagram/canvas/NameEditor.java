package org.thalweg.ui.diagram.canvas;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.thalweg.report.layout.Spot;

/** A field on the diagram in which an element is renamed. */
final class NameEditor {
    private static final int WIDTH = 150;

    private final DiagramCanvas canvas;
    private Optional<Open> open = Optional.empty();

    private record Open(String element, Text field) {}

    NameEditor(DiagramCanvas canvas) {
        this.canvas = canvas;
    }

    void open(String element, Spot pixel) {
        finish();
        Text field = new Text(canvas, SWT.BORDER | SWT.CENTER);
        open = Optional.of(new Open(element, field));
        field.setText(element);
        Spot at = pixel.minus(canvas.viewport().origin());
        int height = field.computeSize(WIDTH, SWT.DEFAULT).y;
        field.setBounds(
                Math.max(0, Math.min(canvas.getSize().x - WIDTH, (int) at.x() - WIDTH / 2)),
                Math.max(0, Math.min(canvas.getSize().y - height, (int) at.y() + 18)),
                WIDTH,
                height);
        field.addListener(SWT.DefaultSelection, event -> {
            finish();
            canvas.setFocus();
        });
        field.addListener(SWT.FocusOut, event -> finish());
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                field.setText(element);
                canvas.setFocus();
            }
        });
        field.setFocus();
        field.selectAll();
    }

    /** Takes what has been typed. */
    void finish() {
        Optional<Open> closing = open;
        open = Optional.empty();
        closing.ifPresent(editor -> {
            String name = editor.field().getText().strip();
            editor.field().setVisible(false);
            // GTK is still delivering the field's event.
            canvas.getDisplay().asyncExec(editor.field()::dispose);
            if (!name.isEmpty() && !name.equals(editor.element())) {
                canvas.changes().rename(editor.element(), name);
            }
        });
    }
}
