package org.thalweg.ui.properties;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Series;
import org.thalweg.dsl.Names;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Widgets;

/** The fields that link a series to a column of a file. */
final class FileLink {
    private final Composite panel;
    private final Text file;
    private final Text column;

    FileLink(Composite parent, Property property) {
        Path model = property.sourceFile();
        panel = Widgets.wide(Widgets.panel(parent, 5));
        Widgets.label(panel, "File");
        file = Widgets.wide(new Text(panel, SWT.BORDER));
        Widgets.button(panel, "Browse…", () -> Dialogs.fileToOpen(
                        "Data File", model.resolveSibling("."), "*.csv;*.txt;*.tsv;*.xlsx")
                .ifPresent(chosen -> file.setText(Dialogs.relative(model, chosen))));
        Widgets.label(panel, "Column");
        column = Widgets.wide(new Text(panel, SWT.BORDER));
        column.setMessage("its heading or its number");
        if (property.value() instanceof Series.Filed filed) {
            file.setText(Dialogs.relative(model, filed.file()));
            column.setText(
                    filed.column() instanceof Series.Position position
                            ? Integer.toString(position.number())
                            : ((Series.Heading) filed.column()).text());
        }
    }

    void show(boolean shown) {
        Widgets.show(panel, shown);
    }

    String source() {
        String heading = column.getText().strip();
        if (file.getText().isBlank() || heading.isEmpty()) {
            throw new BadInput(Code.MISSING_PROPERTY, "the link needs a file and a column", "give both");
        }
        return "csv(" + Names.quote(file.getText().strip()) + ", "
                + (heading.matches("[0-9]{1,3}") ? heading : Names.quote(heading)) + ")";
    }
}
