package org.thalweg.ui.app;

import java.nio.file.InvalidPathException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.thalweg.data.BadInput;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Widgets;

/** A wizard's page of labelled text fields. */
final class FormPage extends WizardPage {
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> folders;
    private final Set<String> files = new HashSet<>();
    private final Supplier<Optional<String>> fault;

    /** The fields' labels and first values alternate. */
    FormPage(
            String title, String description, Set<String> folders, Supplier<Optional<String>> fault, String... fields) {
        super(title, title, ImageDescriptor.createFromImage(Icons.logo(48)));
        setDescription(description);
        this.folders = folders;
        this.fault = fault;
        IntStream.range(0, fields.length / 2).forEach(i -> values.put(fields[2 * i], fields[2 * i + 1]));
    }

    void browseForFile(String label) {
        files.add(label);
    }

    String value(String label) {
        return values.getOrDefault(label, "").strip();
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).applyTo(form);
        values.forEach((label, first) -> {
            Widgets.label(form, label);
            Text field = Widgets.wide(new Text(form, SWT.BORDER));
            field.setText(first);
            Widgets.selectOnEntry(field);
            field.addModifyListener(event -> {
                values.put(label, field.getText());
                Optional<String> found = check();
                setErrorMessage(found.orElse(null));
                setPageComplete(found.isEmpty());
            });
            if (folders.contains(label)) {
                Widgets.button(form, "Browse…", () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                        .ifPresent(field::setText));
            } else if (files.contains(label)) {
                Widgets.button(form, "Browse…", () -> Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                        .ifPresent(field::setText));
            } else {
                ((GridData) field.getLayoutData()).horizontalSpan = 2;
            }
        });
        setPageComplete(check().isEmpty());
        setControl(form);
    }

    private Optional<String> check() {
        try {
            return values.keySet().stream()
                    .filter(label -> value(label).isEmpty())
                    .findFirst()
                    .map(label -> "Fill in '" + label + "'.")
                    .or(fault);
        } catch (BadInput bad) {
            return Optional.of(Worker.describe(bad));
        } catch (InvalidPathException bad) {
            return Optional.of("A file's name cannot hold these characters.");
        }
    }
}
