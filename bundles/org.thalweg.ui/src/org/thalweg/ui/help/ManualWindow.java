package org.thalweg.ui.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.report.manual.Chapter;
import org.thalweg.report.manual.ManualPage;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.Widgets;

/** The manual, beside the workbench: its pages, a search, and the page that is being read. */
public final class ManualWindow {
    private static @Nullable ManualWindow open;

    private final List<Chapter> chapters;
    /** It has no parent, so that it can lie behind the workbench while a tutorial is followed. */
    private final Shell shell = new Shell(Display.getCurrent(), SWT.SHELL_TRIM);

    private final Text search;
    private final Tree contents;
    private final StyledText reader;
    private final Button back;
    private final Deque<Bookmark> trail = new ArrayDeque<>();
    private ManualPage page;
    private int setWidth;

    private record Bookmark(ManualPage page, int line) {}

    private ManualWindow(List<Chapter> chapters) {
        this.chapters = chapters;
        page = chapters.get(0).entries().get(0).page();
        shell.setImage(Icons.logo(32));
        shell.setText("Manual");
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
        Composite side = new Composite(shell, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
        GridDataFactory.fillDefaults().hint(270, SWT.DEFAULT).applyTo(side);
        search = Widgets.wide(new Text(side, SWT.SEARCH | SWT.ICON_CANCEL));
        search.setMessage("Search");
        search.addListener(SWT.Modify, event -> list());
        back = Widgets.button(side, "Back", this::goBack);
        contents = new Tree(side, SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(contents);
        Widgets.onSelection(contents, event -> {
            if (event.item != null && event.item.getData() instanceof ManualPage chosen) {
                turnTo(chosen, "");
                mark();
            }
        });
        reader = Widgets.filling(new StyledText(shell, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        reader.setMargins(22, 14, 22, 14);
        reader.setLineSpacing(3);
        reader.setCaret(null);
        reader.addPaintObjectListener(event -> {
            if (event.style.data instanceof Image image) {
                event.gc.drawImage(image, event.x, event.y + event.ascent - image.getBounds().height);
            }
        });
        reader.addListener(SWT.MouseUp, event -> follow(new Point(event.x, event.y)));
        reader.addListener(SWT.Dispose, event -> dropPictures());
        Runnable reflow = this::reflow;
        reader.addListener(SWT.Resize, event -> event.display.timerExec(200, reflow));
        Rectangle screen = shell.getMonitor().getClientArea();
        shell.setSize(Math.min(1180, screen.width - 60), Math.min(900, screen.height - 60));
        shell.layout();
        list();
    }

    /** Shows the page of that name in the folder, if there is one. */
    public static void show(Path folder, String name) {
        ManualWindow window = open;
        if (window == null || window.shell.isDisposed()) {
            List<Chapter> chapters = Chapter.allIn(folder);
            if (chapters.isEmpty()) {
                throw new BadInput(Code.FILE_UNREADABLE, folder + " holds no manual", "install the product again");
            }
            window = new ManualWindow(chapters);
            open = window;
        }
        window.shell.setMinimized(false);
        window.shell.open();
        window.turnTo(
                window.chapters.stream()
                        .flatMap(chapter -> chapter.entries().stream())
                        .map(Chapter.Entry::page)
                        .filter(one -> one.file().endsWith(name))
                        .findFirst()
                        .orElse(window.page),
                "");
    }

    private String wanted() {
        return search.getText().strip().toLowerCase(Locale.ROOT);
    }

    private void list() {
        contents.removeAll();
        for (Chapter chapter : chapters) {
            List<Chapter.Entry> found = chapter.entries().stream()
                    .filter(entry -> entry.page().mentions(wanted()))
                    .toList();
            if (!found.isEmpty() && !chapter.title().isEmpty()) {
                TreeItem heading = new TreeItem(contents, SWT.NONE);
                heading.setText(chapter.title());
                heading.setFont(Looks.bold());
            }
            for (Chapter.Entry entry : found) {
                TreeItem item = new TreeItem(contents, SWT.NONE);
                item.setText((chapter.title().isEmpty() ? "" : "    ") + entry.label());
                item.setData(entry.page());
            }
        }
    }

    /** Selects the first of what was searched for. */
    private void mark() {
        int at = reader.getText().toLowerCase(Locale.ROOT).indexOf(wanted());
        if (at > 0) {
            reader.setSelection(at, at + wanted().length());
        }
    }

    private void turnTo(ManualPage other, String anchor) {
        if (reader.getCharCount() > 0) {
            trail.push(new Bookmark(page, reader.getTopIndex()));
        }
        scrollTo(set(other).getOrDefault(anchor, 0));
    }

    private void goBack() {
        Bookmark last = trail.pop();
        set(last.page());
        scrollTo(last.line());
    }

    /** By pixels, as setTopIndex takes a line that is partly hidden to be at the top already. */
    private void scrollTo(int line) {
        reader.setTopPixel(0);
        reader.setTopPixel(reader.getLinePixel(line) - reader.getTopMargin());
    }

    private void reflow() {
        if (!reader.isDisposed() && reader.getClientArea().width != setWidth) {
            int line = reader.getTopIndex();
            set(page);
            scrollTo(line);
        }
    }

    private Map<String, Integer> set(ManualPage other) {
        page = other;
        setWidth = reader.getClientArea().width;
        back.setEnabled(!trail.isEmpty());
        contents.deselectAll();
        Arrays.stream(contents.getItems())
                .filter(item -> item.getData() instanceof ManualPage listed
                        && listed.file().equals(other.file()))
                .forEach(contents::setSelection);
        dropPictures();
        return Typesetter.set(reader, other);
    }

    private void dropPictures() {
        StyleRange[] styles = reader.getStyleRanges();
        reader.setStyleRange(null);
        Arrays.stream(styles).filter(style -> style.data instanceof Image).forEach(style -> ((Image) style.data)
                .dispose());
    }

    private void follow(Point pointer) {
        int offset = reader.getOffsetAtPoint(pointer);
        StyleRange style = offset < 0 || offset >= reader.getCharCount() ? null : reader.getStyleRangeAtOffset(offset);
        if (style == null || !(style.data instanceof String link) || reader.getSelectionCount() > 0) {
            return;
        }
        if (link.matches("https?://.*")) {
            Program.launch(link);
            return;
        }
        String[] parts = link.split("#", 2);
        Path file = parts[0].isEmpty()
                ? page.file()
                : page.file().resolveSibling(parts[0]).normalize();
        try {
            turnTo(
                    ManualPage.read(Files.isDirectory(file) ? file.resolve("README.md") : file),
                    parts.length > 1 ? parts[1] : "");
        } catch (BadInput absent) {
            MessageDialog.openInformation(
                    shell, "Manual", Dialogs.literal(link) + " is not a part of this installation.");
        }
    }
}
