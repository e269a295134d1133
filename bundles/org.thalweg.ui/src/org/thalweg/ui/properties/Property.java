package org.thalweg.ui.properties;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.model.Expression;
import org.thalweg.model.Origin;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Scenario;
import org.thalweg.ui.open.Edit;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Worker;

/** One property of one block, between its source text and what a field shows. */
record Property(Subject subject, PropertyInfo info) {
    private static final Pattern NO_UNIT = Pattern.compile("[-+]?[0-9.]+([eE][-+]?[0-9]+)?|.*[\\])]");

    @Nullable
    Object value() {
        return subject.part().eGet(info.feature());
    }

    private boolean isName() {
        return info.feature() instanceof EReference && !info.feature().isMany();
    }

    private static boolean givesValue(Rewriter.Overriding change) {
        return Stream.of("scale by ", "shift by ", "smooth over ").noneMatch(change.text()::startsWith);
    }

    private String inBase() {
        return subject.text().written(subject.path(), info.name()).orElse("");
    }

    /** On one line, and names and text with no quotes. */
    String shown() {
        String source = subject.overriding(info)
                .filter(Property::givesValue)
                .map(change -> "reset".equals(change.text()) ? "" : change.text())
                .orElseGet(this::inBase);
        return (isName() || info.holds(String.class)) && !source.isEmpty()
                ? Names.read(source)
                : source.replaceAll("\\s*\\R\\s*", " ");
    }

    /** What the active scenario does to it; empty if nothing. */
    String override() {
        return subject.overriding(info)
                .map(change -> "Scenario " + change.scenario()
                        + (givesValue(change)
                                ? " overrides "
                                        + (inBase().isEmpty()
                                                ? "the default"
                                                : inBase().length() > 40 ? "the base model" : inBase())
                                : ": " + change.text()))
                .orElse("");
    }

    /** What an empty field says. */
    String hint() {
        String unit = subject.unit(info);
        String fallback = info.feature().getDefaultValueLiteral();
        if (info.feature().isRequired() || subject.lack(info).isPresent()) {
            String need = subject.alternatives(info).isEmpty()
                    ? "required"
                    : "or give " + String.join(" or ", subject.alternatives(info));
            return unit.isEmpty() ? need : unit + ", " + need;
        }

        return fallback != null ? fallback : unit;
    }

    String help() {
        String range = info.range().toString();
        return subject.lack(info)
                        .filter(problem -> !info.feature().isRequired())
                        .map(problem -> Worker.sentence(problem.cause()) + " ")
                        .orElse("")
                + info.description() + " Give " + info.form() + (range.isEmpty() ? "" : "; " + range) + ".";
    }

    /** The file that an edit would go to, against which a data file's name is read. */
    Path sourceFile() {
        OpenModel model = subject.model();
        Optional<Scenario> active = model.good().reading().model().stream()
                .flatMap(whole -> whole.getScenarios().stream())
                .filter(scenario -> scenario.getName().equals(model.scenario()))
                .findFirst();
        return Origin.of(active.isPresent() ? active.get() : subject.part())
                .place()
                .file();
    }

    boolean hasChoices() {
        return info.feature() instanceof EReference
                || info.holds(Expression.class)
                || !choices().isEmpty();
    }

    /** The values among which a list lets the user choose. */
    List<String> choices() {
        if (info.feature().getEType() instanceof EEnum words) {
            return words.getELiterals().stream().map(EEnumLiteral::getName).toList();
        }
        return info.holds(boolean.class)
                ? List.of("true", "false")
                : candidates().stream().map(Element::getName).toList();
    }

    List<Element> candidates() {
        return info.feature() instanceof EReference reference
                ? subject.model().good().elements(reference.getEReferenceType()).stream()
                        .filter(element -> element != subject.part())
                        .toList()
                : List.of();
    }

    /** What the field holds once the choice is made: in a list of names, one more. */
    String choosing(String choice) {
        if (!info.feature().isMany()) {
            return choice;
        }
        Stream<String> present =
                ((List<?>) Objects.requireNonNull(value())).stream().map(element -> ((Element) element).getName());
        return Stream.concat(present, Stream.of(choice))
                .distinct()
                .map(Names::write)
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** Stores what was typed. A number with no unit gets the one that the field showed. Returns why it was refused. */
    Optional<String> take(String typed) {
        String unit = NO_UNIT.matcher(typed).matches() ? subject.unit(info) : "";
        String source = isName()
                ? Names.write(typed)
                : info.holds(String.class) ? Names.quote(typed) : (typed + " " + unit).strip();
        return Edit.attempt(subject.model(), edit -> {
            if (typed.isEmpty()) {
                edit.reset(subject.path(), info.name());
            } else {
                edit.set(subject.path(), info.name(), source);
            }
        });
    }
}
