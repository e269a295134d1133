package org.thalweg.ui.results.studies;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pareto.Front;
import org.thalweg.analysis.pareto.Pareto;
import org.thalweg.report.pareto.Gallery;
import org.thalweg.report.pareto.ParetoPresenter;
import org.thalweg.report.run.Run;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.solver.objectives.Goal;
import org.thalweg.solver.objectives.Goals;
import org.thalweg.ui.open.Exhibit;
import org.thalweg.validation.Case;

/**
 * The fields of a Pareto study.
 *
 * @param all the names of the objectives that can be chosen
 * @param usual those that come ticked
 */
record ParetoForm(List<String> all, List<String> usual) {
    private static final int USUAL_POINTS = 50;
    private static final int MOST_POINTS = 20_000;

    /** In the background. */
    static ParetoForm of(Case study) {
        return new ParetoForm(
                Goals.all(study).stream().map(Goal::name).toList(),
                Goals.usual(study).stream().map(Goal::name).toList());
    }

    Supplier<Job> fill(Form form) {
        String scenario = form.model().scenario();
        Supplier<List<String>> ticked = form.some("Objectives", all, usual::contains);
        Supplier<OptionalInt> points = form.count("Points", "", 2, MOST_POINTS, USUAL_POINTS + " at most");
        LongSupplier seed = form.seed();
        return () -> {
            Form.require(
                    ticked.get().size() > 1,
                    "a trade-off needs two objectives",
                    "tick more, or add an Objective from the Palette");
            Pareto.Request request =
                    new Pareto.Request(ticked.get(), points.get().orElse(USUAL_POINTS), seed.getAsLong());
            return inquiry -> find(inquiry, scenario, request);
        };
    }

    private static Findings find(Inquiry inquiry, String scenario, Pareto.Request request) {
        Case study = inquiry.caseOf(scenario);
        String fingerprint = inquiry.fingerprint(scenario);
        Front front = Pareto.of(inquiry.study(), study, request, inquiry.batch());
        return new Findings(
                List.of(ParetoPresenter.words(front)),
                () -> inquiry.dossier()
                        .report(front, Gallery.of(inquiry.study(), study, front, inquiry.batch()), study),
                window -> {
                    FrontPage page = new FrontPage(
                            front, new Visitor(window, study, fingerprint, front, inquiry.batch())::visit);
                    int index = window.pages().insert("The front", page::create);
                    window.pages().select(front.points().size() > 1 ? index : 0);
                });
    }

    /** Puts a point's solution on the diagram. */
    private static final class Visitor {
        private final StudyWindow window;
        private final Case study;
        private final String fingerprint;
        private final Front front;
        private final Batch batch;
        private final AtomicInteger wanted = new AtomicInteger();

        Visitor(StudyWindow window, Case study, String fingerprint, Front front, Batch batch) {
            this.window = window;
            this.study = study;
            this.fingerprint = fingerprint;
            this.front = front;
            this.batch = batch;
        }

        void visit(int point) {
            String name = "Point " + (point + 1) + " of the Pareto front";
            int turn = wanted.incrementAndGet();
            Batch own = Batch.of(
                    batch.solver(),
                    () -> wanted.get() != turn || batch.control().cancelled().getAsBoolean(),
                    progress -> {});
            window.say("Solving for point " + (point + 1) + "…");
            window.ask(() -> solve(point, own), run -> {
                window.say(run.isPresent() ? "" : name + " could not be solved again.");
                run.ifPresent(solved -> window.exhibit(new Exhibit(
                        name + ": " + ParetoPresenter.describe(front, point) + LocalOptimum.note(".", solved.isLocal()),
                        solved)));
            });
        }

        private Optional<Run> solve(int point, Batch own) {
            try {
                return Pareto.solution(study, front, point, own).results().map(results -> Run.of(results, fingerprint));
            } catch (CancellationException overtaken) {
                return Optional.empty();
            }
        }
    }
}
