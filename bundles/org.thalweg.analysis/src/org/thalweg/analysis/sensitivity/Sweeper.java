package org.thalweg.analysis.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.Attempts.Attempt;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.CrossRestart;
import org.thalweg.analysis.CrossRestart.Pair;
import org.thalweg.analysis.CrossRestart.Start;
import org.thalweg.analysis.Variation;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.analysis.sensitivity.Sensitivity.BreakEven;
import org.thalweg.analysis.sensitivity.Sensitivity.Point;
import org.thalweg.analysis.sensitivity.Sensitivity.Response;
import org.thalweg.analysis.sensitivity.Sensitivity.Setting;
import org.thalweg.analysis.sensitivity.Sensitivity.Sweep;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.basin.Model;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/** Carries out one plan, and solves no trial twice. */
final class Sweeper {
    private static final int MOST_POINTS = 10_000;

    private final Study study;
    private final Plan plan;
    private final Consumer<Results> observer;
    private final Map<Trial, Trials.Reading> answers = new ConcurrentHashMap<>();
    private final Map<Trial, Double> noise = new ConcurrentHashMap<>();
    private final Map<String, Model> models = new ConcurrentHashMap<>();

    private record Bracket(int scenario, Factor factor, Crossing.Sample paying, Crossing.Sample losing, double noise) {
        /** How far the noise can move the crossing, at the bracket's slope. */
        double margin() {
            return noise * Math.abs((paying.level() - losing.level()) / (paying.value() - losing.value()));
        }
    }

    Sweeper(Study study, Plan plan, Consumer<Results> observer) {
        this.observer = observer;
        this.study = study;
        this.plan = plan;
    }

    Sensitivity run(Batch batch) {
        checkPlan();
        List<Integer> scenarios =
                IntStream.range(0, plan.scenarios().size()).boxed().toList();
        List<Case> cases = scenarios.stream()
                .flatMap(scenario -> trials(scenario, List.of()).stream())
                .sorted(Comparator.comparing(trial -> !trial.isIn(plan)))
                .distinct()
                .map(trial -> trial.prepare(study, plan.window()))
                .toList();
        plan.project().flatMap(Plan.Project::cost).ifPresent(cost -> checkCost(cost, cases.get(0)));
        List<List<Setting>> design = design();
        List<Trial> trials = scenarios.stream()
                .flatMap(scenario -> Stream.concat(Stream.of(List.<Setting>of()), design.stream())
                        .flatMap(settings -> trials(scenario, settings).stream()))
                .distinct()
                .toList();
        for (Trial trial : trials) {
            batch.stopIfCancelled();
            trial.prepare(study, plan.window());
        }
        solve(
                trials,
                scenarios.stream()
                        .flatMap(scenario -> Stream.concat(Stream.of(List.<Setting>of()), design.stream())
                                .map(settings -> pair(scenario, settings)))
                        .toList(),
                batch);
        List<Bracket> brackets = plan.project().filter(Plan.Project::breakEven).stream()
                .flatMap(project -> scenarios.stream())
                .flatMap(scenario -> responses(scenario).stream().flatMap(response -> brackets(scenario, response)))
                .toList();
        // A lone search keeps the workers for its pairs of solves.
        List<Optional<BreakEven>> found = brackets.size() == 1
                ? List.of(search(brackets.get(0), batch))
                : batch.map(
                        brackets,
                        bracket -> "the break-even of " + bracket.factor().paths(),
                        this::search);
        List<Sweep> sweeps = scenarios.stream()
                .map(scenario -> new Sweep(
                        plan.scenarios().get(scenario),
                        point(scenario, List.of()),
                        design.stream()
                                .map(settings -> point(scenario, settings))
                                .toList(),
                        responses(scenario),
                        IntStream.range(0, brackets.size())
                                .filter(i -> brackets.get(i).scenario() == scenario)
                                .boxed()
                                .flatMap(i -> found.get(i).stream())
                                .toList()))
                .toList();
        String currency = cases.get(0).currency();
        return new Sensitivity(
                plan,
                plan.indicator()
                        .map(indicator -> indicator.unit().symbolIn(currency))
                        .orElse(currency),
                sweeps,
                cases,
                answers.values().stream()
                        .map(Trials.Reading::solver)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .sorted()
                        .toList(),
                answers.size(),
                answers.values().stream().anyMatch(Trials.Reading::local));
    }

