package org.thalweg.ui.open;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.data.edition.Edition;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.model.basin.Model;
import org.thalweg.report.layout.Layout;
import org.thalweg.report.layout.LayoutFile;
import org.thalweg.validation.Window;

/** A model that is open. All parts of the window show it and change it, on the UI thread. */
public final class OpenModel {
    private static final int TYPING_PAUSE_MILLIS = 200;

    private final Path file;
    private final Disk disk;
    private final DataFiles data;
    private final History history;
    private final List<Consumer<Topic>> listeners = new CopyOnWriteArrayList<>();
    private final Worker reader = new Worker("reader", this::tell);
    private final Runnable analyser = this::analyse;
    private final Focus focus = new Focus(this::fire);
    private final Keeper keeper;
    private final Runs runs;
    private Analysis latest;
    private Analysis good;
    private Optional<Model> unchecked = Optional.empty();
    private boolean current = true;
    private boolean open = true;
    private String scenario = "";
    private String notice;
    private Optional<List<Problem>> allProblems = Optional.empty();

    /** What opening reads, in the background. */
    record Loaded(
            Path file,
            Disk disk,
            DataFiles data,
            Analysis analysis,
            Optional<Layout> layout,
            String notice,
            Optional<Rescue> rescue) {
        static Loaded from(Path file) {
            Disk disk = new Disk();
            disk.load(file);
            DataFiles data = new DataFiles();
            Analysis analysis = Analysis.of(ModelReader.read(file, disk::load), "", data, early -> {});
            Optional<Rescue> rescue = Rescue.find(file);
            rescue.ifPresent(work -> work.texts().keySet().stream()
                    .map(Path::of)
                    .filter(Files::isRegularFile)
                    .forEach(disk::load));
            try {
                return new Loaded(
                        file, disk, data, analysis, Optional.of(LayoutFile.read(LayoutFile.beside(file))), "", rescue);
            } catch (BadInput fault) {
                return new Loaded(file, disk, data, analysis, Optional.empty(), Worker.describe(fault), rescue);
            }
        }
    }

    OpenModel(Loaded loaded) {
        file = loaded.file();
        disk = loaded.disk();
        data = loaded.data();
        latest = loaded.analysis();
        good = latest;
        notice = loaded.notice();
        history = new History(new Draft(Map.of(), loaded.layout().orElse(Layout.NONE)));
        keeper = new Keeper(this, disk, loaded.layout());
        runs = new Runs(this);
    }

    public Path file() {
        return file;
    }

    public Focus focus() {
        return focus;
    }

    public Runs runs() {
        return runs;
    }

    public Keeper keeper() {
        return keeper;
    }

    /** The thread that may use the model's data files. */
    public Worker reader() {
        return reader;
    }

    public History history() {
        return history;
    }

