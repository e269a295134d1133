package org.thalweg.validation;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Period;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.SeriesFiles;
import org.thalweg.dsl.ModelReader;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Scenario;

/** A model with its scenarios and data files: the one way in for the command line and the workbench. */
public final class Study {
    private static final List<Rule> RULES = List.of(
            new RequiredProperties(),
            new ValueRanges(),
            new Links(),
            new StorageRules(),
            new SupplyRules(),
            new PowerRules(),
            new FarmRules(),
            new ProcessRules());

    private final ModelReader.Reading reading;
    private final SeriesFiles files;
    private final Map<Timing, Timeline> timelines = new HashMap<>();

    private record Timing(Horizon.Rules rules, Period start, Period end, Window window) {}

    private record Timeline(Horizon horizon, Sampler sampler) {}

    /**
     * What checking found.
     *
     * @param model the scenario's model, faulty or not, if the text could be parsed
     * @param ready the case, if there is no error
     */
    public record Checked(List<Problem> problems, Optional<Model> model, Optional<Case> ready) {}

    public Study(ModelReader.Reading reading) {
        this(reading, new SeriesFiles());
    }

    /** With data files that were read before. */
    public Study(ModelReader.Reading reading, SeriesFiles files) {
        this.reading = reading;
        this.files = files;
    }

    public static Study open(Path file) {
        return new Study(ModelReader.read(file));
    }

    public ModelReader.Reading reading() {
        return reading;
    }

    /** The scenarios that can be run; variants are only building blocks. */
    public List<String> scenarios() {
        return reading.model().stream()
                .flatMap(model -> model.getScenarios().stream())
                .filter(scenario -> !scenario.isVariant())
                .map(Scenario::getName)
                .toList();
    }

    /** The problems of the model and of every scenario. A fault that several share is reported once. */
    public List<Problem> checkAll(Window window) {
        List<Problem> problems = new ArrayList<>(check("", window).problems());
        Set<String> known = problems.stream().map(Study::identity).collect(Collectors.toCollection(HashSet::new));
        for (String scenario : scenarios()) {
            for (Problem found : check(scenario, window).problems()) {
                if (known.add(identity(found))) {
                    problems.add(new Problem(
                            found.severity(),
                            found.code(),
                            found.place(),
                            "in scenario " + scenario + ", " + found.cause(),
                            found.remedy()));
                }
            }
        }
        problems.sort(Problem.READING_ORDER);
        return problems;
    }

    private static String identity(Problem problem) {
        return problem.place() + problem.code() + problem.remedy();
    }

    /** The model as a scenario has it, with the elements that it switches off; as written for an empty name. */
    public synchronized Optional<Model> applied(String scenario) {
        return scenario.isEmpty()
                ? reading.model()
                : reading.model().flatMap(written -> Scenarios.apply(written, scenario, new Findings(List.of())));
    }

    /** Checks one scenario or, for an empty name, the model as written. */
    public synchronized Checked check(String scenario, Window window) {
        Findings findings = new Findings(reading.problems());
        Optional<Model> model = reading.model().flatMap(written -> Scenarios.apply(written, scenario, findings));
        Optional<Case> ready = model.flatMap(applied -> {
            SwitchedOff.remove(applied, findings);
            String currency = Currencies.of(applied, findings);
            Optional<Case> sampled = timeline(applied.getBasin(), window, findings)
                    .map(time -> new Case(applied, scenario, time.horizon(), time.sampler(), currency));
            RULES.forEach(rule -> rule.checkModel(applied, findings));
            sampled.ifPresent(study -> RULES.forEach(rule -> rule.checkSeries(study, findings)));
            return sampled;
        });
        List<Problem> problems = findings.sorted();
        return new Checked(problems, model, Problem.anyError(problems) ? Optional.empty() : ready);
    }

    private Optional<Timeline> timeline(@Nullable Basin basin, Window window, Findings findings) {
        if (basin == null
                || basin.getStart() == null
                || basin.getEnd() == null
                || Findings.isFaulty(basin, BasinPackage.Literals.BASIN__STEP)) {
            return Optional.empty();
        }
        try {
            Timing timing = new Timing(rules(basin), basin.getStart(), basin.getEnd(), window);
            return Optional.of(timelines.computeIfAbsent(timing, this::timeline));
        } catch (BadInput fault) {
            findings.add(fault.at(Origin.of(basin).place(BasinPackage.Literals.BASIN__START)));
            return Optional.empty();
        }
    }

    private Timeline timeline(Timing timing) {
        Horizon declared = Horizon.of(timing.rules(), timing.start(), timing.end());
        Horizon run = declared.window(
                timing.window().start().orElse(timing.start()),
                timing.window().end().orElse(timing.end()));
        return new Timeline(run, new Sampler(declared, run, files));
    }

    private static Horizon.Rules rules(Basin basin) {
        ChronoUnit step =
                switch (basin.getStep()) {
                    case MONTH -> ChronoUnit.MONTHS;
                    case WEEK -> ChronoUnit.WEEKS;
                    case DAY -> ChronoUnit.DAYS;
                    case HOUR -> ChronoUnit.HOURS;
                };
        if (basin.getMonthLength() != null && step != ChronoUnit.MONTHS) {
            throw new BadInput(
                    Code.HORIZON,
                    Origin.of(basin).place(BasinPackage.Literals.BASIN__MONTH_LENGTH),
                    "monthLength needs monthly steps",
                    "remove it, or write step: month");
        }
        double month =
                basin.getMonthLength() == null ? 0 : basin.getMonthLength().inSi();
        return new Horizon.Rules(step, basin.getYearStart().getValue(), month);
    }
}
