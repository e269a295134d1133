package org.thalweg.report.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Unit;
import org.thalweg.extension.registry.Contribution;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Assignment;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.Change;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Scaling;
import org.thalweg.model.basin.Scenario;
import org.thalweg.model.basin.Transformation;
import org.thalweg.model.planning.Project;
import org.thalweg.model.water.Store;
import org.thalweg.report.projects.CashConvention;
import org.thalweg.report.show.Cell;
import org.thalweg.report.show.Column;
import org.thalweg.report.show.Premises;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.show.Table;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** The sections that close every report: assumptions, warnings, and what it takes to repeat the analysis. */
public final class Appendix {
    private static final int MOST_OPEN_ROWS = 25;

    private final Study study;
    private final List<Case> cases;
    private final Premises premises;

    private Appendix(Study study, List<Case> cases, Premises premises) {
        this.premises = premises;
        this.study = study;
        this.cases = cases;
    }

    /**
     * For an analysis of these cases, of which the first stands for all.
     *
     * @param solvers the names of those that ran
     */
    public static List<Presentation> of(
            Study study,
            Window window,
            List<Case> cases,
            Premises premises,
            Provenance provenance,
            Collection<String> solvers) {
        Appendix appendix = new Appendix(study, cases, premises);
        return Registry.present(Slot.SECTION).stream()
                .filter(Appendix::isOwn)
                .map(section -> section.create(Closing.class).of(appendix, window, provenance, solvers))
                .toList();
    }

    static boolean isOwn(Contribution section) {
        return !section.get("feature").isEmpty() && Closing.class.isAssignableFrom(section.load("class"));
    }

    /** Thalweg's own sections, which are about the whole study and not one optimum. */
    private interface Closing {
        Presentation of(Appendix appendix, Window window, Provenance provenance, Collection<String> solvers);
    }

    private static final class Assumptions implements Closing {
        @Override
        public Presentation of(Appendix appendix, Window window, Provenance provenance, Collection<String> solvers) {
            return appendix.assumptions();
        }
    }

    private static final class Warnings implements Closing {
        @Override
        public Presentation of(Appendix appendix, Window window, Provenance provenance, Collection<String> solvers) {
            return appendix.warnings(window);
        }
    }

    private static final class Origins implements Closing {
        @Override
        public Presentation of(Appendix appendix, Window window, Provenance provenance, Collection<String> solvers) {
            return provenance.section(new TreeSet<>(solvers));
        }
    }

    private Presentation assumptions() {
        Case first = cases.get(0);
        Basin basin = first.basin();
        List<Store> stores = first.all(Store.class);
        List<String> sentences = new ArrayList<>(
                List.of(
                        "The horizon is " + first.horizon() + ", in "
                                + Numbers.count(
                                        first.horizon().steps(), basin.getStep().getName()) + ".",
                        "Money is in " + first.currency()
                                + (basin.getDiscountRate().inSi() > 0
                                        ? ". Benefits are discounted at " + basin.getDiscountRate()
                                                + " a year; prices are not. " + CashConvention.of(first)
                                        : ", and is not discounted."),
                        premises.knowledge(),
                        "Prices are shadow prices. Where several optima are equally good, prices, single flows and the split of welfare are those of one of them."));
        if (!stores.isEmpty()) {
            long cyclic = stores.stream().filter(first::isCyclic).count();
            sentences.add(
                    premises.valuesLeftovers()
                            ? "Every store starts at its initial storage. What it holds at the end has the policy's value, and no final storage binds."
                            : cyclic == stores.size()
                                    ? "Every store ends where it began."
                                    : cyclic == 0
                                            ? "Every store starts at its initial storage and ends with at least its final one."
                                            : cyclic + " of " + stores.size()
                                                    + " stores end where they began; the others start at their initial storage and end with at least their final one.");
            if (!first.all(Project.class).isEmpty()) {
                sentences.add("A reservoir that a project builds starts empty instead.");
            }
        }
        return new Presentation("Assumptions", sentences, List.of(elements(first), changes(), notes()), List.of());
    }

    private static Table folded(Table table) {
        return table.rows().size() > MOST_OPEN_ROWS ? table.asDetail() : table;
    }

    private static Table elements(Case study) {
        List<List<Cell>> rows = new ArrayList<>();
        Kinds.elements().forEach((keyword, kind) -> {
            long count = study.all(Element.class).stream()
                    .filter(element -> element.eClass() == kind && element.isEnabled())
                    .count();
            if (count > 0) {
                rows.add(Cell.row(keyword, count, Kinds.description(kind)));
            }
        });
        return new Table(
                        "Elements in " + Comparison.nameOf(study.scenario()),
                        List.of(Column.of("Kind"), Column.of("Count"), Column.of("Meaning")),
                        rows)
                .asDetail();
    }

