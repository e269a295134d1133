package org.thalweg.ui.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.thalweg.data.edition.Edition;
import org.thalweg.report.network.Notation;
import org.thalweg.ui.open.Edit;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.Widgets;

/** The top of the property sheet: the block's kind and name, and the problems of the block as a whole. */
final class Heading {
    private final Label symbol;
    private final Link kind;
    private final Text name;
    private final Label problems;
    private Optional<Subject> subject = Optional.empty();

    Heading(Composite parent, Consumer<List<String>> navigator) {
        Composite line = Widgets.wide(Widgets.panel(parent, 3));
        symbol = new Label(line, SWT.NONE);
        kind = new Link(line, SWT.NONE);
        kind.setFont(Looks.bold());
        kind.addListener(
                SWT.Selection,
                event ->
                        subject.ifPresent(shown -> navigator.accept(shown.path().subList(0, 1))));
        name = Widgets.wide(new Text(line, SWT.BORDER));
        name.setFont(Looks.bold());
        if (Edition.current().viewer()) {
            name.setEditable(false);
            name.setBackground(line.getBackground());
        }
        Widgets.onCommit(name, () -> subject.ifPresent(shown -> rename(shown, navigator)));
        problems = Widgets.wide(new Label(parent, SWT.WRAP));
        problems.setFont(Looks.small());
    }

    void show(Subject shown) {
        subject = Optional.of(shown);
        EClass type = shown.part().eClass();
        symbol.setImage(Icons.of(type));
        boolean inner = shown.path().size() > 1;
        kind.setText(
                inner
                        ? Widgets.link("", shown.path().get(0)) + " "
                                + shown.part().eContainingFeature().getName()
                        : Notation.title(type));
        if (!name.getText().equals(shown.part().getName())) {
            name.setText(shown.part().getName());
        }
        PropertyRow.note(problems, shown.problems());
    }

    private void rename(Subject shown, Consumer<List<String>> navigator) {
        String typed = name.getText().strip();
        if (!typed.equals(shown.part().getName())) {
            subject = Optional.empty();
            List<String> path = shown.path();
            if (!Edit.make(
                    shown.model(),
                    path.size() == 1
                            ? edit -> edit.rename(path.get(0), typed)
                            : edit -> edit.text().rename(path, typed))) {
                show(shown);
            } else if (path.size() > 1) {
                navigator.accept(List.of(path.get(0), typed));
            }
        }
    }
}
