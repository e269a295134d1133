package org.thalweg.ui.results;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.thalweg.data.Numbers;
import org.thalweg.ui.open.Dial;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.WhatIf;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.Widgets;

/** The choice of a number, its slider, and what the value comes to. */
final class WhatIfPane {
    private final OpenModel model;
    private final WhatIf whatIf;
    private final Combo choice;
    private final Text field;
    private final Label unit;
    private final Label least;
    private final Label most;
    private final Scale slider;
    private final Label finding;
    private final Button keep;
    private final Button drop;
    private List<Dial> dials = List.of();
    private Optional<Dial> dial = Optional.empty();
    private Notches notches = new Notches(0, 1, 0, 1);
    private String shown = "";

    WhatIfPane(Composite parent, OpenModel model) {
        this.model = model;
        whatIf = model.runs().whatIf();
        Composite panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 4).spacing(0, 0).applyTo(panel);
        Composite top = Widgets.wide(Widgets.panel(panel, 5));
        choice = Widgets.choice(top, "A number of the selected element", index -> {
            Dial chosen = dials.get(index);
            take(Optional.of(chosen));
            whatIf.drop();
            fill();
        });
        GridDataFactory.swtDefaults().hint(330, SWT.DEFAULT).applyTo(choice);
        field = new Text(top, SWT.BORDER | SWT.RIGHT);
        field.setData("whatIf");
        GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(field);
        unit = Widgets.wide(new Label(top, SWT.NONE));
        keep = Widgets.button(top, "Keep", whatIf::keep);
        keep.setToolTipText("Write this value into the model");
        drop = Widgets.button(top, "Drop", whatIf::drop);
        List.of(keep, drop).forEach(GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT)::applyTo);
        Composite middle = Widgets.wide(Widgets.panel(panel, 3));
        least = new Label(middle, SWT.NONE);
        slider = Widgets.wide(new Scale(middle, SWT.HORIZONTAL));
        most = new Label(middle, SWT.NONE);
        List.of(least, most).forEach(end -> end.setForeground(Looks.faint()));
        finding = Widgets.filling(new Label(panel, SWT.WRAP));
        slider.addListener(SWT.Selection, event -> attempt(notches.valueAt(slider.getSelection())));
        Widgets.onCommit(field, this::typed);
        fill();
    }

    Control control() {
        return slider;
    }

    private void attempt(double value) {
        dial.ifPresent(turned -> whatIf.attempt(turned, value));
    }

    private void typed() {
        if (field.isDisposed() || field.getText().equals(shown) || dial.isEmpty()) {
            return;
        }
        try {
            double value = new BigDecimal(field.getText().strip()).doubleValue();
            if (!Double.isFinite(value)) {
                throw new NumberFormatException();
            }
            long notch = notches.notchOf(value);
            if (notch < 0 || notch > notches.last() || dial.get().present() == 0) {
                lay(Notches.around(dial.get(), value));
            }
            attempt(value);
        } catch (NumberFormatException e) {
            finding.setText(Dialogs.literal("'" + field.getText() + "' is no number; write it as 1.5."));
        }
    }

    private void take(Optional<Dial> other) {
        if (!other.equals(dial)) {
            dial = other;
            other.ifPresent(one -> lay(Notches.around(one, one.present())));
        }
    }

    private void lay(Notches other) {
        notches = other;
        slider.setMaximum(Math.max(1, other.last()));
        slider.setPageIncrement(Math.max(1, other.last() / 20));
        least.setText(Numbers.significant(other.valueAt(0), 4));
        most.setText(Numbers.significant(other.valueAt(other.last()), 4));
        slider.requestLayout();
    }

    /** While a value is being tried, the selection is free for looking at what it does. */
    void fill() {
        Optional<WhatIf.Trial> trial = whatIf.trial();
        dials = Dial.of(
                model.good(),
                trial.isPresent()
                        ? trial.get().dial().path().stream().findFirst()
                        : model.focus().element());
        Optional<String> wanted = trial.map(WhatIf.Trial::dial).or(() -> dial).map(Dial::name);
        take(dials.stream()
                .filter(one -> wanted.equals(Optional.of(one.name())))
                .findFirst()
                .or(() -> dials.stream().findFirst()));
        Widgets.offer(
                choice,
                dials.stream().map(Dial::name).toList(),
                dial.map(dials::indexOf).orElse(-1));
        List.of(choice, field, slider)
                .forEach(control -> control.setEnabled(
                        dial.isPresent() && model.latest().model().isPresent()));
        List.of(keep, drop).forEach(button -> button.setEnabled(trial.isPresent()));
        double value =
                trial.map(WhatIf.Trial::value).or(() -> dial.map(Dial::present)).orElse(0.0);
        String text = dial.isPresent() ? Numbers.result(value) : "";
        if (!text.equals(shown) || !field.isFocusControl()) {
            shown = text;
            field.setText(text);
        }
        slider.setSelection((int) Math.max(0, Math.min(notches.last(), notches.notchOf(value))));
        unit.setText(Dialogs.literal(dial.map(one -> one.kind() == Dial.Kind.FACTOR ? "× its values" : one.unit())
                .orElse("")));
        finding.setText(Dialogs.literal(
                dial.isEmpty()
                        ? "Select an element that has a number to change."
                        : trial.isEmpty()
                                ? "Move the slider, or type a value. The model stays as it is until you press Keep."
                                : (whatIf.finding() + (whatIf.isSolving() ? " Solving…" : "")).strip()));
    }
}
