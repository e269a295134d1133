package org.thalweg.ui.results.studies;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.report.page.Dossier;
import org.thalweg.report.page.Provenance;
import org.thalweg.report.page.Report;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.ui.app.Shipped;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Views;
import org.thalweg.ui.parts.Widgets;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** A window of its own for one study: its progress, and then its findings. Closing it stops the study. */
final class StudyWindow {
    private final OpenModel model;
    private final String title;
    private final Shell shell;
    private final Pages pages;
    private final Label status;
    private final Button save;
    private final Button close;
    private final Worker worker;
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private Optional<Report> report = Optional.empty();

    StudyWindow(String title, OpenModel model) {
        this.model = model;
        this.title = title;
        Shell parent = Views.page().orElseThrow().getWorkbenchWindow().getShell();
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText(title + " – " + model.file().getFileName());
        shell.setImages(parent.getImages());
        GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(shell);
        pages = new Pages(shell);
        Composite bar = Widgets.wide(Widgets.panel(shell, 3));
        status = Widgets.wide(new Label(bar, SWT.NONE));
        save = Widgets.button(bar, "Save Report…", this::save);
        save.setEnabled(false);
        close = Widgets.button(bar, "Stop", shell::close);
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(close);
        worker = new Worker("study", this::fail);
        shell.addDisposeListener(event -> {
            cancelled.set(true);
            worker.close();
        });
        Rectangle room = parent.getBounds();
        shell.setBounds(room.x + room.width / 12, room.y + room.height / 12, room.width * 5 / 6, room.height * 5 / 6);
    }

    void open(Job job) {
        ModelReader.Reading reading = model.latest().reading();
        Map<Path, String> texts =
                reading.files().stream().map(ParsedFile::file).collect(Collectors.toMap(file -> file, model::text));
        long begun = System.nanoTime();
        Batch batch = Batch.of(
                SolverChoice.AUTO,
                cancelled::get,
                progress -> worker.later(() -> status.setText(Dialogs.literal(
                        TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - begun) + " s: " + progress))));
        pages.say("Solving. You can go on working; the study keeps the model as it is now.");
        worker.ask(
                () -> run(job, new Study(ModelReader.read(model.file(), file -> texts.getOrDefault(file, ""))), batch),
                this::show);
        shell.open();
    }

    private Report run(Job job, Study study, Batch batch) {
        Dossier dossier = new Dossier(study, Window.WHOLE, Provenance.of(study, Shipped.version(), ""), notice -> {});
        try {
            return job.run(new Inquiry(study, batch, dossier));
        } catch (Halt halt) {
            return Inquiry.failure(halt.outcome().status(), halt.outcome().message());
        } catch (CancellationException stopped) {
            return Inquiry.failure(Outcome.Status.CANCELLED, "the study was stopped");
        }
    }

    private void show(Report found) {
        report = Optional.of(found);
        pages.show(found.sections());
        save.setEnabled(true);
        end();
    }

    private void fail(String fault) {
        if (report.isPresent()) {
            Dialogs.error("Cannot Save", fault);
        } else {
            pages.say(fault);
            end();
        }
    }

    private void end() {
        status.setText("");
        close.setText("Close");
    }

    private void save() {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText("Folder for the Report");
        dialog.setFilterPath(String.valueOf(model.file().getParent()));
        String name = title.toLowerCase(Locale.ROOT).replace(' ', '-');
        Optional.ofNullable(dialog.open())
                .map(Path::of)
                .ifPresent(folder -> report.ifPresent(found -> worker.ask(
                        () -> found.write(folder, name),
                        files -> status.setText(
                                Dialogs.literal("Wrote " + name + ".html and " + name + ".xlsx to " + folder)))));
    }
}
