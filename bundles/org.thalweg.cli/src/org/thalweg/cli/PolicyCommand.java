package org.thalweg.cli;

import com.google.gson.JsonNull;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.irrigation.Irrigated;
import org.thalweg.analysis.pieces.Halt;
import org.thalweg.analysis.policy.IrrigationRule;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.policy.Policy;
import org.thalweg.analysis.policy.Releases;
import org.thalweg.analysis.sddp.Sddp;
import org.thalweg.analysis.ssdp.Ssdp;
import org.thalweg.data.Code;
import org.thalweg.data.Problem;
import org.thalweg.model.basin.InflowModel;
import org.thalweg.report.policy.PolicyFile;
import org.thalweg.report.policy.PolicyPresenter;
import org.thalweg.report.policy.ReleaseFile;
import org.thalweg.report.policy.SddpPresenter;
import org.thalweg.report.policy.SsdpPresenter;
import org.thalweg.report.show.Presentation;
import org.thalweg.solver.Outcome;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds an operating policy or takes a saved one, and simulates it. */
@Command(name = "policy", description = "Find how to operate without knowing the inflows to come, and simulate it.")
final class PolicyCommand extends StudyTask {
    /** The ways to find a policy. */
    enum Method {
        SDDP,
        SSDP
    }

    @Option(names = "--method", paramLabel = "sddp|ssdp", description = "How to find the policy; sddp if not given.")
    private @Nullable Method method;

    @Option(names = "--scenario", paramLabel = "NAME", description = "A scenario, in place of the model as written.")
    private String scenario = "";

    @Option(
            names = "--inflows",
            paramLabel = "written|history|autoregressive",
            description = "In place of the model's inflowModel.")
    private @Nullable String inflows;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same result; 1 if not given.")
    private long seed = Operation.Paths.USUAL.seed();

    @Option(names = "--simulations", paramLabel = "N", description = "Random paths to simulate; 200 if not given.")
    private @Nullable Integer simulations;

    @Option(names = "--replay", description = "Simulate the record's years in their order, once from each year.")
    private boolean replay;

    @Option(names = "--save", paramLabel = "FILE", description = "Save the policy there.")
    private @Nullable Path save;

    @Option(names = "--load", paramLabel = "FILE", description = "Simulate this saved policy, and find none.")
    private @Nullable Path load;

    @Option(
            names = "--table",
            paramLabel = "FILE",
            description = "Write the release by step and storage there, as CSV.")
    private @Nullable Path table;

    @Mixin
    private SddpOptions sddp = new SddpOptions();

    @Mixin
    private SsdpOptions ssdp = new SsdpOptions();

    @Option(
            names = "--irrigation",
            paramLabel = "cooptimised|mandatory",
            description = "Whether irrigation gets water as far as that pays, or whenever there is any. With this, and"
                    + " under SSDP, demand curves by month stand for the farm zones. A loaded policy has its own rule.")
    private Irrigated.@Nullable Supply irrigation;

    @Mixin
    private IrrigationOptions irrigators = new IrrigationOptions();

    /** A policy at work, and how to present it once its releases are known. */
    record Found(Operation operation, Function<List<Releases>, Presentation> presenter, boolean limited) {}

    @Override
    boolean concerns(Problem problem) {
        return !problem.code().equals(Code.MEAN_OF_OUTCOMES.name());
    }

    @Override
    int perform() {
        Batch batch = batch();
        checkOptions();
        Optional<InflowModel> model = Optional.ofNullable(inflows).map(this::inflowModel);
        Operation.Paths paths = new Operation.Paths(
                Objects.requireNonNullElse(simulations, Operation.Paths.USUAL.count()), seed, replay);
        Sddp.Request request = sddp.request(model, paths, this::usage);
        Optional.ofNullable(save).ifPresent(PolicyFile::checkReplaceable);
        Optional.ofNullable(table).ifPresent(ReleaseFile::checkReplaceable);
        Study study = Study.open(subject());
        Optional<List<Case>> cases = read(study, List.of(scenario(study, scenario)));
        if (cases.isEmpty()) {
            return Exit.INVALID_INPUT;
        }
        Case one = cases.get().get(0);
        json().addProperty("scenario", scenario.isEmpty() ? null : scenario);
        json().addProperty("currency", one.currency());
        json().add("bound", JsonNull.INSTANCE);
        Optional<Reporter> reporter = reporter(study);
        try {
            Optional<Policy> saved = Optional.ofNullable(load).map(PolicyFile::read);
            boolean sampling = method == Method.SSDP
                    || saved.filter(policy -> Ssdp.METHOD.equals(policy.method()))
                            .isPresent();
            Irrigated.Request asked = new Irrigated.Request(
                    Optional.ofNullable(irrigation), irrigators.names(), irrigators.penalty(this::usage));
            Irrigated irrigated = saved.isPresent()
                    ? Irrigated.forSaved(saved.get(), one, asked, batch)
                    : Irrigated.of(one, sampling ? asked.withCurves() : asked, batch);
            Found found = saved.isPresent()
                    ? loaded(saved.get(), irrigated.study(), model, paths, batch)
                    : sampling
                            ? bySsdp(irrigated.study(), model, paths, batch)
                            : bySddp(irrigated.study(), request, batch);
            deliver(found, irrigated, reporter, batch);
            return found.limited() ? Exit.LIMIT : Exit.DONE;
        } catch (Halt halt) {
            return halted(halt.outcome());
        }
    }

