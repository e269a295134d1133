package org.thalweg.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.data.Numbers;
import org.thalweg.report.run.Run;
import org.thalweg.report.show.LocalOptimum;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.parts.Grid;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.ModelView;

/** The limits that bind, ranked by what one more unit of each is worth. */
public final class BottlenecksView extends ModelView {
    @Override
    protected Content create(Composite parent, OpenModel model) {
        Grid grid = new Grid(parent);
        List<Run.Limit> ranked = new ArrayList<>();
        Runnable fill = () -> {
            Optional<Run> run = model.runs().shown();
            ranked.clear();
            run.ifPresent(present -> ranked.addAll(rank(present.limits())));
            String title = run.isEmpty()
                    ? "Press Run to see what binds"
                    : run.get().isOfEnsemble()
                            ? "An ensemble ranks no limits"
                            : LocalOptimum.title(
                                    model.runs().isStale() ? "Limit (stale)" : "Limit",
                                    run.get().isLocal());
            grid.columns(
                    new Grid.Column(title, 40, false),
                    new Grid.Column("One more unit is worth", 28, true),
                    new Grid.Column("Binds in", 22, true),
                    new Grid.Column("Rent", 14, true));
            grid.rows(
                    ranked.size(),
                    index -> row(ranked.get(index), run.orElseThrow().currency(), model));
        };
        grid.onChoice(index -> model.focus().reveal(List.of(ranked.get(index).element()), Optional.empty()));
        fill.run();
        return Content.on(grid.table(), fill, Topic.RUN);
    }

    /** A megawatt and a cubic metre do not compare, so units go by their greatest rent, and limits by worth within them. */
    static List<Run.Limit> rank(List<Run.Limit> byRent) {
        List<String> units = byRent.stream().map(Run.Limit::unit).distinct().toList();
        return byRent.stream()
                .sorted(Comparator.comparingInt((Run.Limit limit) -> units.indexOf(limit.unit()))
                        .thenComparingDouble(limit -> -Math.abs(limit.worth())))
                .toList();
    }

    private static Grid.Row row(Run.Limit limit, String currency, OpenModel model) {
        String name = limit.name();
        String binds = limit.binding() + " of " + Numbers.count(limit.periods(), limit.yearly() ? "year" : "step");
        return new Grid.Row(
                List.of(
                        name,
                        Numbers.money(limit.worth(), currency) + " per " + limit.unit(),
                        binds,
                        Numbers.money(limit.rent(), currency)),
                List.of(
                        Grid.cell(name + ", per " + limit.unit()),
                        Numbers.result(limit.worth()),
                        binds,
                        Numbers.result(limit.rent())),
                model.good().element(limit.element()).map(element -> Icons.of(element.eClass())));
    }
}
