package org.thalweg.ui.app;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.thalweg.data.edition.Edition;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.Commands;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Views;

/** The File menu. */
public final class FileCommands extends Commands {
    @Override
    protected Optional<Runnable> action(String command) {
        return switch (command) {
            case "new" ->
                when(!Edition.current().viewer(), () -> new WizardDialog(Dialogs.shell(), new NewBasinWizard()).open());
            case "open" ->
                Optional.of(() -> Dialogs.fileToOpen(
                                "Open File",
                                Models.recent().stream()
                                        .findFirst()
                                        .map(Path::getParent)
                                        .orElse(Shipped.models()),
                                "*.basin")
                        .ifPresent(Models::open));
            case "quit" -> Optional.of(PlatformUI.getWorkbench()::close);
            case "save" -> Models.active().map(model -> model.keeper()::save);
            case "saveAs" -> Models.active().map(model -> () -> saveAs(model));
            default ->
                Views.page()
                        .filter(page -> Models.active().isPresent())
                        .map(page -> () -> page.closeEditor(page.getActiveEditor(), true));
        };
    }

    private static void saveAs(OpenModel model) {
        IWorkbenchPage page = Views.page().orElseThrow();
        IEditorPart editor = page.getActiveEditor();
        Dialogs.fileToWrite("Save As", model.file(), "basin").ifPresent(target -> {
            if (target.equals(model.file())) {
                model.keeper().save();
                return;
            }
            Runnable copier = model.keeper().copier(target);
            Models.open(
                    () -> {
                        copier.run();
                        return target;
                    },
                    copy -> {
                        if (copy != model) {
                            page.closeEditor(editor, false);
                        }
                    });
        });
    }
}