    private void checkPlan() {
        IntStream counts =
                plan.factors().stream().mapToInt(factor -> factor.levels().size());
        double points = plan.grid() ? counts.asDoubleStream().reduce(1, (a, b) -> a * b) : counts.sum();
        require(
                points * plan.scenarios().size() <= MOST_POINTS,
                Code.TOO_LARGE,
                "there are over " + Numbers.count(MOST_POINTS, "point"),
                "try fewer values, or one factor at a time");
        require(
                !plan.factors().isEmpty() && !plan.scenarios().isEmpty(),
                Code.MISSING_PROPERTY,
                "nothing is varied",
                "name a property to set or to scale");
        require(
                plan.factors().stream().map(Factor::paths).distinct().count()
                        == plan.factors().size(),
                Code.DUPLICATE,
                "a property is varied twice",
                "give all its values in one list");
        plan.project().ifPresent(project -> {
            require(
                    project.without().size() == plan.scenarios().size(),
                    Code.CONTRADICTION,
                    "the scenarios with and without the project do not pair up",
                    "name one without it for each with it");
            require(
                    !project.elements().isEmpty()
                            || IntStream.range(0, project.without().size()).noneMatch(i -> project.without()
                                    .get(i)
                                    .equals(plan.scenarios().get(i))),
                    Code.CONTRADICTION,
                    "a scenario is the same with and without the project",
                    "name another scenario, or the project's elements");
            require(
                    !project.breakEven() || !plan.grid(),
                    Code.CONTRADICTION,
                    "a break-even lies along one factor",
                    "leave out the grid");
            require(
                    plan.indicator().isEmpty()
                            || !project.breakEven() && project.cost().isEmpty(),
                    Code.CONTRADICTION,
                    "a cost and a break-even concern the net benefit",
                    "measure no indicator with them");
        });
    }

    private static void checkCost(Quantity cost, Case study) {
        require(
                Stream.of("$", "$/year")
                        .anyMatch(unit ->
                                Unit.of(unit).dimension().equals(cost.unit().dimension())),
                Code.WRONG_DIMENSION,
                "the project's cost is " + cost,
                "give money, or money for each year, such as 5 M$ or 0.4 M$/year");
        require(
                Unit.sameCurrency(cost.unit().currency(), study.currency()),
                Code.MIXED_CURRENCY,
                "the project's cost is " + cost,
                "give it in " + study.currency());
    }

    private static void require(boolean holds, Code code, String cause, String remedy) {
        if (!holds) {
            throw new BadInput(code, cause, remedy);
        }
    }

    private List<List<Setting>> design() {
        if (!plan.grid()) {
            return plan.factors().stream()
                    .flatMap(factor -> factor.levels().stream().map(level -> List.of(new Setting(factor, level))))
                    .toList();
        }
        List<List<Setting>> combinations = List.of(List.of());
        for (Factor factor : plan.factors()) {
            combinations = combinations.stream()
                    .flatMap(start -> factor.levels().stream()
                            .map(level -> Stream.concat(start.stream(), Stream.of(new Setting(factor, level)))
                                    .toList()))
                    .toList();
        }
        return combinations;
    }

    private Model model(String scenario) {
        synchronized (study) {
            return models.computeIfAbsent(scenario, name -> new Variation(study, name, plan.window()).model());
        }
    }

    /** The one with the project first. A factor of 1 changes nothing, so it needs no solve of its own. */
    private List<Trial> trials(int scenario, List<Setting> settings) {
        List<Setting> changes = settings.stream()
                .filter(setting -> !setting.factor().scales() || Factor.position(setting.level()) != 1)
                .toList();
        List<String> elements = plan.project().map(Plan.Project::elements).orElse(List.of());
        Trial with = new Trial(plan.scenarios().get(scenario), elements, true, changes);
        return plan.project()
                .map(project -> List.of(
                        with, new Trial(project.without().get(scenario), elements, elements.isEmpty(), changes)))
                .orElse(List.of(with));
    }

    /** What a point is set against: the same without the project, or else the scenario before it is varied. */
    private Pair<Trial> pair(int scenario, List<Setting> settings) {
        List<Trial> own = trials(scenario, settings);
        return new Pair<>(
                own.get(0),
                own.size() > 1 ? own.get(1) : trials(scenario, List.of()).get(0));
    }

