package org.thalweg.ui.results.studies;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.analysis.cooperation.Cooperation;
import org.thalweg.analysis.cooperation.Weights;
import org.thalweg.analysis.foresight.Ending;
import org.thalweg.analysis.foresight.Forecast;
import org.thalweg.analysis.foresight.Foresight;
import org.thalweg.analysis.projects.Appraisal;
import org.thalweg.analysis.projects.Investment;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.model.basin.Element;
import org.thalweg.model.planning.PlanningPackage;
import org.thalweg.report.projects.AppraisalReport;
import org.thalweg.report.projects.InvestmentReport;
import org.thalweg.report.studies.ComparisonPresenter;
import org.thalweg.report.studies.CooperationPresenter;
import org.thalweg.report.studies.ForesightPresenter;
import org.thalweg.report.studies.RunPresenter;
import org.thalweg.report.studies.SeriesTables;
import org.thalweg.solver.Outcome;
import org.thalweg.solver.results.Sector;
import org.thalweg.validation.Case;
import org.thalweg.validation.Window;

/** The fields of each study, and the job that they make. */
final class Forms {
    private Forms() {}

    static Supplier<Job> report(Form form) {
        Supplier<String> scenario = form.scenario("Scenario");
        return () -> {
            String name = scenario.get();
            return Job.reporting(inquiry -> {
                Outcome outcome = inquiry.batch().solve(inquiry.caseOf(name));
                return outcome.results()
                        .map(results -> {
                            inquiry.dossier().draw(results);
                            return inquiry.dossier()
                                    .report(
                                            RunPresenter.of(results),
                                            List.of(results.study()),
                                            List.of(outcome.solver()))
                                    .withData(SeriesTables.of(results));
                        })
                        .orElseGet(() -> Inquiry.failure(outcome.status(), outcome.message()));
            });
        };
    }

    static Supplier<Job> compare(Form form) {
        Supplier<String> base = form.one("Base", form.scenarios(), Form::scenarioTitle, "");
        List<String> all = form.scenarios();
        Supplier<List<String>> others = form.some(
                "With",
                all,
                name -> !name.isEmpty()
                        && (all.size() <= 4 || name.equals(form.model().scenario())));
        return () -> {
            List<String> names = Stream.concat(Stream.of(base.get()), others.get().stream())
                    .distinct()
                    .toList();
            Form.require(names.size() > 1, "there is nothing to compare", "tick a scenario besides the base");
            return Job.reporting(inquiry -> {
                List<Case> cases = names.stream().map(inquiry::caseOf).toList();
                Comparison found =
                        Comparison.of(inquiry.study(), Window.WHOLE, cases, inquiry.batch(), inquiry.dossier()::draw);
                return inquiry.dossier()
                        .report(
                                ComparisonPresenter.of(found),
                                cases,
                                found.entries().stream()
                                        .map(Comparison.Entry::solver)
                                        .toList());
            });
        };
    }

    private static List<String> projects(Form form) {
        return form.model().good().elements(PlanningPackage.Literals.PROJECT).stream()
                .map(Element::getName)
                .toList();
    }

    static Supplier<Job> appraise(Form form) {
        Supplier<String> scenario = form.scenario("Scenario");
        List<String> all = projects(form);
        Supplier<List<String>> ticked = form.some("Projects", all, name -> true);
        return () -> {
            String name = scenario.get();
            Form.require(
                    !ticked.get().isEmpty(),
                    "no project is chosen",
                    all.isEmpty() ? "add one from the Palette" : "tick one");
            List<String> projects = ticked.get().equals(all) ? List.of() : ticked.get();
            return Job.reporting(inquiry -> {
                Case written = inquiry.caseOf(name);
                Appraisal found = Appraisal.of(inquiry.setting(name), projects, inquiry.batch());
                return inquiry.dossier().report(AppraisalReport.of(found), List.of(written), found.solvers());
            });
        };
    }

