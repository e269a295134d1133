package org.thalweg.ui.results.studies;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pareto.Unsolved;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.report.page.Dossier;
import org.thalweg.report.page.Provenance;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.ui.app.Shipped;
import org.thalweg.ui.open.Exhibit;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Views;
import org.thalweg.ui.parts.Widgets;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** A window of its own for one study: its progress, and then its findings. Closing it stops the study. */
final class StudyWindow {
    private static final int LEAST_ASIDE_PIXELS = 360;

    private final OpenModel model;
    private final String title;
    private final Shell shell;
    private final Pages pages;
    private final Label status;
    private final Composite buttons;
    private final Button close;
    private final Worker worker;
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private Optional<Button> enlarge = Optional.empty();
    private boolean found;

    StudyWindow(String title, OpenModel model) {
        this.model = model;
        this.title = title;
        Shell parent = Views.page().orElseThrow().getWorkbenchWindow().getShell();
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText(title + " – " + model.file().getFileName());
        shell.setImages(parent.getImages());
        GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(shell);
        pages = new Pages(shell);
        status = Widgets.wide(new Label(shell, SWT.WRAP));
        buttons = Widgets.wide(new Composite(shell, SWT.NONE));
        RowLayoutFactory.fillDefaults().spacing(6).wrap(true).applyTo(buttons);
        close = Widgets.button(buttons, "Stop", shell::close);
        worker = new Worker("study", this::fail);
        Runnable unfollow = model.listen(topic -> {
            if (topic == Topic.CLOSED) {
                shell.dispose();
            }
        });
        shell.addDisposeListener(event -> {
            cancelled.set(true);
            worker.close();
            unfollow.run();
        });
        centre();
    }

    private void centre() {
        Rectangle room = shell.getParent().getBounds();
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
                progress -> worker.later(() -> say(
                        (found ? "" : TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - begun) + " s: ") + progress)));
        pages.say("Solving. You can go on working; the study keeps the model as it is now.");
        worker.ask(
                () -> run(job, new Study(ModelReader.read(model.file(), file -> texts.getOrDefault(file, ""))), batch),
                this::show);
        shell.open();
    }

    private Findings run(Job job, Study study, Batch batch) {
        Dossier dossier = new Dossier(study, Window.WHOLE, Provenance.of(study, Shipped.version(), ""), notice -> {});
        try {
            return job.run(new Inquiry(study, batch, dossier));
        } catch (Halt halt) {
            return Findings.of(
                    Inquiry.failure(halt.outcome().status(), halt.outcome().message()));
        } catch (Unsolved none) {
            return Findings.of(
                    Inquiry.failure(none.outcome().status(), none.outcome().message()));
        } catch (CancellationException stopped) {
            return Findings.of(Inquiry.failure(Outcome.Status.CANCELLED, "the study was stopped"));
        }
    }

    private void show(Findings findings) {
        found = true;
        end();
        pages.show(findings.sections());
        findings.extras().accept(this);
        String name = title.toLowerCase(Locale.ROOT).replace(' ', '-');
        button("Save Report…", () -> Dialogs.folder(
                        "Folder for the Report", model.file().resolveSibling("."))
                .ifPresent(folder -> write(
                        () -> findings.report().get().write(folder, name),
                        name + ".html and " + name + ".xlsx to " + folder)));
    }

    private void fail(String fault) {
        if (found) {
            say("");
            Dialogs.error(title, fault);
        } else {
            pages.say(fault);
            end();
        }
    }

    private void end() {
        say("");
        close.setText("Close");
        close.requestLayout();
    }

    OpenModel model() {
        return model;
    }

    Pages pages() {
        return pages;
    }

    void say(String text) {
        status.setText(Dialogs.literal(text));
        Widgets.show(status, !text.isEmpty());
        status.requestLayout();
    }

    Button button(String text, Runnable action) {
        Button button = Widgets.button(buttons, text, action);
        button.moveAbove(close);
        button.requestLayout();
        return button;
    }

    /** Further work in the background, of which only the newest is answered. */
    <T> void ask(Supplier<T> task, Consumer<T> answer) {
        worker.askAnew(task, answer);
    }

    /** Writes files in the background, and then says so. */
    void write(Runnable writing, String what) {
        say("Writing…");
        worker.ask(
                () -> {
                    try {
                        writing.run();
                        return "Wrote " + what;
                    } catch (CancellationException closed) {
                        return "";
                    } catch (Halt halt) {
                        return Worker.sentence(
                                "nothing is written: " + halt.outcome().message());
                    }
                },
                this::say);
    }

    /** The first time, the window steps aside, so that the diagram can be seen. */
    void exhibit(Exhibit exhibit) {
        model.runs().exhibit(exhibit);
        if (enlarge.isEmpty()) {
            enlarge = Optional.of(button("Enlarge", this::resize));
            stepAside();
        }
    }

    private void resize() {
        if (shell.getSize().x < shell.getParent().getSize().x / 2) {
            centre();
            enlarge.ifPresent(button -> button.setText("Step Aside"));
        } else {
            stepAside();
        }
    }

    private void stepAside() {
        Composite parent = shell.getParent();
        Rectangle room = parent.getBounds();
        int right = room.x + room.width;
        int width = Math.min(
                room.width * 2 / 5,
                Math.max(
                        LEAST_ASIDE_PIXELS,
                        right - Views.leftOf(Views.PROPERTIES).orElse(right)));
        shell.setMaximized(false);
        shell.setBounds(right - width, room.y, width, room.height);
        enlarge.ifPresent(button -> button.setText("Enlarge"));
    }
}