    private void solve(List<Trial> trials, List<Pair<Trial>> pairs, Batch batch) {
        List<Trial> open =
                trials.stream().filter(trial -> !answers.containsKey(trial)).toList();
        CrossRestart.solve(open, pairs, (List<Start<Trial>> starts) -> attempt(starts, batch))
                .forEach((trial, attempts) -> {
                    Trials.Reading reading = attempts.best();
                    reading.results()
                            .ifPresent(kept -> observer.accept(kept.restore(trial.prepare(study, plan.window()))));
                    noise.put(
                            trial,
                            plan.indicator().isEmpty() ? attempts.noise() : attempts.spread(Trials.Reading::measured));
                    answers.put(trial, reading.withoutResults());
                });
    }

    private List<Attempt<Trials.Reading>> attempt(List<Start<Trial>> starts, Batch batch) {
        List<Attempt<Trials.Reading>> attempts = new ArrayList<>();
        batch.run(study, new Trials(plan), starts, (start, answer) -> {
            if (answer.value().isEmpty()) {
                batch.notices().accept(start.key() + " failed: " + answer.failure());
            }
            attempts.add(answer.value().orElse(new Attempt<>(Trials.Reading.FAILED, Optional.empty())));
        });
        return attempts;
    }

    private Point point(int scenario, List<Setting> settings) {
        List<Trials.Reading> pair = trials(scenario, settings).stream()
                .map(trial -> Objects.requireNonNull(answers.get(trial)))
                .toList();
        Trials.Reading with = pair.get(0);
        Trials.Reading last = pair.get(pair.size() - 1);
        double unsure = trials(scenario, settings).stream()
                .mapToDouble(trial -> noise.getOrDefault(trial, 0.0))
                .sum();
        double value = pair.size() == 1
                ? with.measured()
                : Comparison.difference(with.measured() - with.cost(), last.measured());
        return new Point(
                settings, with.status() == Outcome.Status.OPTIMAL ? last.status() : with.status(), value, unsure);
    }

    private List<Response> responses(int scenario) {
        return plan.grid()
                ? List.of()
                : plan.factors().stream()
                        .map(factor -> response(scenario, factor))
                        .toList();
    }

    private Response response(int scenario, Factor factor) {
        List<Point> points = new ArrayList<>();
        factor.levels().forEach(level -> points.add(point(scenario, List.of(new Setting(factor, level)))));
        Set<Optional<String>> own = trials(scenario, List.of()).stream()
                .map(trial -> factor.levelIn(model(trial.scenario())))
                .collect(Collectors.toSet());
        if (own.size() == 1) {
            Point reference = point(scenario, List.of());
            own.iterator()
                    .next()
                    .filter(level -> !factor.levels().contains(level))
                    .ifPresent(level -> points.add(new Point(
                            List.of(new Setting(factor, level)),
                            reference.status(),
                            reference.value(),
                            reference.noise())));
        }
        if (factor.isNumeric()) {
            points.sort(Comparator.comparingDouble(
                    point -> Factor.position(point.settings().get(0).level())));
        }
        return new Response(factor, List.copyOf(points));
    }

    private Stream<Bracket> brackets(int scenario, Response response) {
        Factor factor = response.factor();
        // Values that are all noise cross zero by chance.
        if (!factor.isContinuousIn(model(plan.scenarios().get(scenario)))
                || response.points().stream().allMatch(Point::isNoise)) {
            return Stream.of();
        }
        double[] levels = response.positions();
        List<Bracket> brackets = new ArrayList<>();
        for (int i = 1; i < levels.length; i++) {
            Crossing.Sample left = new Crossing.Sample(
                    levels[i - 1], response.points().get(i - 1).value());
            Crossing.Sample right =
                    new Crossing.Sample(levels[i], response.points().get(i).value());
            double unsure = Math.max(
                    response.points().get(i - 1).noise(),
                    response.points().get(i).noise());
            if (left.pays() != right.pays() && !Double.isNaN(left.value() + right.value())) {
                brackets.add(
                        new Bracket(scenario, factor, left.pays() ? left : right, left.pays() ? right : left, unsure));
            }
        }
        return brackets.stream();
    }

    private Optional<BreakEven> search(Bracket bracket, Batch batch) {
        return Crossing.between(bracket.paying(), bracket.losing(), level -> {
                    List<Setting> settings = List.of(new Setting(bracket.factor(), Numbers.exact(level)));
                    solve(trials(bracket.scenario(), settings), List.of(pair(bracket.scenario(), settings)), batch);
                    return point(bracket.scenario(), settings).value();
                })
                .stream()
                .mapToObj(level -> new BreakEven(
                        bracket.factor(),
                        level,
                        bracket.paying().level() > bracket.losing().level(),
                        bracket.margin()))
                .findFirst();
    }
}
