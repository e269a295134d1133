package org.thalweg.ui.properties;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.paste.PastedNumbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Series;
import org.thalweg.model.Parts;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Widgets;

/** Edits a series as a table with a chart, takes cells from a spreadsheet, or links to a file. */
final class SeriesDialog extends TitleAreaDialog {
    private static final List<String> TITLES =
            List.of("Constant", "By step", "By month of the year", "By year", "From a file");
    private static final List<Series.Form> FORMS =
            List.of(Series.Form.CONSTANT, Series.Form.BY_STEP, Series.Form.MONTHLY, Series.Form.YEARLY);

    private final Property property;
    private final Optional<SeriesValues> first;
    private final String pasted;
    private final Optional<Horizon> horizon;
    private @Nullable Form form;
    private String source = "";

    SeriesDialog(Property property, Optional<SeriesValues> first, String pasted) {
        super(Dialogs.shell());
        this.property = property;
        this.first = first;
        this.pasted = pasted;
        horizon = property.subject().horizon();
        setHelpAvailable(false);
    }

    /** The series as source text. */
    Optional<String> ask() {
        return open() == OK ? Optional.of(source) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Series");
        setTitle(Dialogs.literal(
                Parts.path(property.subject().part(), property.info().feature())));
        setMessage(property.info().description());
        Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(680, 420).applyTo(area);
        GridLayoutFactory.fillDefaults().margins(10, 10).applyTo(area);
        form = new Form(area);
        return area;
    }

    @Override
    protected void okPressed() {
        try {
            source = Objects.requireNonNull(form).source();
            super.okPressed();
        } catch (BadInput fault) {
            setErrorMessage(Worker.describe(fault));
        }
    }

    private final class Form {
        private final Combo kind;
        private final Text unit;
        private final FileLink link;
        private final ValueTable table;

        Form(Composite area) {
            Composite top = Widgets.wide(Widgets.panel(area, 4));
            kind = Widgets.choice(top, "How it varies", index -> reshape());
            Widgets.label(top, "Unit");
            unit = Widgets.wide(new Text(top, SWT.BORDER));
            unit.setText(property.subject().unit(property.info()));
            Widgets.button(top, "Paste from Spreadsheet", () -> paste(Widgets.fromClipboard()));
            link = new FileLink(area, property);
            table = new ValueTable(area, () -> paste(Widgets.fromClipboard()), SeriesDialog.this::setErrorMessage);
            int chosen = property.value() instanceof Series.Filed
                    ? FORMS.size()
                    : FORMS.indexOf(
                            property.value() instanceof Series.Listed listed ? listed.form() : Series.Form.MONTHLY);
            Widgets.offer(kind, TITLES, Math.max(0, chosen));
            first.ifPresent(values -> table.show(values, !fromFile()));
            reshape();
            if (!pasted.isEmpty()) {
                paste(pasted);
            }
        }

        private boolean fromFile() {
            return kind.getSelectionIndex() == FORMS.size();
        }

        private List<String> labels(int index) {
            return SeriesValues.labels(FORMS.get(index), horizon);
        }

        /** A constant fills every row; a list of another length is not guessed at. */
        private void reshape() {
            link.show(fromFile());
            if (fromFile()) {
                table.show(
                        first.filter(values -> property.value() instanceof Series.Filed)
                                .orElse(new SeriesValues(List.of(), new double[0], "")),
                        false);
                return;
            }
            List<String> labels = labels(kind.getSelectionIndex());
            double[] old = table.values();
            double[] values = IntStream.range(0, labels.size())
                    .mapToDouble(i -> old.length == labels.size() ? old[i] : old.length == 1 ? old[0] : Double.NaN)
                    .toArray();
            table.show(new SeriesValues(labels, values, unit.getText()), true);
        }

        private void paste(String cells) {
            try {
                double[] values = PastedNumbers.read(cells);
                int fits = IntStream.concat(
                                IntStream.of(kind.getSelectionIndex()).filter(index -> !fromFile()),
                                IntStream.range(0, FORMS.size()))
                        .filter(index -> labels(index).size() == values.length)
                        .findFirst()
                        .orElseThrow(() -> new BadInput(
                                Code.SERIES_LENGTH,
                                Numbers.count(values.length, "number") + " were pasted",
                                "copy 12 for the months, " + labels(1).size() + " for the steps, or "
                                        + labels(3).size() + " for the years"));
                kind.select(fits);
                link.show(false);
                table.show(new SeriesValues(labels(fits), values, unit.getText()), true);
                setErrorMessage(null);
            } catch (BadInput fault) {
                setErrorMessage(Worker.describe(fault));
            }
        }

        String source() {
            if (fromFile()) {
                return link.source() + " " + unit.getText();
            }
            String numbers = table.text();
            return switch (FORMS.get(kind.getSelectionIndex())) {
                        case CONSTANT -> numbers;
                        case MONTHLY -> "monthly [" + numbers + "]";
                        case YEARLY -> "yearly [" + numbers + "]";
                        default -> "[" + numbers + "]";
                    }
                    + " " + unit.getText();
        }
    }
}