    static Supplier<Job> invest(Form form) {
        Supplier<String> scenario = form.scenario("Scenario");
        Supplier<List<String>> gap = form.text("Gap, %", "", 1, "stop this close to the best plan; empty for the best");
        return () -> {
            String name = scenario.get();
            double share = gap.get().stream()
                    .mapToDouble(text -> Form.number(text) / 100)
                    .findFirst()
                    .orElse(Investment.DEFAULT_GAP);
            Form.require(!projects(form).isEmpty(), "the model has no project", "add one from the Palette");
            Form.require(share >= 0 && share < 1, "the gap is out of range", "give from 0 to below 100");
            return Job.reporting(inquiry -> {
                inquiry.caseOf(name);
                Investment found = Investment.of(inquiry.setting(name), share, inquiry.batch());
                return found.results()
                        .map(fixed -> {
                            inquiry.dossier().draw(fixed);
                            return inquiry.dossier()
                                    .report(
                                            InvestmentReport.of(found),
                                            List.of(fixed.study()),
                                            List.of(found.solver()));
                        })
                        .orElseGet(() -> Inquiry.failure(found.status(), found.message()));
            });
        };
    }

    static Supplier<Job> foresight(Form form) {
        Supplier<String> scenario = form.scenario("Scenario");
        Supplier<List<String>> windows =
                form.words("Steps in sight", "3, 12", "the present one included; several are run side by side");
        Map<String, Function<Inquiry, Forecast>> forecasts = new LinkedHashMap<>();
        forecasts.put("Perfect within the window", inquiry -> new Forecast.Perfect());
        forecasts.put("Climatology", inquiry -> new Forecast.Climatology());
        form.scenarios()
                .forEach(name -> forecasts.put(
                        "As in " + Form.scenarioTitle(name), inquiry -> new Forecast.Given(inquiry.caseOf(name))));
        Supplier<String> forecast = form.one("Forecast", List.copyOf(forecasts.keySet()), title -> title, "");
        BooleanSupplier free = form.flag("A plan may end with its stores empty");
        return () -> {
            String name = scenario.get();
            Form.require(
                    !windows.get().isEmpty()
                            && windows.get().stream().allMatch(steps -> steps.matches("[1-9][0-9]{0,6}")),
                    "the steps in sight must be whole numbers from 1",
                    "write them as 3, 12");
            List<Integer> steps =
                    windows.get().stream().map(Integer::valueOf).distinct().toList();
            Function<Inquiry, Forecast> expected = Objects.requireNonNull(forecasts.get(forecast.get()));
            Ending ending = free.getAsBoolean() ? Ending.FREE : Ending.FINAL;
            return Job.reporting(inquiry -> {
                Case study = inquiry.caseOf(name);
                Foresight found = Foresight.of(
                        study, new Foresight.Request(steps, expected.apply(inquiry), ending), inquiry.batch());
                return inquiry.dossier().report(ForesightPresenter.of(found), List.of(study), found.solvers());
            });
        };
    }

    static Supplier<Job> cooperation(Form form) {
        Supplier<String> scenario = form.scenario("Scenario");
        Supplier<List<String>> regions = form.words("Region weights", "", "such as Upland=2, Lowland=1");
        Supplier<List<String>> sectors = form.words("Sector weights", "", "such as agriculture=1.5");
        return () -> {
            String name = scenario.get();
            Map<String, Double> byRegion = weights(regions.get(), region -> region);
            Map<Sector, Double> bySector = weights(sectors.get(), word -> Arrays.stream(Sector.values())
                    .filter(sector -> sector.toString().equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> new BadInput(
                            Code.WRONG_VALUE,
                            "'" + word + "' is no sector",
                            "choose among " + List.of(Sector.values()))));
            return Job.reporting(inquiry -> {
                Case study = inquiry.caseOf(name);
                Cooperation found = byRegion.isEmpty() && bySector.isEmpty()
                        ? Cooperation.without(study, inquiry.batch())
                        : Cooperation.weighted(study, new Weights(byRegion, bySector), inquiry.batch());
                return inquiry.dossier().report(CooperationPresenter.of(found), List.of(study), found.solvers());
            });
        };
    }

    private static <K> Map<K, Double> weights(List<String> entries, Function<String, K> key) {
        Map<K, Double> weights = new LinkedHashMap<>();
        for (String entry : entries) {
            int equals = entry.lastIndexOf('=');
            Form.require(equals > 0, "'" + entry + "' is no weight", "write it as name=2");
            double weight = Form.number(entry.substring(equals + 1));
            Form.require(
                    Weights.allows(weight),
                    "the weight in '" + entry + "' is out of range",
                    "give from " + Numbers.exact(Weights.LEAST) + " to " + Numbers.exact(Weights.MOST));
            weights.put(key.apply(entry.substring(0, equals).strip()), weight);
        }
        return weights;
    }
}
