package org.thalweg.ui.results.studies;

import java.util.Optional;
import org.thalweg.ui.open.Models;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.Commands;

/** The Study menu. */
public final class StudyCommands extends Commands {
    @Override
    protected Optional<Runnable> action(String command) {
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
                    default ->
                        new StudyKind(
                                "Report",
                                "Solve the scenario, for a report that a client can open anywhere.",
                                Forms::report);
                };
        return Models.active().map(model -> () -> start(kind, model));
    }

    private static void start(StudyKind kind, OpenModel model) {
        if (model.latest().model().isEmpty()) {
            model.tell("The text has a fault; mend it first.");
        } else {
            new StudyDialog(kind, model).ask().ifPresent(job -> new StudyWindow(kind.title(), model).open(job));
        }
    }
}
