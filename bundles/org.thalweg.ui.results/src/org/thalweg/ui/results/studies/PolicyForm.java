package org.thalweg.ui.results.studies;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.irrigation.Cooptimisation;
import org.thalweg.analysis.irrigation.Irrigators;
import org.thalweg.analysis.policy.Operation;
import org.thalweg.analysis.policy.Policy;
import org.thalweg.analysis.policy.Releases;
import org.thalweg.analysis.sddp.Aversion;
import org.thalweg.analysis.sddp.Sddp;
import org.thalweg.analysis.ssdp.Ssdp;
import org.thalweg.model.basin.InflowModel;
import org.thalweg.report.policy.CooptimisationPresenter;
import org.thalweg.report.policy.PolicyFile;
import org.thalweg.report.policy.PolicyPresenter;
import org.thalweg.report.policy.ReleaseFile;
import org.thalweg.report.policy.SddpPresenter;
import org.thalweg.report.policy.SsdpPresenter;
import org.thalweg.report.run.SpreadRuns;
import org.thalweg.report.show.Presentation;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.validation.Case;

/** The fields by which a policy is found, or a saved one is simulated. */
final class PolicyForm {
    private static final int MOST_PATHS = 1_000_000;
    private static final String EXTENSION = "policy";

    private final Supplier<String> scenario;
    private final Supplier<Optional<InflowModel>> inflows;
    private final Supplier<OptionalInt> paths;
    private final BooleanSupplier replay;
    private final BooleanSupplier mandatory;
    private final LongSupplier seed;

    /** What all methods are asked. */
    private record Trial(
            Optional<InflowModel> inflows, OptionalInt count, boolean replay, boolean mandatory, long seed) {
        Operation.Paths paths() {
            return new Operation.Paths(count.orElse(Operation.Paths.USUAL.count()), seed, replay);
        }
    }

    /** A policy at work, and how to present it once its releases are known. */
    private record Found(Operation operation, Function<List<Releases>, Presentation> presenter) {}

    /** A way to come by a policy. */
    @FunctionalInterface
    private interface Method {
        Found apply(Case study, Trial trial, Batch batch);
    }

    private PolicyForm(Form form) {
        scenario = form.scenario("Scenario");
        inflows = form.one(
                "Inflows",
                Stream.concat(
                                Stream.of(Optional.<InflowModel>empty()),
                                InflowModel.VALUES.stream().map(Optional::of))
                        .toList(),
                model -> model.map(PolicyForm::title).orElse("As the basin's inflowModel says"),
                Optional.empty());
        paths = form.count("Paths", "", 2, MOST_PATHS, Operation.Paths.USUAL.count() + " are drawn and simulated");
        replay = form.flag("Simulate the record's years in their order instead");
        mandatory = form.flag("Irrigation is mandatory: it gets water whenever there is any");
        seed = form.seed();
    }

    private static String title(InflowModel model) {
        return switch (model) {
            case WRITTEN -> "As written, with their oneOf";
            case HISTORY -> "The years of the record";
            case AUTOREGRESSIVE -> "An autoregressive model of the record";
        };
    }

    static Supplier<Job> find(Form form) {
        PolicyForm shared = new PolicyForm(form);
        Supplier<Method> method = form.either(
                "Method",
                List.of(
                        Map.entry("SDDP, for any number of reservoirs", PolicyForm::sddp),
                        Map.entry("SSDP, for up to " + Ssdp.MOST_RESERVOIRS + " reservoirs", PolicyForm::ssdp)));
        return () -> shared.job(method.get());
    }

    static Supplier<Job> simulate(Form form) {
        Supplier<Optional<Path>> file = form.file(
                "Policy",
                "a file that was saved from a policy's window",
                start -> Dialogs.fileToOpen("Open Policy", start, "*." + EXTENSION));
        PolicyForm shared = new PolicyForm(form);
        return () -> {
            Form.require(file.get().isPresent(), "no policy is named", "browse for its file");
            return shared.job(saved(file.get().orElseThrow()));
        };
    }

    private static Supplier<Method> sddp(Form form) {
        Sddp.Request usual = Sddp.Request.USUAL;
        Supplier<OptionalInt> iterations = form.count("Iterations", "", 1, MOST_PATHS, usual.iterations() + " at most");
        Supplier<OptionalInt> beyond =
                form.count("Years beyond", "", 0, 100, "0; with more, the horizon's end does not empty the stores");
        Supplier<OptionalInt> tail = form.count(
                "Risk aversion, %", "", 1, 100, "none; half the weight goes to this worst share of outcomes");
        return () -> {
            int most = iterations.get().orElse(usual.iterations());
            int years = beyond.get().orElse(usual.yearsBeyond());
            Aversion aversion =
                    tail.get().isPresent() ? new Aversion(tail.get().getAsInt() / 100.0, 0.5) : Aversion.NONE;
            return (study, trial, batch) -> irrigated(false, study, trial, batch, own -> {
                Sddp found = Sddp.of(
                        own,
                        new Sddp.Request(trial.inflows(), most, usual.passes(), aversion, years, trial.paths()),
                        batch);
                return new Found(found.operation(), releases -> SddpPresenter.of(found, releases));
            });
        };
    }

