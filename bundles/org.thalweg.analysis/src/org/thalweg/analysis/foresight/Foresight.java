package org.thalweg.analysis.foresight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.pieces.Decider;
import org.thalweg.analysis.pieces.Miss;
import org.thalweg.analysis.pieces.WholeOptimum;
import org.thalweg.analysis.policy.IrrigationRule;
import org.thalweg.analysis.policy.Policy;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Element;
import org.thalweg.model.environment.FlowMethod;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.rules.LinearRule;
import org.thalweg.model.rules.Span;
import org.thalweg.model.water.Store;
import org.thalweg.solver.OpenProgramme;
import org.thalweg.solver.core.LinearisationError;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/**
 * Operation on a rolling horizon, beside the optimum that knows the whole future. No results here have prices.
 *
 * @param operations one for each window, in the request's order
 * @param caveats what the operator knows, or is given, beyond the forecast
 * @param tolerance a smaller difference in net benefit comes only from how ties are broken
 */
public record Foresight(
        Request request,
        Results perfect,
        List<Operation> operations,
        List<String> caveats,
        Set<String> solvers,
        double tolerance) {
    /** @param windows in steps, the present one included */
    public record Request(List<Integer> windows, Forecast forecast, Ending ending, Optional<Policy> policy) {
        public Request(List<Integer> windows, Forecast forecast, Ending ending) {
            this(windows, forecast, ending, Optional.empty());
        }

        /** Each plan that ends before the horizon does takes the policy's value of what it leaves. */
        public Request(List<Integer> windows, Forecast forecast, Policy policy) {
            this(windows, forecast, Ending.FREE, Optional.of(policy));
        }

        public Request {
            windows = List.copyOf(windows);
            if (windows.isEmpty() || windows.stream().anyMatch(window -> window < 1)) {
                throw new IllegalArgumentException("A window needs at least one step: " + windows);
            }
        }
    }

    /**
     * @param results what really happens; their elements are copies, with the same names
     * @param error of the linearisation at these decisions, if the model is not linear
     */
    public record Operation(int window, Results results, List<Miss> misses, LinearisationError error) {
        /** The net benefit, less the charges for what is missed. */
        public double charged() {
            return results.objective() - Miss.charges(misses);
        }
    }

    /**
     * Runs the windows in parallel. The batch's listener hears of every step.
     *
     * @throws BadInput with every reason why the case, the forecast or the policy does not suit
     * @throws Halt if the model or a plan has no optimum
     */
    public static Foresight of(Case study, Request request, Batch batch) {
        int total = request.windows().size() * study.horizon().steps();
        batch.listener().accept(new Batch.Progress(0, total, List.of("with perfect foresight")));
        Decider decider = new Decider(batch);
        WholeOptimum best = WholeOptimum.of(study, whole -> refusals(whole, request), decider, batch);
        Results perfect = decider.results(best.whole(), best.optimum().values());
        OpenProgramme real = new OpenProgramme(new Outlook(perfect, request.forecast()).reality(), best.point());
        Diary diary = new Diary(real);
        Set<String> solvers = new ConcurrentSkipListSet<>();
        AtomicInteger done = new AtomicInteger();
        // Copying a model touches it, so each worker gets its outlook ready-made.
        List<Outlook> outlooks = request.windows().stream()
                .map(window -> new Outlook(perfect, request.forecast()))
                .toList();
        Batch quiet = new Batch(batch.solver(), batch.workers(), batch.control(), progress -> {}, batch.notices());
        List<Integer> jobs = IntStream.range(0, outlooks.size()).boxed().toList();
        List<double[]> decisions = quiet.map(jobs, String::valueOf, (job, own) -> {
            int window = request.windows().get(job);
            Decider planner = new Decider(own);
            double[] values = new Operator(
                            real, best.point(), perfect, diary, outlooks.get(job), request, window, planner)
                    .operate(step -> {
                        String plan = study.horizon().period(step) + " with a window of " + window;
                        synchronized (done) {
                            batch.listener().accept(new Batch.Progress(done.incrementAndGet(), total, List.of(plan)));
                        }
                    });
            solvers.addAll(planner.solvers());
            return values;
        });
        boolean kept = decisions.stream().allMatch(values -> real.missed(values).isEmpty());
        double[] duals = kept ? new double[0] : decider.optimum(real).duals();
        List<Operation> operations = jobs.stream()
                .map(job -> new Operation(
                        request.windows().get(job),
                        decider.results(real, decisions.get(job)),
                        Miss.of(real, decisions.get(job), duals),
                        decider.error(real, decisions.get(job))))
                .toList();
        solvers.addAll(decider.solvers());
        return new Foresight(
                request, perfect, operations, caveats(study, request, diary), Set.copyOf(solvers), best.tolerance());
    }

    private static List<BadInput> refusals(OpenProgramme whole, Request request) {
        Case study = whole.study();
        List<BadInput> faults = new ArrayList<>();
        if (request.forecast() instanceof Forecast.Given given) {
            faults.addAll(BadInput.thrownBy(() -> Outlook.check(study, given.source())));
        }
        for (LinearRule rule : study.all(LinearRule.class)) {
            if (rule.getOver() == Span.HORIZON) {
                faults.add(new BadInput(
                        Code.CONTRADICTION,
                        Origin.of(rule).place(),
                        rule.getName() + " holds over the whole horizon, which no plan of the operator sees",
                        "make it hold over each year, or disable it in a scenario"));
            }
        }
        request.policy().ifPresent(policy -> faults.addAll(BadInput.thrownBy(() -> policy.over(study))));
        faults.addAll(whole.nonlinear().notConvex("foresight", "run one year at a time with --start and --end"));
        return faults;
    }

    private static List<String> caveats(Case study, Request request, Diary diary) {
        List<String> caveats = new ArrayList<>();
        request.policy()
                .filter(policy -> policy.irrigation() instanceof IrrigationRule.Mandatory)
                .ifPresent(
                        policy -> caveats.add(
                                "The policy was made for " + policy.irrigationInWords()
                                        + ". It values what is left by that rule, while each plan shares water out as the model says."));
        if (diary.isYearly()
                && request.windows().stream()
                        .anyMatch(window -> window < study.horizon().steps())) {
            caveats.add(
                    "Each plan runs on from its window to the end of a planning year, on climatology, for the sake of"
                            + " what goes by the year: " + diary.yearly() + ".");
        }
        if (study.horizon().span() < 1.99 && (diary.isYearly() || request.forecast() instanceof Forecast.Climatology)) {
            caveats.add("The horizon is shorter than two years, so its climatology gives away what really comes.");
        }
        named(study.all(Store.class).stream().filter(store -> store.isEnabled() && study.isCyclic(store)))
                .ifPresent(names -> caveats.add(
                        "Cyclic stores start at the level that perfect foresight chooses, and must return to it: "
                                + names + "."));
        named(study.all(MinimumFlow.class).stream().filter(Outlook::picksDryYears))
                .ifPresent(names -> caveats.add(
                        "The operator knows in which dry years these minimum flows are eased: " + names + "."));
        named(study.all(MinimumFlow.class).stream()
                        .filter(flow -> flow.isSetMethod() && flow.getMethod() == FlowMethod.SHIFTED_CURVE))
                .ifPresent(names -> caveats.add(
                        "The operator knows these minimum flows ahead, although they follow the natural flow: " + names
                                + "."));
        return caveats;
    }

    private static Optional<String> named(Stream<? extends Element> elements) {
        return elements.map(Element::getName).reduce((one, other) -> one + ", " + other);
    }

    /** By how much perfect foresight overstates the net benefit. */
    public double overstated(Operation operation) {
        double gap = perfect.objective() - operation.charged();
        return Math.abs(gap) < 1e-11 * Math.abs(perfect.objective()) + tolerance ? 0 : gap;
    }
}
