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
import org.thalweg.extension.registry.Feature;
import org.thalweg.extension.registry.Import;
import org.thalweg.extension.registry.Imported;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Dialogs;

/** Turns WHAT-IF's workbooks into a model, and opens it. */
final class ImportWizard extends Wizard {
    private static final String SOURCE = "Folder of workbooks";
    private static final String TARGET = "Folder for the model";

    private final FormPage page = new FormPage(
            "Import from WHAT-IF",
            "The workbooks become an ordinary model with all their scenarios, and notes on what was adapted.",
            Set.of(SOURCE, TARGET),
            this::fault,
            SOURCE,
            "",
            TARGET,
            Shipped.models().resolve("imported").toString());

    ImportWizard() {
        setWindowTitle("Import");
        setHelpAvailable(false);
        setNeedsProgressMonitor(true);
        addPage(page);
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
                Imported imported = Import.read(
                        Registry.named(Slot.IMPORTER, "whatif")
                                .orElseThrow(() -> Feature.IMPORTERS.neededBy("this import")),
                        source,
                        state -> {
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
