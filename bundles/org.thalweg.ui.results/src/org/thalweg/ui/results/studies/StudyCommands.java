package org.thalweg.ui.results.studies;

import java.util.Optional;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.Commands;

/** The Study menu. */
public final class StudyCommands extends Commands {
    @Override
    protected Optional<Runnable> action(String command) {
        if ("pareto".equals(command)) {
            return Models.active().map(model -> () -> pareto(model));
        }
        StudyKind kind =
                switch (command) {
                    case "compare" ->
                        new StudyKind(
                                "Compare Scenarios", "Who gains and what changes, against a base.", Forms::compare);
                    case "sensitivity" ->
                        new StudyKind(
                                "Sensitivity",
                                "How the net benefit, or a project's value, moves with the inputs.",
                                SensitivityForm::fill);
                    case "appraise" ->
                        new StudyKind(
                                "Appraise Projects",
                                "The NPV, IRR and benefit-cost ratio of each project, taken alone.",
                                Forms::appraise);
                    case "invest" ->
                        new StudyKind(
                                "Choose Investments",
                                "Which projects to build and when, within the budgets.",
                                Forms::invest);
                    case "foresight" ->
                        new StudyKind(
                                "Limited Foresight",
                                "Operate step by step on a forecast, and see what perfect foresight overstates.",
                                Forms::foresight);
                    case "cooperation" ->
                        new StudyKind(
                                "Without Cooperation",
                                "Regions decide in turn from upstream or, if weights are given, a planner favours some.",
                                Forms::cooperation);
                    case "ensemble" ->
                        new StudyKind(
                                "Ensemble",
                                "The spread of the results over many hydrologies, and the chance of each shortage.",
                                EnsembleForm::fill);
                    case "policy" ->
                        new StudyKind(
                                "Find a Policy",
                                "How to operate without knowing the inflows to come.",
                                PolicyForm::find);
                    case "simulate" ->
                        new StudyKind(
                                "Simulate a Saved Policy",
                                "How a policy fares in this model, or on other inflows.",
                                PolicyForm::simulate);
                    case "cooptimise" ->
                        new StudyKind(
                                "Co-optimise Irrigation",
                                "What farms and hydropower gain if irrigation is bargained for, and not mandatory.",
                                PolicyForm::cooptimise);
                    case "calibrate" ->
                        new StudyKind(
                                "Calibrate Farms",
                                "Fit the farm zones' costs to their observed areas, and derive their demand for water.",
                                CalibrationForm::fill);
                    default ->
                        new StudyKind(
                                "Report",
                                "Solve the scenario, for a report that a client can open anywhere.",
                                Forms::report);
                };
        return Models.active().map(model -> () -> start(kind, model));
    }

    /** The objectives on offer depend on the scenario, and are found in the background. */
    private static void pareto(OpenModel model) {
        String purpose =
                "The solutions of " + (model.scenario().isEmpty() ? "the base model" : "scenario " + model.scenario())
                        + " in which no objective can gain unless another loses.";
        model.latest()
                .checked()
                .ready()
                .ifPresentOrElse(
                        study -> model.reader()
                                .ask(
                                        () -> ParetoForm.of(study),
                                        form -> start(new StudyKind("Pareto Front", purpose, form::fill), model)),
                        () -> model.tell("The model has errors; mend them first."));
    }

    private static void start(StudyKind kind, OpenModel model) {
        if (model.latest().model().isEmpty()) {
            model.tell("The text has a fault; mend it first.");
        } else {
            new StudyDialog(kind, model).ask().ifPresent(job -> new StudyWindow(kind.title(), model).open(job));
        }
    }
}
