package org.thalweg.ui.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.data.Place;
import org.thalweg.data.edition.Edition;
import org.thalweg.dsl.assist.Mentions;
import org.thalweg.model.Origin;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.Widgets;

/** Keeps one of the model's files on the screen, in step with the model and its selection. */
final class SourcePane {
    private final OpenModel model;
    private final Combo files;
    private final SourceViewer viewer;
    private final Document document = new Document();
    private final Colouring colouring;
    private Path file;
    private boolean following;

    SourcePane(Composite parent, OpenModel model) {
        this.model = model;
        file = model.file();
        Composite panel = Widgets.panel(parent, 1);
        files = Widgets.wide(Widgets.choice(
                panel,
                "The file that is shown",
                index -> show(model.latest().files().get(index))));
        CompositeRuler ruler = new CompositeRuler();
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        numbers.setForeground(Looks.faint());
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(panel, ruler, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
        Widgets.filling(viewer.getControl());
        viewer.setDocument(document);
        viewer.setEditable(!Edition.current().viewer());
        widget().setFont(Looks.mono());
        numbers.setFont(Looks.mono());
        widget().setLeftMargin(6);
        widget().setTabs(2);
        colouring = new Colouring(widget());
        new Assistance(viewer, model, () -> file);
        // Not the widget's listener, which would miss a completion.
        viewer.addTextListener(event -> {
            if (!following && event.getDocumentEvent() != null) {
                model.type(file, document.get());
            }
        });
        widget().addCaretListener(event -> event.display.asyncExec(this::selectAtCaret));
        changed(Topic.TEXT);
        changed(Topic.MODEL);
    }

    StyledText widget() {
        return viewer.getTextWidget();
    }

    void changed(Topic topic) {
        switch (topic) {
            case TEXT -> mirror();
            case MODEL -> {
                List<Path> all = model.latest().files();
                Widgets.offer(
                        files,
                        all.stream()
                                .map(one -> Dialogs.relative(model.file(), one))
                                .toList(),
                        all.indexOf(file));
                Widgets.show(files, all.size() > 1 || !file.equals(model.file()));
                colouring.mark(model.problems().stream()
                        .filter(problem -> problem.place().file().equals(file))
                        .toList());
                scrollToSelection();
            }
            case SELECTION -> scrollToSelection();
            case REVEAL -> model.focus().place().or(this::placeOfSelection).ifPresent(this::goTo);
            default -> {}
        }
    }

    /** Replaces only what differs, so that the caret and the scroll bars stay. */
    private void mirror() {
        String shown = document.get();
        String text = model.text(file);
        int start = Arrays.mismatch(shown.toCharArray(), text.toCharArray());
        if (start < 0) {
            return;
        }
        int kept = 0;
        while (kept < Math.min(shown.length(), text.length()) - start
                && shown.charAt(shown.length() - 1 - kept) == text.charAt(text.length() - 1 - kept)) {
            kept++;
        }
        following = true;
        try {
            if (text.contains("\r")) {
                // The widget refuses a change that parts a two-character line end.
                int top = viewer.getTopIndex();
                document.set(text);
                viewer.setTopIndex(top);
            } else {
                document.replace(start, shown.length() - kept - start, text.substring(start, text.length() - kept));
            }
            if (widget().isFocusControl()) {
                viewer.setSelectedRange(text.length() - kept, 0);
                widget().showSelection();
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            following = false;
        }
    }

    private void show(Path other) {
        if (!other.equals(file)) {
            file = other;
            mirror();
            viewer.setTopIndex(0);
            files.select(model.latest().files().indexOf(file));
            colouring.mark(model.problems().stream()
                    .filter(problem -> problem.place().file().equals(file))
                    .toList());
        }
    }

    private void selectAtCaret() {
        if (widget() != null && widget().isFocusControl() && model.isCurrent()) {
            model.focus()
                    .select(Mentions.enclosing(document.get(), widget().getCaretOffset()).stream()
                            .toList());
        }
    }

    private Optional<Place> placeOfSelection() {
        return model.focus().element().flatMap(model.latest()::element).map(element -> Origin.of(element)
                .place());
    }

    private void scrollToSelection() {
        if (!widget().isFocusControl() && model.isCurrent()) {
            placeOfSelection().ifPresent(this::goTo);
        }
    }

    private void goTo(Place place) {
        if (model.latest().files().contains(place.file())) {
            show(place.file());
            int line = Math.min(place.line(), widget().getLineCount()) - 1;
            widget().setCaretOffset(Colouring.offset(widget(), place));
            if (line < viewer.getTopIndex() || line + 4 > viewer.getBottomIndex()) {
                viewer.setTopIndex(Math.max(0, line - 1));
            }
            colouring.light(line);
        }
    }
}
