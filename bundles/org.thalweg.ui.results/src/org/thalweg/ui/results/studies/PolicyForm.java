package org.thalweg.ui.results.studies;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.inflows.Uncertainty;
import org.thalweg.analysis.irrigation.Cooptimisation;
import org.thalweg.analysis.irrigation.Irrigated;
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
    private final Supplier<Optional<Irrigated.Supply>> supply;
    private final LongSupplier seed;

    /** What all methods are asked. */
    private record Trial(
            Optional<InflowModel> inflows, OptionalInt count, boolean replay, Irrigated.Request irrigation, long seed) {
        Operation.Paths paths() {
            return new Operation.Paths(count.orElse(Operation.Paths.USUAL.count()), seed, replay);
        }

        Operation.Paths ssdpPaths(Uncertainty uncertainty) {
            return count.isPresent() || replay ? paths() : Ssdp.usualPaths(uncertainty, seed);
        }
    }

    /** A policy at work, and how to present it once its releases are known. */
    private record Found(Operation operation, Policy policy, Function<List<Releases>, Presentation> presenter) {
        Found(Operation operation, Function<List<Releases>, Presentation> presenter) {
            this(operation, operation.policy(), presenter);
        }
    }

    /** A way to come by a policy. */
    @FunctionalInterface
    private interface Method {
        Found apply(Case study, Trial trial, Batch batch);
    }

    /** @param usual what stands for no choice of irrigation */
    private PolicyForm(Form form, String usual) {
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
        supply = form.one(
                "Irrigation",
                List.of(
                        Optional.<Irrigated.Supply>empty(),
                        Optional.of(Irrigated.Supply.COOPTIMISED),
                        Optional.of(Irrigated.Supply.MANDATORY)),
                choice -> choice.map(PolicyForm::title).orElse(usual),
                Optional.empty());
        seed = form.seed();
    }

    private static String title(InflowModel model) {
        return switch (model) {
            case WRITTEN -> "As written, with their oneOf";
            case HISTORY -> "The years of the record";
            case AUTOREGRESSIVE -> "An autoregressive model of the record";
        };
    }

    private static String title(Irrigated.Supply supply) {
        return switch (supply) {
            case COOPTIMISED -> "Co-optimised, by monthly demand curves";
            case MANDATORY -> "Mandatory: it gets water whenever there is any";
        };
    }

    static Supplier<Job> find(Form form) {
        PolicyForm shared = new PolicyForm(form, "As the model has it");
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
        PolicyForm shared = new PolicyForm(form, "As when the policy was made");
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
                Ssdp found = Ssdp.of(uncertainty, grid, trial.ssdpPaths(uncertainty), batch);
                return new Found(found.operation(), releases -> SsdpPresenter.of(found, releases));
            });
        };
    }

    /** Finds a policy under the chosen rule of irrigation, which it keeps. */
    private static Found irrigated(boolean curves, Case study, Trial trial, Batch batch, Function<Case, Found> work) {
        Irrigated irrigated = Irrigated.of(study, curves ? trial.irrigation().withCurves() : trial.irrigation(), batch);
        Found found = work.apply(irrigated.study());
        return new Found(
                found.operation(),
                found.policy().under(irrigated.rule()),
                found.presenter().andThen(words -> words.adding(irrigated.notes())));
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
            boolean sampling = Ssdp.METHOD.equals(policy.method());
            Irrigated irrigated = Irrigated.forSaved(policy, study, trial.irrigation(), batch);
            Case own = irrigated.study();
            Uncertainty uncertainty = trial.inflows()
                    .map(given -> Uncertainty.of(own, given))
                    .orElseGet(() -> sampling
                            ? Ssdp.scenarios(own)
                            : Uncertainty.of(own, own.basin().getInflowModel()));
            Operation operation =
                    Operation.of(uncertainty, policy, sampling ? trial.ssdpPaths(uncertainty) : trial.paths(), batch);
            return new Found(operation, releases -> PolicyPresenter.of(operation, releases)
                    .adding(irrigated.notes()));
        };
    }

    private Job job(Method method) {
        String name = scenario.get();
        Trial trial = new Trial(
                inflows.get(),
                paths.get(),
                replay.getAsBoolean(),
                Irrigated.Request.of(supply.get()),
                seed.getAsLong());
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
                            window -> offerSaving(found, inquiry.batch(), window))
                    .with(SpreadPage.of(PolicyPresenter.runs(operation, fingerprint), "A policy, simulated"));
        };
    }

    private static void offerSaving(Found found, Batch batch, StudyWindow window) {
        Operation operation = found.operation();
        Path model = window.model().file();
        window.button("Save Policy…", () -> Dialogs.fileToWrite(
                        "Save Policy", Dialogs.beside(model, "." + EXTENSION), EXTENSION)
                .ifPresent(file -> window.write(() -> PolicyFile.write(file, found.policy()), file.toString())));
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