    private void checkOptions() {
        if (simulations != null && (replay || simulations < 2 || simulations > 1_000_000)) {
            throw usage(
                    replay ? "give --simulations or --replay, not both" : "--simulations must be from 2 to 1000000");
        }
        if (load != null && (method != null || save != null || sddp.isGiven())) {
            throw usage("--load simulates a saved policy, so it takes no option for finding or saving one");
        }
        if (irrigators.isGiven() && irrigation != Irrigated.Supply.MANDATORY) {
            throw usage("--irrigator and --penalty go with --irrigation mandatory");
        }
        if (method == Method.SSDP ? sddp.isGiven() : ssdp.points(this::usage).isPresent()) {
            throw usage("--points is for --method ssdp, and --iterations, --passes, --beyond and --cvar are for sddp");
        }
        if (save != null
                && table != null
                && save.toAbsolutePath()
                        .normalize()
                        .equals(table.toAbsolutePath().normalize())) {
            throw usage("--save and --table need different files");
        }
    }

    private InflowModel inflowModel(String word) {
        return Optional.ofNullable(InflowModel.get(word.toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> usage("--inflows must be written, history or autoregressive"));
    }

    private Found loaded(Policy policy, Case study, Optional<InflowModel> model, Operation.Paths paths, Batch batch) {
        boolean sampling = Ssdp.METHOD.equals(policy.method());
        Uncertainty uncertainty = model.map(given -> Uncertainty.of(study, given))
                .orElseGet(() -> sampling
                        ? Ssdp.scenarios(study)
                        : Uncertainty.of(study, study.basin().getInflowModel()));
        Operation operation =
                Operation.of(uncertainty, policy, sampling ? ssdpPaths(uncertainty, paths) : paths, batch);
        return new Found(operation, releases -> PolicyPresenter.of(operation, releases), false);
    }

    private Found bySddp(Case study, Sddp.Request request, Batch batch) {
        Sddp found = Sddp.of(study, request, batch);
        PolicyJson.add(found.training(), json());
        return new Found(
                found.operation(),
                releases -> SddpPresenter.of(found, releases),
                found.training().stop().isLimit());
    }

    private Found bySsdp(Case study, Optional<InflowModel> model, Operation.Paths paths, Batch batch) {
        if (model.equals(Optional.of(InflowModel.AUTOREGRESSIVE))) {
            throw usage("SSDP follows whole years of the record, and takes no autoregressive model; use --method sddp");
        }
        Uncertainty uncertainty =
                model.map(given -> Uncertainty.of(study, given)).orElseGet(() -> Ssdp.scenarios(study));
        Ssdp found = Ssdp.of(uncertainty, ssdp.points(this::usage), ssdpPaths(uncertainty, paths), batch);
        json().add("bound", number(found.expected()));
        json().addProperty("stationary", found.values().isStationary());
        json().addProperty("sweeps", Math.max(1, found.values().changes().size()));
        return new Found(
                found.operation(),
                releases -> SsdpPresenter.of(found, releases),
                !found.values().converged());
    }

    private Operation.Paths ssdpPaths(Uncertainty uncertainty, Operation.Paths given) {
        return simulations != null || replay ? given : Ssdp.usualPaths(uncertainty, seed);
    }

    private void deliver(Found found, Irrigated irrigated, Optional<Reporter> reporter, Batch batch) {
        Operation operation = found.operation();
        json().addProperty("status", (found.limited() ? Outcome.Status.LIMIT : Outcome.Status.OPTIMAL).toString());
        PolicyJson.add(operation, json());
        if (irrigated.rule() instanceof IrrigationRule.Mandatory rule) {
            json().add("penalty", number(rule.penalty()));
        }
        if (save != null) {
            PolicyFile.write(save, operation.policy().under(irrigated.rule()));
            json().addProperty("policy", save.toString());
        }
        List<Releases> releases = table != null || reporter.isPresent() ? Releases.of(operation, batch) : List.of();
        Presentation findings = found.presenter().apply(releases).adding(irrigated.notes());
        json().getAsJsonArray("notes").addAll(texts(irrigated.notes()));
        present(findings);
        if (table != null) {
            ReleaseFile.write(table, releases, operation.study().horizon());
            json().addProperty("table", table.toString());
        }
        Stream.of(save, table).filter(Objects::nonNull).forEach(file -> say("\nWrote " + file));
        reporter.ifPresent(one -> write(
                one.report(
                                findings,
                                List.of(operation.study()),
                                List.of(operation.simulation().solver()))
                        .withData(PolicyPresenter.data(operation)),
                spec().name()));
    }
}
