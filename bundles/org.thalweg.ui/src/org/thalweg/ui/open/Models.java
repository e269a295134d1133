package org.thalweg.ui.open;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.thalweg.data.files.FileFaults;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Views;

/** Opens models, and knows which is in front. */
public final class Models {
    private static final String EDITOR = "org.thalweg.editor";
    private static final String RECENT = "recent";
    private static final int MOST_RECENT = 8;

    private Models() {}

    public static Optional<OpenModel> active() {
        return Views.page().map(IWorkbenchPage::getActiveEditor).flatMap(Models::of);
    }

    private static Optional<OpenModel> of(IEditorPart editor) {
        return editor.getEditorInput() instanceof ModelInput input
                        && input.model().isOpen()
                ? Optional.of(input.model())
                : Optional.empty();
    }

    public static void open(Path file) {
        open(() -> file, model -> {});
    }

    /** Finds or makes the file and reads it in the background, and then shows it. */
    public static void open(Supplier<Path> file, Consumer<OpenModel> then) {
        new Worker("opener", fault -> Dialogs.error("Cannot Open", fault))
                .ask(() -> OpenModel.Loaded.from(real(file.get())), loaded -> Views.page()
                        .ifPresent(page -> then.accept(show(page, loaded))));
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }

    private static OpenModel show(IWorkbenchPage page, OpenModel.Loaded loaded) {
        remember(loaded.file());
        for (IEditorReference reference : page.getEditorReferences()) {
            Optional<OpenModel> open = Optional.ofNullable(reference.getEditor(true))
                    .flatMap(Models::of)
                    .filter(model -> model.file().equals(loaded.file()));
            if (open.isPresent()) {
                page.activate(reference.getEditor(true));
                return open.get();
            }
        }
        OpenModel model = new OpenModel(loaded);
        model.runs().attach();
        try {
            page.openEditor(new ModelInput(model), EDITOR);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
        Arrays.stream(page.getEditorReferences())
                .filter(other -> !EDITOR.equals(other.getId()))
                .forEach(welcome -> page.closeEditors(new IEditorReference[] {welcome}, false));
        loaded.rescue().ifPresent(model.keeper()::offer);
        return model;
    }

    private static org.osgi.service.prefs.Preferences preferences() {
        return org.eclipse.core.runtime.preferences.InstanceScope.INSTANCE.getNode("org.thalweg.ui");
    }

    /** The newest first. */
    public static List<Path> recent() {
        return preferences().get(RECENT, "").lines().map(Path::of).toList();
    }

    private static void remember(Path file) {
        preferences()
                .put(
                        RECENT,
                        Stream.concat(Stream.of(file), recent().stream())
                                .distinct()
                                .limit(MOST_RECENT)
                                .map(Path::toString)
                                .collect(Collectors.joining("\n")));
        try {
            preferences().flush();
        } catch (org.osgi.service.prefs.BackingStoreException e) {
            ILog.of(Models.class).warn("The recent files cannot be stored", e);
        }
    }
}
