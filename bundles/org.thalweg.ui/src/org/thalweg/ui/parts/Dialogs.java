package org.thalweg.ui.parts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.thalweg.model.basin.Element;

/** Questions to the user. */
public final class Dialogs {
    private Dialogs() {}

    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Which may be a study's window. */
    private static Shell front() {
        return Objects.requireNonNullElseGet(Display.getCurrent().getActiveShell(), Dialogs::shell);
    }

    /** Keeps an ampersand in a user's text from becoming a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static void error(String title, String message) {
        MessageDialog.openError(shell(), title, literal(message));
    }

    /** The index of the button, or -1 if the question was closed. */
    public static int choose(String title, String message, String... buttons) {
        return MessageDialog.open(MessageDialog.QUESTION, shell(), title, literal(message), SWT.NONE, buttons);
    }

    public static Optional<String> name(String title, String prompt, String first) {
        InputDialog dialog =
                new InputDialog(shell(), title, literal(prompt), first, text -> text.isBlank() ? "" : null);
        return dialog.open() == InputDialog.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    public static Optional<Element> element(String title, List<Element> candidates) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                shell(),
                LabelProvider.createTextImageProvider(
                        element -> ((Element) element).getName(), element -> Icons.of(((Element) element).eClass())));
        dialog.setTitle(title);
        dialog.setMessage("Type the start of a name, or * and any part of it:");
        dialog.setHelpAvailable(false);
        dialog.setElements(candidates.toArray());
        return dialog.open() == Dialog.OK && dialog.getFirstResult() instanceof Element found
                ? Optional.of(found)
                : Optional.empty();
    }

    /** Patterns are such as {@code *.png;*.jpg}. */
    public static Optional<Path> fileToOpen(String title, Path folder, String patterns) {
        FileDialog dialog = new FileDialog(front(), SWT.OPEN);
        dialog.setFilterExtensions(new String[] {patterns, "*"});
        return ask(dialog, title, folder);
    }

    public static Optional<Path> folder(String title, Path start) {
        DirectoryDialog dialog = new DirectoryDialog(front());
        dialog.setText(title);
        dialog.setFilterPath(start.normalize().toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** A name with none of the extensions gets the one that was chosen. */
    public static Optional<Path> fileToWrite(String title, Path proposal, String... extensions) {
        FileDialog dialog = new FileDialog(front(), SWT.SAVE);
        dialog.setOverwrite(true);
        dialog.setFileName(String.valueOf(proposal.getFileName()));
        dialog.setFilterExtensions(
                Arrays.stream(extensions).map(extension -> "*." + extension).toArray(String[]::new));
        return ask(dialog, title, proposal.resolveSibling(".")).flatMap(file -> {
            if (Arrays.stream(extensions)
                    .anyMatch(extension ->
                            file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension))) {
                return Optional.of(file);
            }
            Path whole = Path.of(file + "." + extensions[Math.max(0, dialog.getFilterIndex())]);
            return Optional.of(whole)
                    .filter(named ->
                            !Files.exists(named) || choose(title, named + " exists.", "Replace", "Cancel") == 0);
        });
    }

    private static Optional<Path> ask(FileDialog dialog, String title, Path folder) {
        dialog.setText(title);
        dialog.setFilterPath(folder.normalize().toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** A file beside the model, with its name and another ending. */
    public static Path beside(Path model, String ending) {
        return model.resolveSibling(String.valueOf(model.getFileName()).replaceFirst("\\.basin$", "") + ending);
    }

    /** A file as a model names it: from the model's folder, if that can be said. */
    public static String relative(Path model, Path file) {
        Path folder = model.resolveSibling(".").normalize();
        return (Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file)
                .toString()
                .replace('\\', '/');
    }
}
