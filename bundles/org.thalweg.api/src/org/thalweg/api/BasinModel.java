package org.thalweg.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.Spelling;
import org.thalweg.data.files.TextFile;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.edit.Keywords;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.lp.Control;
import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * A {@code .basin} model with its scenarios. It never changes and writes no file, and threads may share it.
 *
 * <p>A property is named as in a scenario, but without quotes: {@code Dam.capacity}, {@code Solar.Night.availability}
 * or {@code basin.discountRate}.
 */
public final class BasinModel {
    private final Path file;
    private final Study study;
    private final Model model;

    private record Property(List<String> block, String key) {}

    private BasinModel(Path file, Study study) {
        if (!study.reading().problems().isEmpty()) {
            throw new ModelException(Problem.of(study.reading().problems()));
        }
        this.file = file;
        this.study = study;
        model = study.reading().model().orElseThrow();
    }

    /**
     * Reads the file and those that it includes. Data files are read when they are first needed.
     *
     * @throws ModelException if a file cannot be read, or holds a word or a value that the language does not allow
     */
    public static BasinModel load(Path file) {
        return new BasinModel(file, Study.open(file));
    }

    /** The elements' names, in the order of the text. */
    public List<String> elements() {
        return model.getElements().stream().map(Element::getName).toList();
    }

    /** The names of the elements of one kind, such as {@code reservoir}. */
    public List<String> elements(String kind) {
        if (!Kinds.elements().containsKey(kind)) {
            throw new IllegalArgumentException(kind + " is no kind of element; "
                    + Spelling.remedy(kind, Kinds.elements().keySet(), "see the language reference"));
        }
        return model.getElements().stream()
                .filter(element -> Kinds.keyword(element.eClass()).equals(kind))
                .map(Element::getName)
                .toList();
    }

    /** The scenarios that can be solved. */
    public List<String> scenarios() {
        return study.scenarios();
    }

    /**
     * The property's text, such as {@code 120 Mm3}; empty if the model leaves it at its default.
     *
     * @throws ModelException if there is no such property
     */
    public Optional<String> value(String property) {
        return guarded(() -> {
            Property found = find(property);
            return new Rewriter(study.reading()).written(found.block(), found.key());
        });
    }

    /**
     * A model in which the property has this value, written as in a file: {@code monthly [...] m3/s}, say. Scenarios
     * apply on top of it. Ranges are checked by {@link #problems} and {@link #solve}.
     *
     * @throws ModelException if there is no such property, or the value has the wrong form or dimension
     */
    public BasinModel with(String property, String value) {
        return guarded(() -> {
            Property found = find(property);
            Map<Path, String> texts = new HashMap<>();
            study.reading().files().forEach(one -> texts.put(one.file(), one.text()));
            texts.putAll(new Rewriter(study.reading())
                    .set(found.block(), found.key(), value)
                    .changed());
            return new BasinModel(file, study.edited(ModelReader.read(file, path -> text(path, texts))));
        });
    }

    /** The same for a number and its unit, which is empty for a plain number. */
    public BasinModel with(String property, double number, String unit) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException(property + " cannot be " + number + "; give a finite number");
        }
        return with(property, Numbers.exact(number) + " " + unit);
    }

    /** The errors and warnings of the model and all its scenarios. */
    public List<Problem> problems() {
        return guarded(() -> Problem.of(study.checkAll(Window.WHOLE)));
    }

    /** Solves the model as written, with {@link Options#defaults}. */
    public Solution solve() {
        return solve(Options.defaults());
    }

    /**
     * Finds the optimum. A model without one is no fault here: see {@link Solution#status}. Interrupting the thread
     * stops the solver.
     *
     * @throws ModelException if the scenario is unknown or has an error
     */
    public Solution solve(Options options) {
        return guarded(() -> {
            Study.Checked checked = study.check(options.scenarioName(), options.window());
            List<Problem> problems = Problem.of(checked.problems());
            Case ready = checked.ready().orElseThrow(() -> new ModelException(problems));
            Control control = new Control(options.seconds(), Thread.currentThread()::isInterrupted, progress -> {});
            List<String> notices = new ArrayList<>();
            Outcome outcome = new Optimisation(ready).solve(options.choice(), control, notices::add);
            return new Solution(outcome, ready.currency(), problems, notices);
        });
    }

    private static String text(Path path, Map<Path, String> texts) {
        return Objects.requireNonNullElseGet(
                texts.get(path), () -> TextFile.read(path).text());
    }

    private Property find(String name) {
        Map<String, Property> all = new LinkedHashMap<>();
        for (Part part : Parts.all(model)) {
            List<String> block = part instanceof Basin
                    ? List.of()
                    : part.eContainer() instanceof Part holder
                            ? List.of(holder.getName(), part.getName())
                            : List.of(part.getName());
            String prefix = block.isEmpty() ? Keywords.BASIN : Parts.path(part);
            Kinds.properties(part.eClass())
                    .keySet()
                    .forEach(key -> all.put(prefix + "." + key, new Property(block, key)));
        }
        return Optional.ofNullable(all.get(name))
                .orElseThrow(() -> new BadInput(
                        Code.UNKNOWN_PROPERTY,
                        "there is no property " + name,
                        Spelling.remedy(name, all.keySet(), "write Element.property")));
    }

    private <T> T guarded(Supplier<T> action) {
        try {
            return action.get();
        } catch (BadInput fault) {
            throw new ModelException(Problem.of(fault.problems(Place.startOf(file))));
        }
    }
}