    private static Supplier<Method> ssdp(Form form) {
        Supplier<OptionalInt> points = form.count("Storage points", "", 3, 201, "as many as suit the model");
        return () -> {
            OptionalInt grid = points.get();
            return (study, trial, batch) -> irrigated(true, study, trial, batch, own -> {
                Form.require(
                        !trial.inflows().equals(Optional.of(InflowModel.AUTOREGRESSIVE)),
                        "SSDP follows whole years of the record, and takes no autoregressive model",
                        "choose SDDP");
                Uncertainty uncertainty =
                        trial.inflows().map(given -> Uncertainty.of(own, given)).orElseGet(() -> Ssdp.scenarios(own));
                Ssdp found = Ssdp.of(
                        uncertainty,
                        grid,
                        trial.count().isPresent() || trial.replay()
                                ? trial.paths()
                                : Ssdp.usualPaths(uncertainty, trial.seed()),
                        batch);
                return new Found(found.operation(), releases -> SsdpPresenter.of(found, releases));
            });
        };
    }

    /** Under SSDP and under mandatory irrigation, demand curves stand for the farm zones. */
    private static Found irrigated(boolean ssdp, Case study, Trial trial, Batch batch, Function<Case, Found> work) {
        if (!ssdp && !trial.mandatory()) {
            return work.apply(study);
        }
        Irrigators irrigators = Irrigators.of(study, List.of(), batch);
        OptionalDouble penalty =
                trial.mandatory() ? OptionalDouble.of(irrigators.usualPenalty(batch)) : OptionalDouble.empty();
        Found found =
                work.apply(penalty.isPresent() ? irrigators.mandatory(penalty.getAsDouble()) : irrigators.study());
        return new Found(
                found.operation(), found.presenter().andThen(words -> words.adding(irrigators.notes(penalty))));
    }

    /** The grid's SDDP, the farmers' demand and SSDP, in a chain. */
    static Supplier<Job> cooptimise(Form form) {
        Supplier<String> scenario = form.scenario("Scenario");
        return () -> {
            String name = scenario.get();
            return Job.reporting(inquiry -> {
                Case study = inquiry.caseOf(name);
                Cooptimisation found = Cooptimisation.of(study, Cooptimisation.Request.USUAL, inquiry.batch());
                return inquiry.dossier()
                        .report(
                                CooptimisationPresenter.of(found),
                                List.of(study),
                                List.of(found.cooptimised()
                                        .operation()
                                        .simulation()
                                        .solver()));
            });
        };
    }

    private static Method saved(Path file) {
        return (study, trial, batch) -> {
            Policy policy = PolicyFile.read(file);
            return irrigated(Ssdp.METHOD.equals(policy.method()), study, trial, batch, own -> {
                Operation operation = Operation.of(
                        Uncertainty.of(own, trial.inflows().orElse(study.basin().getInflowModel())),
                        policy,
                        trial.paths(),
                        batch);
                return new Found(operation, releases -> PolicyPresenter.of(operation, releases));
            });
        };
    }

    private Job job(Method method) {
        String name = scenario.get();
        Trial trial = new Trial(
                inflows.get(), paths.get(), replay.getAsBoolean(), mandatory.getAsBoolean(), seed.getAsLong());
        Form.require(
                trial.count().isEmpty() || !trial.replay(),
                "the record has as many paths as years",
                "leave Paths empty");
        return inquiry -> {
            Case study = inquiry.caseOf(name);
            String fingerprint = inquiry.fingerprint(name);
            Found found = method.apply(study, trial, inquiry.batch());
            Operation operation = found.operation();
            return new Findings(
                            List.of(found.presenter().apply(List.of())),
                            () -> inquiry.dossier()
                                    .report(
                                            found.presenter().apply(Releases.of(operation, inquiry.batch())),
                                            List.of(operation.study()),
                                            List.of(operation.simulation().solver()))
                                    .withData(PolicyPresenter.data(operation)),
                            window -> offerSaving(operation, inquiry.batch(), window))
                    .with(SpreadPage.of(
                            new SpreadRuns(
                                    operation.study(), operation.simulation().spread(), fingerprint),
                            "A policy, simulated"));
        };
    }

    private static void offerSaving(Operation operation, Batch batch, StudyWindow window) {
        Path model = window.model().file();
        window.button("Save Policy…", () -> Dialogs.fileToWrite(
                        "Save Policy", Dialogs.beside(model, "." + EXTENSION), EXTENSION)
                .ifPresent(file -> window.write(() -> PolicyFile.write(file, operation.policy()), file.toString())));
        window.button("Save Releases…", () -> Dialogs.fileToWrite(
                        "Save Releases", Dialogs.beside(model, "-releases.csv"), "csv")
                .ifPresent(file -> window.write(
                        () -> ReleaseFile.write(
                                file,
                                Releases.of(operation, batch),
                                operation.study().horizon()),
                        file.toString())));
    }
}