    /** Returns what ends the listening. */
    public Runnable listen(Consumer<Topic> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    void fire(Topic topic) {
        listeners.forEach(listener -> listener.accept(topic));
    }

    public String text(Path source) {
        return Optional.ofNullable(history.present().texts().get(source))
                .or(() -> disk.known(source))
                .orElse("");
    }

    public Layout layout() {
        return history.present().layout();
    }

    /** The newest analysis, whether the text parsed or not. */
    public Analysis latest() {
        return latest;
    }

    /** The newest analysis of text that parsed, if any has. */
    public Analysis good() {
        return good;
    }

    /** The model of the present text, while it is still being checked. */
    public Optional<Model> unchecked() {
        return unchecked.filter(early -> !current);
    }

    /** Whether the analysis has caught up with the text. */
    public boolean isCurrent() {
        return current;
    }

    public String scenario() {
        return scenario;
    }

    public void activate(String name) {
        if (!name.equals(scenario)) {
            scenario = name;
            notice = "";
            analyse();
        }
    }

    /** The problems of the active scenario or, after {@link #checkAll} and until the next edit, of all. */
    public List<Problem> problems() {
        return allProblems.orElse(latest.problems());
    }

    public void checkAll() {
        Draft draft = history.present();
        tell("Checking all scenarios…");
        reader.ask(() -> data.study(read(draft)).checkAll(Window.WHOLE), found -> {
            if (draft == history.present()) {
                allProblems = Optional.of(found);
                fire(Topic.MODEL);
                tell("Checked the model and " + Numbers.count(good.scenarios().size(), "scenario") + ": "
                        + Numbers.count(found.size(), "problem") + ".");
            }
        });
    }

    /** What the user should know about the last thing that they did; empty if nothing. */
    public String notice() {
        return notice;
    }

    public void tell(String message) {
        notice = message;
        fire(Topic.STATUS);
    }

    public void type(Path source, String text) {
        if (Edition.current().viewer()) {
            // A completion gets past a widget that is read-only.
            Display.getCurrent().asyncExec(() -> fire(Topic.TEXT));
        } else {
            change(history.present().with(Map.of(source, text)), true);
        }
    }

    /** A viewer takes only a new layout this way, and its inputs through {@link Edit}. */
    public void change(Map<Path, String> texts, Layout layout) {
        if (texts.isEmpty() || !Edition.current().viewer()) {
            take(texts, layout);
        } else {
            tell(Worker.describe(Lock.refusal()));
        }
    }

    void take(Map<Path, String> texts, Layout layout) {
        change(history.present().with(texts).with(layout), false);
    }

    private void change(Draft next, boolean typed) {
        Draft before = history.present();
        if (!next.layout().equals(before.layout())
                || next.texts().entrySet().stream()
                        .anyMatch(entry -> !entry.getValue().equals(text(entry.getKey())))) {
            history.push(next, typed);
            changedFrom(before, typed);
        }
    }

    public void undo() {
        step(true);
    }

    public void redo() {
        step(false);
    }

    private void step(boolean back) {
        Draft before = history.present();
        history.step(back);
        changedFrom(before, false);
    }

    private void changedFrom(Draft before, boolean typed) {
        notice = "";
        if (!before.texts().equals(history.present().texts())) {
            current = false;
            unchecked = Optional.empty();
            if (typed) {
                Display.getCurrent().timerExec(TYPING_PAUSE_MILLIS, analyser);
            } else {
                analyse();
            }
            fire(Topic.TEXT);
        }
        if (!before.layout().equals(layout())) {
            fire(Topic.LAYOUT);
        }
        fire(Topic.STATUS);
    }

    private ModelReader.Reading read(Draft draft) {
        return ModelReader.read(
                file, source -> Objects.requireNonNullElseGet(draft.texts().get(source), () -> disk.load(source)));
    }

    private void analyse() {
        Draft draft = history.present();
        String wanted = scenario;
        current = false;
        unchecked = Optional.empty();
        reader.askAnew(
                () -> Analysis.of(
                        read(draft),
                        wanted,
                        data,
                        early -> reader.later(() -> {
                            if (!current
                                    && draft.texts().equals(history.present().texts())
                                    && wanted.equals(scenario)) {
                                unchecked = Optional.of(early);
                                fire(Topic.PARSED);
                            }
                        })),
                analysis -> {
                    if (draft.texts().equals(history.present().texts())) {
                        latest = analysis;
                        good = analysis.model().isPresent() ? analysis : good;
                        scenario = analysis.scenario();
                        current = true;
                        allProblems = Optional.empty();
                        fire(Topic.MODEL);
                    }
                });
    }

    /** Reads the text as it now stands, for a scenario that need not be the active one. */
    void analyse(String other, Consumer<Analysis> then) {
        Draft draft = history.present();
        reader.ask(() -> Analysis.of(read(draft), other, data, early -> {}), then);
    }

    /** Reads the model anew if one of its data files has changed. */
    void watchData() {
        reader.ask(data::refresh, changed -> {
            if (changed) {
                analyse();
            }
        });
    }

    /** Edits of the text as it now stands. It reads no file. */
    public Rewriter rewriter() {
        ModelReader.Reading reading = current ? latest.reading() : ModelReader.read(file, this::text);
        if (reading.model().isEmpty()) {
            throw new BadInput(Code.SYNTAX, "the text has a fault", "mend it first, or undo");
        }
        return new Rewriter(reading);
    }

    boolean isOpen() {
        return open;
    }

    public void close() {
        open = false;
        fire(Topic.CLOSED);
        Display.getCurrent().timerExec(-1, analyser);
        reader.close();
        runs.close();
        keeper.close();
        listeners.clear();
    }
}