    private Table changes() {
        Set<Scenario> used = new LinkedHashSet<>();
        Set<String> names = cases.stream().map(Case::scenario).collect(Collectors.toSet());
        study.reading().model().orElseThrow().getScenarios().stream()
                .filter(scenario -> names.contains(scenario.getName()))
                .forEach(used::add);
        Deque<Scenario> open = new ArrayDeque<>(used);
        while (!open.isEmpty()) {
            open.pop().getParents().stream().filter(used::add).forEach(open::add);
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (Scenario scenario : used) {
            if (!scenario.getParents().isEmpty()) {
                rows.add(Cell.row(scenario.getName(), "", "extends " + names(scenario.getParents())));
            }
            scenario.getChanges()
                    .forEach(change -> rows.add(Cell.row(
                            scenario.getName(),
                            Parts.path(change.getTarget()) + "." + change.getProperty(),
                            effect(change))));
        }
        return folded(new Table(
                "What the scenarios change",
                List.of(Column.of("Scenario"), Column.of("Property"), Column.of("Change")),
                rows));
    }

    private static String names(List<? extends Part> parts) {
        return parts.stream().map(Part::getName).collect(Collectors.joining(", "));
    }

    private String effect(Change change) {
        if (change instanceof Scaling scaling) {
            return "× " + Numbers.result(scaling.getFactor());
        }
        if (change instanceof Transformation line) {
            return line.getTransform().toString();
        }
        Assignment assignment = (Assignment) change;
        Object value = assignment.getValue();
        if (value == null) {
            return assignment.getReferences().isEmpty() ? "its default" : names(assignment.getReferences());
        } else if (value instanceof Series.Filed filed) {
            return "from " + Provenance.relative(study, filed.file());
        } else if (value instanceof Series.Listed listed) {
            return span(listed.values(), listed.unit());
        }
        if (value instanceof Curve curve) {
            return curve.isPolynomial()
                    ? "a polynomial in " + curve.argumentUnit().symbol() + " with the coefficients " + curve.values()
                            + ", in " + curve.unit().symbol()
                    : "a curve, " + span(curve.values(), curve.unit());
        }
        return value.toString();
    }

    private static String span(List<Double> values, Unit unit) {
        String ends = Stream.of(Collections.min(values), Collections.max(values))
                .map(value -> Numbers.significant(value, 6))
                .distinct()
                .collect(Collectors.joining(" to "));
        return (ends + " " + unit.symbol()).strip();
    }

    private Table notes() {
        return folded(new Table(
                "Notes on elements",
                List.of(Column.of("Element"), Column.of("Note")),
                cases.stream()
                        .flatMap(one -> one.all(Element.class).stream())
                        .filter(element ->
                                element.getNote() != null && !element.getNote().isBlank())
                        .map(element -> Cell.row(element.getName(), element.getNote()))
                        .distinct()
                        .toList()));
    }

    private Presentation warnings(Window window) {
        Set<List<Cell>> standing = new LinkedHashSet<>();
        Set<List<Cell>> waived = new LinkedHashSet<>();
        cases.stream()
                .map(Case::scenario)
                .distinct()
                .map(scenario -> study.review(scenario, window))
                .forEach(review -> {
                    review.problems().forEach(problem -> standing.add(row(problem, problem.remedy())));
                    review.waived().forEach(one -> waived.add(row(one.problem(), one.reason())));
                });
        Function<String, List<Column>> columns =
                last -> Stream.of("Where", "Code", "What", last).map(Column::of).toList();
        return new Presentation(
                "Warnings",
                List.of(
                        standing.isEmpty()
                                ? "The checks of the model raise no warning"
                                        + (waived.isEmpty() ? "." : " but those that it waives.")
                                : "The checks of the model raise " + Numbers.count(standing.size(), "warning") + "."),
                List.of(
                        new Table("Open warnings", columns.apply("Remedy"), List.copyOf(standing)),
                        folded(new Table("Waived warnings", columns.apply("Reason"), List.copyOf(waived)))),
                List.of());
    }

    private List<Cell> row(Problem problem, String last) {
        return Cell.row(
                Provenance.relative(study, problem.place().file()) + ":"
                        + problem.place().line(),
                problem.code(),
                problem.cause(),
                last);
    }
}
