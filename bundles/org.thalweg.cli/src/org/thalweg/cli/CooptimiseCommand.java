package org.thalweg.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.irrigation.Cooptimisation;
import org.thalweg.analysis.irrigation.Cooptimisation.Party;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.analysis.ssdp.Ssdp;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.report.policy.CooptimisationPresenter;
import org.thalweg.report.show.Presentation;
import org.thalweg.solver.Outcome;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares co-optimised with mandatory irrigation. */
@Command(
        name = "cooptimise",
        description = "Price power by SDDP and water by the farmers' demand, and compare co-optimised with mandatory"
                + " irrigation by SSDP.")
final class CooptimiseCommand extends StudyTask {
    @Option(names = "--scenario", paramLabel = "NAME", description = "A scenario, in place of the model as written.")
    private String scenario = "";

    @Option(names = "--seed", paramLabel = "S", description = "That of the grid's SDDP; 1 if not given.")
    private long seed = Cooptimisation.Request.USUAL.seed();

    @Mixin
    private IrrigationOptions irrigation = new IrrigationOptions();

    @Mixin
    private SsdpOptions ssdp = new SsdpOptions();

    @Override
    boolean concerns(Problem problem) {
        return !problem.is(Code.MEAN_OF_OUTCOMES);
    }

    @Override
    int perform() {
        Batch batch = batch();
        Cooptimisation.Request request = new Cooptimisation.Request(
                irrigation.names(), irrigation.penalty(this::usage), ssdp.points(this::usage), seed);
        Study study = Study.open(subject());
        Optional<List<Case>> cases = read(study, List.of(scenario(study, scenario)));
        if (cases.isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        Optional<Reporter> reporter = reporter(study);
        try {
            Cooptimisation found = Cooptimisation.of(cases.get().get(0), request, batch);
            describe(found);
            Presentation findings = CooptimisationPresenter.of(found);
            present(findings);
            reporter.ifPresent(one -> write(
                    one.report(
                            findings,
                            cases.get(),
                            List.of(found.cooptimised().operation().simulation().solver())),
                    spec().name()));
            return found.converged() ? Exit.DONE : Exit.LIMIT;
        } catch (Halt halt) {
            return halted(halt.outcome());
        }
    }

    private void describe(Cooptimisation found) {
        json().addProperty("status", (found.converged() ? Outcome.Status.OPTIMAL : Outcome.Status.LIMIT).toString());
        json().addProperty("currency", found.irrigators().study().currency());
        json().add("irrigators", texts(found.irrigators().names()));
        json().add("penalty", number(found.penalty()));
        JsonObject prices = new JsonObject();
        found.prices().forEach((market, monthly) -> prices.add(market, PolicyJson.numbers(monthly)));
        json().add("prices", prices);
        JsonObject gains = new JsonObject();
        for (Party party : Party.values()) {
            JsonObject entry = new JsonObject();
            entry.add("mean", number(100 * found.meanGain(party)));
            CooptimisationPresenter.PERCENTILES.forEach(
                    percent -> entry.add("p" + percent, number(100 * found.gainExceeded(party, percent))));
            gains.add(party.toString(), entry);
        }
        json().add("gains", gains);
        LinearisationJson.add(found.cooptimised().operation().simulation().error(), json());
        json().add("gainWithStorage", number(100 * found.meanGainWithStorage()));
        json().add("cooptimised", benefits(found, found.cooptimised()));
        json().add("mandatory", benefits(found, found.mandatory()));
    }

    private static JsonObject benefits(Cooptimisation found, Ssdp rule) {
        JsonObject json = new JsonObject();
        Stream.of(Party.values())
                .forEach(party -> json.add(party.toString(), PolicyJson.numbers(found.benefits(rule, party))));
        json.add("left", number(Cooptimisation.left(rule) / 1e6));
        return json;
    }
}
