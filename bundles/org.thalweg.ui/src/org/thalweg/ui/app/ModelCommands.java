package org.thalweg.ui.app;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.thalweg.data.edition.Edition;
import org.thalweg.report.run.Grain;
import org.thalweg.ui.open.Edit;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.Commands;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Views;

/** The commands on the model in front. */
public final class ModelCommands extends Commands {
    @Override
    protected Optional<Runnable> action(String command) {
        return Models.active().flatMap(model -> switch (command) {
            case "undo" -> when(model.history().canUndo(), model::undo);
            case "redo" -> when(model.history().canRedo(), model::redo);
            case "find" -> when(model.good().model().isPresent(), () -> find(model));
            case "format" -> when(!Edition.current().viewer(), () -> format(model));
            case "run" -> when(true, () -> run(model));
            case "stop" -> when(model.runs().isRunning(), model.runs()::stop);
            case "check" ->
                when(true, () -> {
                    model.checkAll();
                    Views.bringUp(Views.PROBLEMS);
                });
            case "explain" ->
                model.runs().shown().map(run -> () -> {
                    model.focus().look(model.focus().step(run.timeline()), Grain.STEP);
                    Views.bringUp(Views.REASONS);
                });
            case "whatIf" -> when(true, () -> Views.activate(Views.WHAT_IF));
            case "addScenario" -> when(!Edition.current().viewer(), () -> addScenario(model));
            case "saveRun" ->
                when(model.runs().shown().isPresent() && model.runs().exhibit().isEmpty(), () -> Dialogs.fileToWrite(
                                "Save Run", Dialogs.beside(model.file(), ".run"), "run")
                        .ifPresent(model.runs()::save));
            default ->
                when(true, () -> Dialogs.fileToOpen(
                                "Open Saved Run", model.file().resolveSibling("."), "*.run")
                        .ifPresent(model.runs()::open));
        });
    }

    private static void run(OpenModel model) {
        // A value that is still being typed counts.
        if (Display.getCurrent().getFocusControl() instanceof Text field) {
            field.notifyListeners(SWT.DefaultSelection, new Event());
        }
        model.runs().start();
    }

    private static void find(OpenModel model) {
        Dialogs.element("Find by Name", model.good().model().orElseThrow().getElements())
                .ifPresent(found -> model.focus().reveal(List.of(found.getName()), Optional.empty()));
    }

    private static void format(OpenModel model) {
        model.change(
                model.latest().files().stream()
                        .collect(Collectors.toMap(
                                file -> file, file -> org.thalweg.dsl.assist.Formatter.format(model.text(file)))),
                model.layout());
    }

    private static void addScenario(OpenModel model) {
        String parent = model.scenario();
        Dialogs.name(
                        "New Scenario",
                        "Name of the scenario, which starts from " + (parent.isEmpty() ? "the base model" : parent)
                                + ":",
                        "")
                .filter(name -> Edit.make(model, edit -> edit.text().addScenario(name, parent)))
                .ifPresent(model::activate);
    }
}
