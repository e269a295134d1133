package org.thalweg.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.time.SeriesFiles;
import org.thalweg.dsl.ModelReader;
import org.thalweg.model.basin.Change;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Scenario;
import org.thalweg.model.basin.Waiver;

/** A model with its scenarios and data files: the one way in for the command line and the workbench. */
public final class Study {
    private final ModelReader.Reading reading;
    private final Timelines timelines;
    private final Optional<Written> written;

    /** The model as written, with what is the same in all its scenarios. */
    private record Written(
            Model model, Owners owners, Waivers waivers, Orphans orphans, UnusedInputs unused, Set<Scenario> extended) {
        static Written of(Model model, Timelines timelines) {
            Owners owners = new Owners(model);
            return new Written(
                    model,
                    owners,
                    new Waivers(model, owners),
                    new Orphans(model),
                    new UnusedInputs(model, owners, timelines),
                    Scenarios.extended(model));
        }
    }

    /** One scenario, before any warning is waived. */
    private record Pass(Findings findings, Optional<Model> model, Optional<Case> sampled, Map<Change, Problem> dead) {}

    /**
     * What checking found.
     *
     * @param problems without the warnings that the model waives
     * @param model the scenario's model, faulty or not, if the text could be parsed
     * @param ready the case, if there is no error
     */
    public record Checked(List<Problem> problems, Optional<Model> model, Optional<Case> ready) {}

    public Study(ModelReader.Reading reading) {
        this(reading, new SeriesFiles());
    }

    public Study(ModelReader.Reading reading, SeriesFiles files) {
        this(reading, new Timelines(files));
    }

    private Study(ModelReader.Reading reading, Timelines timelines) {
        this.reading = reading;
        this.timelines = timelines;
        written = reading.model().map(model -> Written.of(model, timelines));
    }

    public static Study open(Path file) {
        return new Study(ModelReader.read(file));
    }

    /** The study after an edit of its text. It takes the data files as unchanged, and samples no series twice. */
    public Study edited(ModelReader.Reading newer) {
        return new Study(newer, timelines);
    }

    public ModelReader.Reading reading() {
        return reading;
    }

    /** The data files that its checks have read so far. */
    public List<Path> dataFiles() {
        return timelines.files().read();
    }

    /** The same, each with the bytes that were read. */
    public Map<Path, byte[]> dataAsRead() {
        return timelines.files().contents();
    }

    /** The scenarios that can be run; variants are only building blocks. */
    public List<String> scenarios() {
        return reading.model().stream()
                .flatMap(model -> model.getScenarios().stream())
                .filter(scenario -> !scenario.isVariant())
                .map(Scenario::getName)
                .toList();
    }

    /** How many lines of change one of two scenarios has or inherits, and the other does not. */
    public long changesBetween(String one, String other) {
        Set<Change> first = changes(one);
        Set<Change> second = changes(other);
        return first.size()
                + second.size()
                - 2 * first.stream().filter(second::contains).count();
    }

    private Set<Change> changes(String name) {
        return reading.model().stream()
                .flatMap(model -> model.getScenarios().stream())
                .filter(scenario -> scenario.getName().equals(name))
                .flatMap(scenario -> Scenarios.lineage(scenario).stream())
                .flatMap(step -> step.getChanges().stream())
                .collect(Collectors.toSet());
    }

    /** The problems of the model and of every scenario. A fault that several share is reported once. */
    public List<Problem> checkAll(Window window) {
        return reviewAll(window).problems();
    }

    /** The same, with the warnings that the model waives. */
    public synchronized Review reviewAll(Window window) {
        if (written.isEmpty()) {
            return review(reading.problems());
        }
        Written whole = written.get();
        Findings base = pass(whole, "", window).findings();
        List<Problem> problems = new ArrayList<>(base.all());
        Set<Object> inherited = new HashSet<>();
        problems.forEach(problem -> inherited.add(base.fault(problem)));
        Set<Object> known = new HashSet<>();
        Map<Scenario, Map<Change, Problem>> dead = new LinkedHashMap<>();
        for (Scenario one : whole.model().getScenarios()) {
            if (one.isVariant()) {
                continue;
            }
            String scenario = one.getName();
            Pass pass = pass(whole, scenario, window);
            dead.put(one, pass.dead());
            Findings findings = pass.findings();
            findings.all().stream()
                    .filter(found -> !inherited.contains(findings.fault(found)))
                    .filter(found -> known.add(List.of(found.place(), findings.fault(found))))
                    .forEach(found -> problems.add(new Problem(
                            found.severity(),
                            found.code(),
                            found.place(),
                            "in scenario " + scenario + ", " + found.cause(),
                            found.remedy())));
        }
        Set<Place> places = problems.stream().map(Problem::place).collect(Collectors.toSet());
        DeadOverrides.inherited(whole.model(), dead).stream()
                .filter(problem -> !places.contains(problem.place()))
                .forEach(problems::add);
        // An error may hide the warning that a waiver is for.
        if (!Problem.anyError(problems) && window.equals(Window.WHOLE)) {
            Set<Waiver> used = new HashSet<>();
            problems.forEach(problem -> whole.waivers().of(problem).ifPresent(used::add));
            problems.addAll(whole.waivers().unused(used));
        }
        return review(problems);
    }

