package org.thalweg.ui.properties;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.paste.PastedNumbers;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Parts;
import org.thalweg.report.show.Curves;
import org.thalweg.report.show.Figure;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.ScreenPen;
import org.thalweg.ui.parts.Widgets;

/** Edits a curve, as points or as a polynomial, above its chart. */
final class CurveDialog extends TitleAreaDialog {
    private static final int SAMPLES = 60;

    private final Property property;
    private @Nullable Form form;
    private String source = "";

    CurveDialog(Property property) {
        super(Dialogs.shell());
        this.property = property;
        setHelpAvailable(false);
    }

    /** The curve as source text. */
    Optional<String> ask() {
        return open() == OK ? Optional.of(source) : Optional.empty();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        setTitle(Dialogs.literal(
                Parts.path(property.subject().part(), property.info().feature())));
        setMessage(property.info().description());
        getShell().setText("Curve");
        Composite area = Widgets.filling(new Composite((Composite) super.createDialogArea(parent), SWT.NONE));
        GridDataFactory.fillDefaults().hint(680, 420).applyTo(area);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 10).applyTo(area);
        form = new Form(area);
        return area;
    }

    @Override
    protected void okPressed() {
        try {
            source = textOf(Objects.requireNonNull(form).curve());
            super.okPressed();
        } catch (BadInput fault) {
            setErrorMessage(Worker.describe(fault));
        }
    }

    private static String listed(List<Double> numbers) {
        return numbers.stream().map(Numbers::exact).collect(Collectors.joining(", "));
    }

    private static String textOf(Curve curve) {
        String from = curve.argumentUnit().symbol();
        return (curve.isPolynomial()
                        ? "polynomial [" + listed(curve.values()) + "] " + from + " -> "
                        : "curve [" + listed(curve.arguments()) + "] " + from + " -> [" + listed(curve.values()) + "] ")
                + curve.unit().symbol();
    }

    /** As in the text, a comma is no decimal mark. */
    private static List<Double> numbers(Text field) {
        return Arrays.stream(field.getText().strip().split("[,;\\s]+"))
                .map(word -> {
                    try {
                        return new BigDecimal(word.replace("_", "")).doubleValue();
                    } catch (NumberFormatException e) {
                        throw new BadInput(
                                Code.WRONG_VALUE,
                                word.isEmpty() ? "numbers are missing" : "'" + word + "' is no number",
                                "write them as 0, 1.5, 20");
                    }
                })
                .toList();
    }

    private final class Form {
        private final Combo kind;
        private final List<Label> labels = new ArrayList<>();
        private final List<Text> fields = new ArrayList<>();
        private final Canvas chart;
        private Optional<Figure> figure = Optional.empty();

        Form(Composite area) {
            Optional<Curve> given = Optional.ofNullable(property.value()).map(Curve.class::cast);
            boolean polynomial = given.filter(Curve::isPolynomial).isPresent();
            Widgets.label(area, "Form");
            kind = Widgets.choice(area, "", index -> plot());
            GridDataFactory.fillDefaults().span(2, 1).applyTo(kind);
            Widgets.offer(
                    kind,
                    List.of(
                            "Points joined by straight lines",
                            "A polynomial, with its coefficients from the constant upwards"),
                    polynomial ? 1 : 0);
            row(
                    area,
                    polynomial
                            ? "0, 100"
                            : given.map(curve -> listed(curve.arguments())).orElse(""),
                    given.map(Curve::argumentUnit)
                            .or(property.info()::argumentUnit)
                            .map(Unit::symbol)
                            .orElse(""));
            row(
                    area,
                    given.map(curve -> listed(curve.values())).orElse(""),
                    property.subject().unit(property.info()));
            chart = new Canvas(area, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
            GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(chart);
            chart.setBackground(Looks.colour(Looks.theme().paper()));
            chart.addPaintListener(event -> figure.ifPresent(shown -> shown.paint(
                    new ScreenPen(event.gc),
                    new Rectangle2D.Double(8, 8, chart.getSize().x - 16, chart.getSize().y - 16),
                    Looks.theme())));
            fields.forEach(field -> field.addListener(SWT.Modify, event -> plot()));
            fields.get(0).setFocus();
            plot();
        }

        private void row(Composite area, String numbers, String unit) {
            labels.add(Widgets.label(area, ""));
            Text list = Widgets.wide(new Text(area, SWT.BORDER));
            list.setText(numbers);
            list.setMessage("numbers with commas between them, or pasted cells");
            list.addListener(SWT.Verify, this::paste);
            Text symbol = new Text(area, SWT.BORDER);
            symbol.setText(unit);
            GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(symbol);
            fields.addAll(List.of(list, symbol));
        }

        private void paste(Event event) {
            try {
                if (event.text.contains("\t") || event.text.contains("\n")) {
                    event.text = listed(Arrays.stream(PastedNumbers.read(event.text))
                            .boxed()
                            .toList());
                }
            } catch (BadInput fault) {
                event.doit = false;
                setErrorMessage(Worker.describe(fault));
            }
        }

        Curve curve() {
            return new Curve(
                    kind.getSelectionIndex() == 1 ? List.of() : numbers(fields.get(0)),
                    unit(1),
                    numbers(fields.get(2)),
                    unit(3));
        }

        private Unit unit(int field) {
            String symbol = fields.get(field).getText().strip();
            return symbol.isEmpty() ? Unit.ONE : Unit.of(symbol);
        }

        private void plot() {
            boolean polynomial = kind.getSelectionIndex() == 1;
            labels.get(0).setText(polynomial ? "Chart between" : "Arguments");
            labels.get(1).setText(polynomial ? "Coefficients" : "Values");
            chart.requestLayout();
            setErrorMessage(null);
            try {
                figure = Optional.of(figureOf(curve(), numbers(fields.get(0))));
            } catch (BadInput unfinished) {
                figure = Optional.empty();
            }
            chart.redraw();
        }
    }

    private static Figure figureOf(Curve curve, List<Double> arguments) {
        double first = arguments.get(0);
        double span = arguments.get(arguments.size() - 1) - first;
        double[] xs = curve.isPolynomial()
                ? IntStream.rangeClosed(0, SAMPLES)
                        .mapToDouble(i -> first + span * i / SAMPLES)
                        .toArray()
                : arguments.stream().mapToDouble(x -> x).toArray();
        double[] ys = Arrays.stream(xs)
                .map(x ->
                        curve.at(x * curve.argumentUnit().inSi()) / curve.unit().inSi())
                .toArray();
        return new Curves(
                "", curve.argumentUnit().symbol(), curve.unit().symbol(), List.of(new Curves.Line("", xs, ys)));
    }
}
