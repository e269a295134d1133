package org.thalweg.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.wizard.Wizard;
import org.thalweg.data.BadInput;
import org.thalweg.data.Numbers;
import org.thalweg.extension.registry.Contribution;
import org.thalweg.extension.registry.Import;
import org.thalweg.extension.registry.Imported;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Dialogs;

/** Turns another tool's files into a model, and opens it. */
final class ImportWizard extends Wizard {
    private static final String SOURCE = "Import from";
    private static final String TARGET = "Folder for the model";

    private final Contribution importer;
    private final FormPage page;

    ImportWizard(Contribution importer) {
        this.importer = importer;
        boolean readsFolder = "folder".equals(importer.get("source"));
        page = new FormPage(
                title(importer),
                "Choose the " + (readsFolder ? "folder" : "file")
                        + " to import. It becomes an ordinary model, with notes on what was adapted.",
                readsFolder ? Set.of(SOURCE, TARGET) : Set.of(TARGET),
                this::fault,
                SOURCE,
                "",
                TARGET,
                Shipped.models().resolve("imported").toString());
        if (!readsFolder) {
            page.browseForFile(SOURCE);
        }
        setWindowTitle("Import");
        setHelpAvailable(false);
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    static String title(Contribution importer) {
        return "Import from " + importer.get("title");
    }

    private Optional<String> fault() {
        Path.of(page.value(TARGET));
        return Files.exists(Path.of(page.value(SOURCE)))
                ? Optional.empty()
                : Optional.of(page.value(SOURCE) + " does not exist.");
    }

    @Override
    public boolean performFinish() {
        Path source = Path.of(page.value(SOURCE));
        Path target = Path.of(page.value(TARGET));
        AtomicInteger warnings = new AtomicInteger();
        try {
            getContainer().run(true, true, monitor -> {
                monitor.beginTask("Importing", IProgressMonitor.UNKNOWN);
                Imported imported = Import.read(importer, source, state -> {
                    monitor.subTask(Dialogs.literal(String.valueOf(state)));
                    if (monitor.isCanceled()) {
                        throw new OperationCanceledException();
                    }
                });
                imported.writeTo(target, false);
                warnings.set(imported.warnings().size());
            });
        } catch (java.lang.reflect.InvocationTargetException e) {
            if (!(e.getCause() instanceof BadInput fault)) {
                throw new IllegalStateException(e);
            }
            Dialogs.error("Cannot Import", Worker.describe(fault));
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
        Models.open(
                () -> target.resolve(Imported.MODEL),
                model -> model.tell("Imported with " + Numbers.count(warnings.get(), "warning") + ". " + Imported.NOTES
                        + ", beside the model, says what was adapted or left out."));
        return true;
    }
}
