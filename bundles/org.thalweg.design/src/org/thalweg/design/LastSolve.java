package org.thalweg.design;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.BadInput;
import org.thalweg.data.Numbers;
import org.thalweg.data.Problem;
import org.thalweg.dsl.resource.BasinResource;
import org.thalweg.lp.Control;
import org.thalweg.model.basin.Model;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.View;
import org.thalweg.report.run.Grain;
import org.thalweg.report.run.Overlay;
import org.thalweg.report.run.Run;
import org.thalweg.report.run.Shading;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.SolverChoice;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** A model's results, which any change to it discards. */
final class LastSolve extends EContentAdapter {
    /** Sirius runs a tool on its UI thread, and offers no way to stop it. */
    private static final Control PATIENCE = new Control(120, () -> false, progress -> {});

    private static final String UNSOLVED = "No results: choose Solve in the palette, and click the diagram.";
    private static final int MOST_ERRORS = 3;

    private final Model model;
    private final Map<View, Sheet> sheets = new EnumMap<>(View.class);
    private String verdict = UNSOLVED;

    private record Sheet(Network network, Overlay overlay) {}

    private LastSolve(Model model) {
        this.model = model;
    }

    static LastSolve of(Model model) {
        if (EcoreUtil.getExistingAdapter(model, LastSolve.class) instanceof LastSolve last) {
            return last;
        }
        LastSolve last = new LastSolve(model);
        model.eAdapters().add(last);
        return last;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == LastSolve.class;
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch()) {
            sheets.clear();
            verdict = UNSOLVED;
        }
    }

    void solve() {
        sheets.clear();
        try {
            Study.Checked checked = new Study(((BasinResource) model.eResource()).reading()).check("", Window.WHOLE);
            verdict = checked.ready()
                    .map(study -> take(new Optimisation(study).solve(SolverChoice.AUTO, PATIENCE, notice -> {})))
                    .orElseGet(() -> errors(checked.problems()));
        } catch (BadInput fault) {
            verdict = "Not solved: " + fault.getMessage();
        }
    }

    private static String errors(List<Problem> problems) {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        return "Not solved, with " + Numbers.count(errors.size(), "error") + ":\n"
                + errors.stream().limit(MOST_ERRORS).map(Problem::message).collect(Collectors.joining("\n"));
    }

    private String take(Outcome outcome) {
        if (outcome.results().isEmpty()) {
            return "No optimum: " + outcome.message();
        }
        Run run = Run.of(outcome.results().get(), "");
        String crop = run.crops().stream().findFirst().orElse("");
        for (View view : View.values()) {
            Network network = Network.of(model, view, Set.of());
            Overlay.Choice choice = new Overlay.Choice(Shading.in(view).get(0), Grain.MEAN, crop);
            sheets.put(view, new Sheet(network, new Overlay(run, network, choice)));
        }
        return "Net benefit: " + Numbers.money(run.objective(), run.currency());
    }

    String legend(View view) {
        return verdict
                + overlay(view)
                        .map(overlay -> "\n" + overlay.title() + " and flows, " + overlay.period(0))
                        .orElse("");
    }

    Optional<Overlay> overlay(View view) {
        return Optional.ofNullable(sheets.get(view)).map(Sheet::overlay);
    }

    OptionalDouble flow(View view, String owner, String reference) {
        return Optional.ofNullable(sheets.get(view))
                .flatMap(sheet -> sheet.network().edges().stream()
                        .filter(edge ->
                                edge.owner().equals(owner) && edge.property().equals(reference))
                        .findFirst()
                        .map(edge -> sheet.overlay().flow(edge, 0)))
                .orElse(OptionalDouble.empty());
    }
}
