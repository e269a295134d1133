package org.thalweg.ui.properties;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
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
    private static final Pattern OPTIONS = Pattern.compile(", *([a-z]+:.*)\\)[^)]*$");

    private final Composite panel;
    private final Text file;
    private final Text sheet;
    private final Text column;
    private final Text options;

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
        Widgets.label(panel, "Sheet");
        sheet = Widgets.wide(new Text(panel, SWT.BORDER));
        sheet.setMessage("of a workbook with several");
        ((GridData) sheet.getLayoutData()).horizontalSpan = 2;
        Widgets.label(panel, "Options");
        options = Widgets.wide(new Text(panel, SWT.BORDER));
        options.setMessage("such as gaps: linear");
        OPTIONS.matcher(property.shown()).results().forEach(found -> options.setText(found.group(1)));
        if (property.value() instanceof Series.Filed filed) {
            file.setText(Dialogs.relative(model, filed.file()));
            sheet.setText(filed.options().sheet());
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
        boolean workbook = file.getText().strip().matches("(?i).*[.]xls[xm]");
        return Stream.of(
                        Names.quote(file.getText().strip()),
                        workbook && !sheet.getText().isBlank()
                                ? Names.quote(sheet.getText().strip())
                                : "",
                        heading.matches("[0-9]{1,3}") ? heading : Names.quote(heading),
                        options.getText().strip())
                .filter(argument -> !argument.isEmpty())
                .collect(Collectors.joining(", ", workbook ? "xlsx(" : "csv(", ")"));
    }
}
