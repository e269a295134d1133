package org.thalweg.ui.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.MenuItem;
import org.thalweg.dsl.assist.Hovers;
import org.thalweg.dsl.assist.Mention;
import org.thalweg.dsl.assist.Mentions;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Part;
import org.thalweg.ui.open.Edit;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Commands;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Renamer;
import org.thalweg.ui.parts.Widgets;

/** Completion, hover, indentation and the way to a definition. */
final class Assistance {
    private final SourceViewer viewer;
    private final StyledText widget;
    private final OpenModel model;
    private final Supplier<Path> file;
    private final ContentAssistant assistant = new ContentAssistant();

    Assistance(SourceViewer viewer, OpenModel model, Supplier<Path> file) {
        this.viewer = viewer;
        this.model = model;
        this.file = file;
        widget = viewer.getTextWidget();
        assistant.setContentAssistProcessor(new Proposals(model), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(DefaultInformationControl::new);
        assistant.install(viewer);
        widget.addDisposeListener(event -> assistant.uninstall());
        viewer.prependAutoEditStrategy(new DefaultIndentLineAutoEditStrategy(), IDocument.DEFAULT_CONTENT_TYPE);
        viewer.prependVerifyKeyListener(event -> {
            if (event.keyCode == ' ' && event.stateMask == SWT.CTRL) {
                event.doit = false;
                assistant.showPossibleCompletions();
            } else if (event.keyCode == SWT.F3) {
                goToDefinition();
            }
        });
        widget.addListener(SWT.MouseUp, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                goToDefinition();
            }
        });
        widget.addListener(SWT.MouseMove, event -> widget.setToolTipText(null));
        widget.addListener(SWT.MouseHover, event -> hover(widget.getOffsetAtPoint(new Point(event.x, event.y))));
        widget.setData(Renamer.KEY, (Renamer) this::rename);
        widget.addListener(
                SWT.MenuDetect,
                event -> Widgets.popUp(widget, menu -> {
                    Widgets.item(menu, "Cut", widget::cut);
                    Widgets.item(menu, "Copy", widget::copy);
                    Widgets.item(menu, "Paste", widget::paste);
                    new MenuItem(menu, SWT.SEPARATOR);
                    Widgets.item(menu, "Complete\tCtrl+Space", assistant::showPossibleCompletions);
                    Widgets.item(menu, "Go to Definition\tF3", this::goToDefinition);
                    Widgets.item(menu, "Rename\tF2", this::rename);
                    Commands.offer(menu, List.of("format"));
                }));
    }

    private void hover(int offset) {
        if (offset >= 0) {
            int line = widget.getLineAtOffset(offset) + 1;
            Stream<String> problems = model.problems().stream()
                    .filter(problem -> problem.place().file().equals(file.get())
                            && problem.place().line() == line)
                    .map(problem -> Worker.sentence(problem.message()));
            String tip = Stream.concat(
                            problems,
                            Hovers.at(widget.getText(), offset, model.good().model()).stream())
                    .collect(Collectors.joining("\n\n"));
            widget.setToolTipText(tip.isEmpty() ? null : Dialogs.literal(tip));
        }
    }

    private Optional<Mention> mention() {
        return Mentions.at(widget.getText(), viewer.getSelectedRange().x);
    }

    private void goToDefinition() {
        mention().ifPresent(mention -> model.good().reading().model().stream()
                .<Part>flatMap(
                        whole -> mention.scenario() ? whole.getScenarios().stream() : whole.getElements().stream())
                .filter(part -> part.getName().equals(mention.name()))
                .findFirst()
                .ifPresent(part -> model.focus()
                        .reveal(
                                mention.scenario() ? List.of() : List.of(mention.name()),
                                Optional.of(Origin.of(part).place()))));
    }

    private void rename() {
        mention()
                .ifPresentOrElse(
                        mention -> Dialogs.name("Rename", "New name of " + mention.name() + ":", mention.name())
                                .ifPresent(name -> Edit.make(model, edit -> {
                                    if (mention.scenario()) {
                                        edit.text().renameScenario(mention.name(), name);
                                    } else {
                                        edit.rename(mention.name(), name);
                                    }
                                })),
                        () -> model.tell("To rename, put the caret on the name of an element or a scenario."));
    }
}