    /** The model as a scenario has it, with the elements that it switches off; as written for an empty name. */
    public synchronized Optional<Model> applied(String scenario) {
        return scenario.isEmpty()
                ? reading.model()
                : reading.model()
                        .flatMap(model -> Scenarios.apply(model, scenario, fault -> {}))
                        .map(Scenarios.Applied::model);
    }

    /** Checks one scenario or, for an empty name, the model as written. */
    public Checked check(String scenario, Window window) {
        return check(scenario, window, Plan.AS_WRITTEN);
    }

    /** The same, with the projects that the plan builds. */
    public synchronized Checked check(String scenario, Window window, Plan plan) {
        Optional<Pass> pass = written.map(whole -> pass(whole, scenario, window, plan));
        List<Problem> problems = review(pass).problems();
        return new Checked(
                problems,
                pass.flatMap(Pass::model),
                pass.flatMap(Pass::sampled).filter(study -> !Problem.anyError(problems)));
    }

    /** The problems of one scenario, with the warnings that the model waives. */
    public synchronized Review review(String scenario, Window window) {
        return review(written.map(whole -> pass(whole, scenario, window)));
    }

    private Review review(Optional<Pass> pass) {
        return review(pass.map(done -> done.findings().all()).orElse(reading.problems()));
    }

    private Review review(List<Problem> found) {
        List<Problem> standing = new ArrayList<>();
        List<Review.Waived> waived = new ArrayList<>();
        found.stream().sorted(Problem.READING_ORDER).forEachOrdered(problem -> written.flatMap(
                        whole -> whole.waivers().of(problem))
                .ifPresentOrElse(
                        waiver -> waived.add(new Review.Waived(problem, waiver.getReason())),
                        () -> standing.add(problem)));
        return new Review(List.copyOf(standing), List.copyOf(waived));
    }

    private Pass pass(Written whole, String scenario, Window window) {
        return pass(whole, scenario, window, Plan.AS_WRITTEN);
    }

    private Pass pass(Written whole, String scenario, Window window, Plan plan) {
        Findings findings = new Findings(new Doubts(whole.model(), whole.owners()));
        reading.problems().forEach(findings::add);
        Optional<Scenarios.Applied> applied = Scenarios.apply(whole.model(), scenario, findings::add);
        if (applied.isEmpty()) {
            return new Pass(findings, Optional.empty(), Optional.empty(), Map.of());
        }
        Model model = applied.get().model();
        Sectors sectors = Sectors.switchOff(model);
        SwitchedOffDependents dependents = SwitchedOff.remove(model, findings);
        sectors.requirePrices(model, findings);
        findings.examine(model);
        String currency = Currencies.of(model, findings);
        Optional<Case> sampled = timelines
                .of(model.getBasin(), window, findings)
                .map(time -> new Case(model, scenario, time.horizon(), time.sampler(), currency))
                .filter(study -> Extent.fits(study, findings));
        whole.waivers().check(findings);
        Checker.check(model, sampled, findings);
        whole.orphans().check(findings);
        Map<Change, Problem> dead = checkEffects(
                whole, applied.get(), dependents, sampled.filter(any -> window.equals(Window.WHOLE)), findings);
        if (!findings.anyError()) {
            sampled.ifPresent(study -> Checker.complete(study, plan, findings));
        }
        return new Pass(findings, Optional.of(model), sampled, dead);
    }

    /** Without a case over the whole horizon, nothing is judged by time: what a window leaves out is no fault. */
    private static Map<Change, Problem> checkEffects(
            Written whole,
            Scenarios.Applied applied,
            SwitchedOffDependents dependents,
            Optional<Case> study,
            Findings findings) {
        IdleInputs idle = new IdleInputs(
                applied.model(), study.map(Case::horizon), Sectors.present(whole.model()), dependents.bereft());
        List<Scenario> lineage = applied.lineage();
        boolean extended = !lineage.isEmpty() && whole.extended().contains(lineage.get(lineage.size() - 1));
        Map<Change, Problem> dead = DeadOverrides.check(applied, extended, study, idle, findings);
        study.ifPresent(steps -> CappedCapacities.check(steps, applied, findings));
        dependents.report(applied, findings);
        idle.report(whole.unused(), dead.values().stream().map(Problem::place).collect(Collectors.toSet()), findings);
        return dead;
    }
}
