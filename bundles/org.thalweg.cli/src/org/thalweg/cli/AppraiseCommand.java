package org.thalweg.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.projects.Appraisal;
import org.thalweg.analysis.projects.CashFlow;
import org.thalweg.analysis.projects.Setting;
import org.thalweg.data.time.Horizon;
import org.thalweg.report.projects.AppraisalReport;
import org.thalweg.report.show.Presentation;
import org.thalweg.validation.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Says what each project is worth. */
@Command(name = "appraise", description = "Give the NPV, IRR and benefit-cost ratio of projects.")
final class AppraiseCommand extends ProjectTask {
    @Option(
            names = "--project",
            paramLabel = "NAME",
            description = "A project to appraise; all if not given. May be repeated.")
    private List<String> projects = new ArrayList<>();

    @Override
    int analyse(Setting setting, Case written, Batch batch, Optional<Reporter> reporter) {
        Appraisal appraisal = Appraisal.of(setting, projects, batch);
        Horizon horizon = written.horizon();
        json().add("projects", objects(appraisal.verdicts(), (verdict, entry) -> {
            entry.addProperty("name", verdict.project());
            entry.addProperty("status", verdict.status().toString());
            describe(verdict.stage(), horizon, entry);
            entry.add("noise", number(verdict.noise()));
            verdict.cash().ifPresentOrElse(cash -> value(cash, horizon, entry), () -> {
                entry.add("npv", JsonNull.INSTANCE);
                entry.addProperty("message", verdict.message());
            });
        }));
        json().add("skipped", texts(appraisal.skipped()));
        Presentation findings = AppraisalReport.of(appraisal);
        present(findings);
        reporter.ifPresent(
                one -> write(one.report(findings, List.of(appraisal.study()), appraisal.solvers()), "appraisal"));
        return exit(appraisal.verdicts().stream().map(Appraisal.Verdict::status).toList());
    }

    private static void value(CashFlow cash, Horizon horizon, JsonObject entry) {
        entry.add("npv", number(cash.npv()));
        entry.add("irr", number(cash.irr().orElse(Double.NaN)));
        JsonArray rates = new JsonArray();
        cash.returnRates().forEach(rate -> rates.add(number(rate)));
        entry.add("irrs", rates);
        entry.addProperty("irrText", AppraisalReport.irr(cash));
        entry.add("benefitCostRatio", number(cash.benefitCostRatio().orElse(Double.NaN)));
        entry.add("benefit", number(cash.benefit().presentValue()));
        entry.add("cost", number(cash.cost()));
        double[] benefit = cash.benefit().byYear();
        double[] capital = cash.capital().byYear();
        double[] running = cash.running().byYear();
        double[] salvage = cash.salvage().byYear();
        double[] net = cash.net().byYear();
        entry.add("years", objects(IntStream.range(0, net.length).boxed().toList(), (y, year) -> {
            year.addProperty("year", horizon.yearLabel(y));
            year.add("benefit", number(benefit[y]));
            year.add("capital", number(capital[y]));
            year.add("running", number(running[y]));
            year.add("salvage", number(salvage[y]));
            year.add("net", number(net[y]));
        }));
    }
}
