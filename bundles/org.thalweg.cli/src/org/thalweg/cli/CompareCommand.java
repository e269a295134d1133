package org.thalweg.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.compare.Comparison;
import org.thalweg.analysis.compare.Digest;
import org.thalweg.analysis.compare.Indicators;
import org.thalweg.report.show.Presentation;
import org.thalweg.report.studies.ComparisonPresenter;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Weighs scenarios against a base. */
@Command(name = "compare", description = "Solve several scenarios, and show who gains and what changes.")
final class CompareCommand extends BatchTask {
    @Option(
            names = {"--base", "--scenario"},
            paramLabel = "NAME",
            description = "The scenario to compare with; the model as written if not given.")
    private String base = "";

    @Option(
            names = "--with",
            paramLabel = "NAME",
            arity = "1..*",
            required = true,
            description = "The other scenarios. May be repeated.")
    private List<String> others = new ArrayList<>();

    @Override
    int perform(Batch batch) {
        Study study = Study.open(subject());
        List<String> names = Stream.concat(Stream.of(base), others.stream().distinct())
                .map(name -> scenario(study, name))
                .toList();
        Optional<List<Case>> cases = read(study, names);
        if (cases.isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        Optional<Reporter> reporter = reporter(study);
        Comparison comparison = Comparison.of(
                study, window(), cases.get(), batch, results -> reporter.ifPresent(one -> one.draw(results)));
        List<Comparison.Entry> entries = comparison.entries();
        String currency = comparison.base().study().currency();
        json().addProperty("currency", currency);
        json().add("scenarios", objects(entries, (entry, json) -> {
            json.addProperty("name", entry.name());
            json.addProperty("status", entry.status().toString());
            json.addProperty("solver", entry.solver());
            json.add("objective", number(entry.objective()));
            json.add("delta", number(comparison.delta(entry)));
            json.add("noise", number(comparison.noise(entry)));
            json.add("years", number(entry.study().horizon().span()));
            entry.digest().ifPresentOrElse(digest -> describe(digest, currency, json), () -> {
                json.addProperty("message", entry.message());
                notice(subject() + ": " + entry.name() + ": " + entry.status() + ": " + entry.message());
            });
        }));
        Presentation findings = ComparisonPresenter.of(comparison);
        present(findings);
        reporter.ifPresent(one -> write(
                one.report(
                        findings,
                        cases.get(),
                        entries.stream().map(Comparison.Entry::solver).toList()),
                "comparison"));
        return exit(entries.stream().map(Comparison.Entry::status).toList());
    }

    private static void describe(Digest digest, String currency, JsonObject scenario) {
        scenario.add("welfare", objects(digest.welfare().shares(), (share, json) -> {
            json.addProperty("region", share.region().isEmpty() ? null : share.region());
            json.addProperty("sector", share.sector().toString());
            json.addProperty("share", share.kind().name().toLowerCase(Locale.ROOT));
            json.add("amount", number(share.amount()));
        }));
        scenario.add("indicators", objects(digest.indicators().values().entrySet(), (entry, json) -> {
            Indicators.Key key = entry.getKey();
            json.addProperty("name", key.indicator().toString());
            json.addProperty("level", key.level().name().toLowerCase(Locale.ROOT));
            json.addProperty("subject", key.subject().isEmpty() ? null : key.subject());
            json.add("value", number(entry.getValue()));
            json.addProperty("unit", key.indicator().unit().symbolIn(currency));
        }));
        scenario.add("demands", objects(digest.demands(), (met, json) -> {
            json.addProperty("name", met.demand());
            json.addProperty("commodity", met.commodity());
            json.add("supplied", number(met.supplied()));
            json.add("reliability", number(met.reliability()));
            json.add("resilience", number(met.resilience()));
            json.add("vulnerability", number(met.vulnerability()));
        }));
    }
}
