package org.thalweg.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.analysis.compare.Indicator;
import org.thalweg.analysis.sensitivity.Factor;
import org.thalweg.analysis.sensitivity.Plan;
import org.thalweg.analysis.sensitivity.Sensitivity;
import org.thalweg.data.BadInput;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.studies.SensitivityPresenter;
import org.thalweg.solver.Outcome;
import org.thalweg.validation.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Varies a model's inputs. */
@Command(name = "sensitivity", description = "Vary properties, and see how the net benefit or a project's value moves.")
final class SensitivityCommand extends BatchTask {
    private static final Pattern COST = Pattern.compile("\\s*([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)\\s*(\\S.*)");

    @Option(names = "--scenario", paramLabel = "NAME", description = "A scenario to vary. May be repeated.")
    private List<String> scenarios = new ArrayList<>();

    @Option(
            names = "--scale",
            paramLabel = "PROPERTY[=FACTORS]",
            description = "Such as Spring.inflow=0.5,0.8,1.2; by 0.8 and 1.2 if none are given. May be repeated.")
    private List<String> scaled = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "PROPERTY=VALUES",
            description = "Such as 'Dam.capacity=100,150 Mm3', or first:last:count. May be repeated.")
    private List<String> set = new ArrayList<>();

    @Option(names = "--grid", description = "Try every combination, in place of one property at a time.")
    private boolean grid;

    @Option(
            names = "--project",
            paramLabel = "ELEMENT",
            description = "Measure the difference that switching this element on makes. May be repeated.")
    private List<String> elements = new ArrayList<>();

    @Option(
            names = "--without",
            paramLabel = "NAME",
            description = "Measure the difference from this scenario: one for all, or one for each --scenario.")
    private List<String> without = new ArrayList<>();

    @Option(
            names = "--cost",
            paramLabel = "AMOUNT",
            description = "What the project costs beyond the model, such as '5 M$' or '0.4 M$/year'.")
    private @Nullable String cost;

    @Option(names = "--break-even", description = "Find the levels at which the project stops paying.")
    private boolean breakEven;

    @Option(
            names = "--measure",
            paramLabel = "INDICATOR",
            description = "An indicator of compare, such as hydropower or co2, in place of the net benefit.")
    private @Nullable Indicator indicator;

    @Override
    int perform(Batch batch) {
        Study study = Study.open(subject());
        Plan plan = plan(study);
        Stream<String> lacking = plan.project().stream().flatMap(project -> project.without().stream());
        if (read(
                        study,
                        Stream.concat(plan.scenarios().stream(), lacking)
                                .distinct()
                                .toList())
                .isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        Optional<Reporter> reporter = reporter(study);
        Sensitivity found = Sensitivity.of(study, plan, batch, results -> reporter.ifPresent(one -> one.draw(results)));
        describe(found);
        Presentation findings = SensitivityPresenter.of(found);
        present(findings);
        reporter.ifPresent(one -> write(one.report(findings, found.cases(), found.solvers()), "sensitivity"));
        // That a level is infeasible is a finding, but a limit leaves the answer open.
        return exit(found.sweeps().stream()
                .flatMap(sweep -> Stream.concat(
                        Stream.of(sweep.reference().status()),
                        sweep.points().stream().map(Sensitivity.Point::status).filter(Outcome.Status.LIMIT::equals)))
                .toList());
    }

    private Plan plan(Study study) {
        List<Factor> factors = new ArrayList<>();
        try {
            scaled.forEach(text -> factors.add(Factor.scaling(text)));
            set.forEach(text -> factors.add(Factor.setting(text)));
        } catch (BadInput fault) {
            throw usage(String.valueOf(fault.getMessage()));
        }
        if (factors.isEmpty()) {
            throw usage("nothing is varied; give --scale or --set");
        }
        List<String> names = (scenarios.isEmpty() ? List.of("") : scenarios)
                .stream().map(name -> scenario(study, name)).toList();
        return new Plan(names, window(), factors, grid, project(study, names), Optional.ofNullable(indicator));
    }

    private Optional<Plan.Project> project(Study study, List<String> names) {
        if (elements.isEmpty() && without.isEmpty()) {
            if (breakEven || cost != null) {
                throw usage("--break-even and --cost concern a project; name it with --project or --without");
            }
            return Optional.empty();
        }
        if (without.size() > 1 && without.size() != names.size()) {
            throw usage("give --without once, or once for each --scenario");
        }
        List<String> lacking = IntStream.range(0, names.size())
                .mapToObj(i -> without.isEmpty() ? names.get(i) : scenario(study, without.get(i % without.size())))
                .toList();
        return Optional.of(
                new Plan.Project(lacking, elements, Optional.ofNullable(cost).map(this::amount), breakEven));
    }

    private Quantity amount(String text) {
        Matcher parts = COST.matcher(text);
        if (!parts.matches() || Double.isNaN(Factor.position(parts.group(1)))) {
            throw usage("--cost " + text + " is no amount; write it as '5 M$' or '0.4 M$/year'");
        }
        return new Quantity(Factor.position(parts.group(1)), Unit.of(parts.group(2)));
    }

    private void describe(Sensitivity found) {
        json().addProperty("measure", indicator == null ? "net_benefit" : indicator.toString());
        json().addProperty("project", found.plan().project().isPresent());
        json().addProperty("unit", found.unit());
        json().addProperty("solves", found.solves());
        json().add("scenarios", objects(found.sweeps(), (sweep, json) -> {
            json.addProperty("name", Comparison.nameOf(sweep.scenario()));
            describe(sweep.reference(), json);
            json.add("points", objects(sweep.points(), (point, entry) -> {
                entry.add("settings", objects(point.settings(), (setting, part) -> {
                    describe(setting.factor(), part);
                    part.add(
                            "level",
                            setting.factor().isNumeric()
                                    ? number(Factor.position(setting.level()))
                                    : new JsonPrimitive(setting.level()));
                }));
                describe(point, entry);
            }));
            json.add("breakEvens", objects(sweep.breakEvens(), (crossing, entry) -> {
                describe(crossing.factor(), entry);
                entry.add("level", number(crossing.level()));
                entry.add("noise", number(crossing.noise()));
                entry.addProperty("pays", crossing.paysAbove() ? "above" : "below");
            }));
        }));
    }

    private static void describe(Sensitivity.Point point, JsonObject json) {
        json.addProperty("status", point.status().toString());
        json.add("value", number(point.value()));
        json.add("noise", number(point.noise()));
    }

    private static void describe(Factor factor, JsonObject json) {
        json.addProperty("property", factor.paths());
        json.addProperty("change", factor.scales() ? "scale" : "set");
        json.addProperty("unit", factor.unit());
    }
}
