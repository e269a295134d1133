package org.thalweg.ui.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Display;
import org.thalweg.data.files.FileFaults;
import org.thalweg.data.files.WholeFile;
import org.thalweg.data.time.Series;
import org.thalweg.model.basin.Assignment;
import org.thalweg.report.layout.Layout;
import org.thalweg.report.layout.LayoutFile;
import org.thalweg.ui.parts.Dialogs;

/** Loses nothing: saves, keeps unsaved work for after a crash, and takes in what other programs change. */
public final class Keeper {
    private static final int LOOK_MILLIS = 1000;

    private final OpenModel model;
    private final Disk disk;
    private final Path layoutFile;
    private final Worker files;
    private final Runnable ticker = this::tick;
    private Layout savedLayout;
    private boolean layoutUnreadable;
    private Optional<Stamp> layoutStamp = Optional.empty();
    private Optional<Draft> rescued = Optional.empty();

    Keeper(OpenModel model, Disk disk, Optional<Layout> layout) {
        this.model = model;
        this.disk = disk;
        files = new Worker("files", model::tell);
        layoutFile = LayoutFile.beside(model.file());
        savedLayout = layout.orElse(Layout.NONE);
        layoutUnreadable = layout.isEmpty();
        Display.getCurrent().timerExec(LOOK_MILLIS, ticker);
    }

    private Map<Path, String> unsaved() {
        return disk.files().stream()
                .filter(file -> !disk.holds(file, model.text(file)))
                .collect(Collectors.toMap(file -> file, model::text));
    }

    public boolean isDirty() {
        return !unsaved().isEmpty() || !savedLayout.equals(model.layout());
    }

    /** Each file is replaced whole or not at all. */
    public void save() {
        try {
            unsaved().forEach(disk::write);
            if (!savedLayout.equals(model.layout())) {
                setUnreadableLayoutAside();
                WholeFile.write(layoutFile, out -> out.write(LayoutFile.text(model.layout())));
                savedLayout = model.layout();
                layoutStamp = Optional.empty();
            }
        } finally {
            keepUnsaved();
            model.fire(Topic.STATUS);
        }
    }

    /** It may be a newer release's, or mendable by hand. */
    private void setUnreadableLayoutAside() {
        try {
            if (layoutUnreadable && Files.exists(layoutFile)) {
                Files.move(
                        layoutFile,
                        layoutFile.resolveSibling(layoutFile.getFileName() + ".bak"),
                        StandardCopyOption.REPLACE_EXISTING);
            }
            layoutUnreadable = false;
        } catch (IOException e) {
            throw FileFaults.writing(layoutFile, e);
        }
    }

    /** What writes the model under another name, with the files that it needs beside it. It may run on any thread. */
    public Runnable copier(Path target) {
        Map<Path, String> texts = model.latest().files().stream().collect(Collectors.toMap(file -> file, model::text));
        Set<Path> data = model.good()
                .reading()
                .model()
                .map(whole -> {
                    Set<Path> all = new HashSet<>(DataFiles.usedBy(whole));
                    whole.getScenarios().stream()
                            .flatMap(scenario -> scenario.getChanges().stream())
                            .forEach(change -> {
                                if (change instanceof Assignment set && set.getValue() instanceof Series.Filed filed) {
                                    all.add(filed.file());
                                }
                            });
                    return all;
                })
                .orElse(Set.of());
        return new ModelCopy(model.file(), target, texts, data, model.layout())::write;
    }

    private void tick() {
        if (!files.isBusy()) {
            keepUnsaved();
            files.ask(disk::changes, changes -> changes.forEach(this::takeIn));
            files.ask(() -> Stamp.of(layoutFile), this::watchLayout);
            model.watchData();
        }
        Display.getCurrent().timerExec(LOOK_MILLIS, ticker);
    }

    private void keepUnsaved() {
        Optional<Draft> work = isDirty() ? Optional.of(new Draft(unsaved(), model.layout())) : Optional.empty();
        if (!work.equals(rescued)) {
            rescued = work;
            files.run(() -> work.ifPresentOrElse(
                    draft -> Rescue.keep(model.file(), draft.texts(), draft.layout()),
                    () -> Rescue.drop(model.file())));
        }
    }

    private void takeIn(Disk.Outside change) {
        String mine = model.text(change.file());
        if (!change.after().equals(change.before())
                && !change.after().equals(mine)
                && (mine.equals(change.before()) || prefersDisk(change.file()))) {
            model.take(Map.of(change.file(), change.after()), model.layout());
            model.tell(change.file().getFileName()
                    + " changed on disk and was read anew. Undo brings back what was here.");
        }
        model.fire(Topic.STATUS);
    }

    private void watchLayout(Stamp stamp) {
        boolean changed = layoutStamp.filter(known -> !known.equals(stamp)).isPresent();
        layoutStamp = Optional.of(stamp);
        if (changed) {
            layoutUnreadable = true;
            files.ask(() -> LayoutFile.read(layoutFile), outside -> {
                boolean take =
                        !outside.equals(savedLayout) && (savedLayout.equals(model.layout()) || prefersDisk(layoutFile));
                savedLayout = outside;
                layoutUnreadable = false;
                if (take) {
                    model.take(Map.of(), outside);
                }
            });
        }
    }

    private static boolean prefersDisk(Path file) {
        return Dialogs.choose(
                        "Changed on Disk",
                        file.getFileName()
                                + " has been changed by another program, and you have unsaved changes of your own.",
                        "Load from Disk",
                        "Keep Mine")
                == 0;
    }

    void offer(Rescue rescue) {
        int answer = Dialogs.choose(
                "Unsaved Work",
                "Thalweg ended before your changes to " + model.file().getFileName() + " were saved.",
                "Restore",
                "Discard");
        if (answer == 1) {
            files.run(() -> Rescue.drop(model.file()));
        } else {
            // Closing the question is no reason to lose work; restoring can be undone.
            Draft draft = rescue.draft();
            model.take(draft.texts(), draft.layout());
        }
    }

    void close() {
        Display.getCurrent().timerExec(-1, ticker);
        rescued.ifPresent(draft -> files.run(() -> Rescue.drop(model.file())));
        files.finish();
    }
}
