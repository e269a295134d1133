package org.thalweg.ui.results.studies;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Dialogs;

/** Asks for a study's settings. */
final class StudyDialog extends TitleAreaDialog {
    private final StudyKind kind;
    private final OpenModel model;
    private @Nullable Supplier<Job> reader;
    private Optional<Job> job = Optional.empty();

    StudyDialog(StudyKind kind, OpenModel model) {
        super(Dialogs.shell());
        this.kind = kind;
        this.model = model;
        setHelpAvailable(false);
    }

    Optional<Job> ask() {
        open();
        return job;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(kind.title());
        setTitle(kind.title());
        setMessage(kind.purpose());
        Composite panel = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(620, SWT.DEFAULT).applyTo(panel);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 10)
                .spacing(10, 4)
                .applyTo(panel);
        reader = kind.fields().apply(new Form(panel, model));
        return panel;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Run");
    }

    @Override
    protected void okPressed() {
        try {
            job = Optional.of(Objects.requireNonNull(reader).get());
            super.okPressed();
        } catch (BadInput fault) {
            setErrorMessage(Worker.describe(fault));
        }
    }
}
