package org.thalweg.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.projects.Investment;
import org.thalweg.analysis.projects.Setting;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.planning.Addition;
import org.thalweg.model.planning.Project;
import org.thalweg.report.projects.InvestmentReport;
import org.thalweg.report.show.Presentation;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;
import org.thalweg.validation.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Chooses among projects. */
@Command(name = "invest", description = "Choose which projects to build, and when.")
final class InvestCommand extends ProjectTask {
    @Option(
            names = "--gap",
            paramLabel = "SHARE",
            description = "Stop once no plan can be better by this share of the net benefit; 1e-8 if not given.")
    private double gap = Investment.DEFAULT_GAP;

    @Option(
            names = "--show",
            paramLabel = "ELEMENT.QUANTITY",
            description = "Print a result under the plan, such as Dam.waterValue. May be repeated.")
    private List<String> shown = new ArrayList<>();

    @Override
    int analyse(Setting setting, Case written, Batch batch, Optional<Reporter> reporter) {
        if (!(gap >= 0 && gap < 1)) {
            throw usage("--gap is a share, from 0 to below 1; for 1 %, write 0.01");
        }
        Shown series =
                new Shown(shown, shown.isEmpty() ? List.of() : new Optimisation(setting.with(Plan.OPEN)).resultNames());
        Investment investment = Investment.of(setting, gap, batch);
        Optional<Results> results = investment.results();
        json().addProperty("status", investment.status().toString());
        json().addProperty("solver", investment.solver());
        json().add("objective", number(results.map(Results::objective).orElse(Double.NaN)));
        json().add("bound", number(investment.bound()));
        json().add("gap", number(investment.gap().orElse(Double.NaN)));
        json().add("baseline", number(investment.baseline().orElse(Double.NaN)));
        json().add("decisions", objects(investment.decisions(), (decision, entry) -> {
            entry.addProperty("project", decision.project());
            entry.add("elements", texts(elementsOf(decision.stage().project())));
            describe(decision.stage(), written.horizon(), entry);
            entry.add("capital", number(decision.capital()));
            entry.addProperty("given", decision.given());
        }));
        LinearisationJson.add(investment.error(), json());
        json().add("rejected", texts(investment.rejected()));
        json().add("series", results.map(series::json).orElseGet(JsonObject::new));
        if (!investment.message().isEmpty()) {
            json().addProperty("message", investment.message());
            notice(subject() + ": " + investment.status() + ": " + investment.message());
        }
        results.ifPresent(fixed -> {
            Presentation findings = InvestmentReport.of(investment);
            noteLocal(findings.isLocal());
            say((findings.text() + "\n" + series.text(fixed)).stripTrailing());
            reporter.ifPresent(one -> {
                one.draw(fixed);
                write(one.report(findings, List.of(fixed.study()), List.of(investment.solver())), "investment");
            });
        });
        return exit(List.of(investment.status()));
    }

    private static List<String> elementsOf(Project project) {
        return Stream.concat(
                        project.getBuilds().stream(), project.getAdds().stream().map(Addition::getAsset))
                .map(Asset::getName)
                .distinct()
                .toList();
    }
}
