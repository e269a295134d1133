package org.thalweg.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.analysis.pareto.Preference;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.report.pareto.ParetoPresenter;
import org.thalweg.report.show.Presentation;
import org.thalweg.solver.results.Results;
import picocli.CommandLine.Option;

/** The options by which a run follows other objectives than the net benefit. */
final class Preferred {
    private static final Pattern AMOUNT =
            Pattern.compile("\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(.*)");

    @Option(
            names = "--weights",
            paramLabel = "OBJECTIVE=W",
            split = ",",
            description = "Weigh objectives, each by its range in the payoff table.")
    private Map<String, Double> weights = new LinkedHashMap<>();

    @Option(
            names = "--order",
            paramLabel = "OBJECTIVE",
            split = ",",
            description = "Make objectives as good as they can be, one after the other.")
    private List<String> order = new ArrayList<>();

    @Option(
            names = "--limit",
            paramLabel = "OBJECTIVE=VALUE",
            description =
                    "The worst that an objective may be: an amount, or 0%% for its best to 100%% for its worst. May be repeated.")
    private Map<String, String> limits = new LinkedHashMap<>();

    Preference read(HorizonTask task) {
        if (!weights.isEmpty() && !order.isEmpty()) {
            throw task.usage("--weights and --order exclude each other");
        }
        if (!weights.values().stream().allMatch(weight -> weight >= 0 && Double.isFinite(weight))
                || !weights.isEmpty() && weights.values().stream().allMatch(weight -> weight == 0)) {
            throw task.usage("--weights must not be negative, and one must be above 0");
        }
        Map<String, Quantity> amounts = new LinkedHashMap<>();
        limits.forEach((name, text) -> {
            Matcher amount = AMOUNT.matcher(text);
            if (!amount.matches() || Math.abs(Double.parseDouble(amount.group(1))) > 1e30) {
                throw task.usage("--limit " + name + "=" + text + " gives no amount; write it as 20, '20 Mm3' or 25%");
            }
            amounts.put(name, new Quantity(Double.parseDouble(amount.group(1)), Unit.of(amount.group(2))));
        });
        return new Preference(weights, order, amounts);
    }

    /** States the objectives' values, if there are any, and returns them for a report. */
    static Optional<Presentation> present(Preference.Choice choice, Results results, Task task) {
        if (choice.goals().isEmpty()) {
            return Optional.empty();
        }
        task.json().add("objectives", StudyTask.objects(choice.goals(), (goal, json) -> {
            ParetoCommand.describe(goal.criterion(), json);
            json.add("value", StudyTask.number(goal.value(results)));
        }));
        choice.payoff().ifPresent(payoff -> task.json().add("payoff", ParetoCommand.payoff(payoff)));
        Presentation objectives = ParetoPresenter.at(choice.goals(), results, choice.payoff());
        task.say("\n" + objectives.text());
        return Optional.of(objectives);
    }
}
