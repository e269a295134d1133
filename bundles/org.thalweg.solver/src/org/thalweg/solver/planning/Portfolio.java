package org.thalweg.solver.planning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.Origin;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.derived.Enlargement;
import org.thalweg.model.derived.Openings;
import org.thalweg.model.derived.Service;
import org.thalweg.model.planning.Addition;
import org.thalweg.model.planning.Budget;
import org.thalweg.model.planning.Project;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Sum;

/** The choice among all projects: what each does to its elements, and the budgets, prerequisites and exclusions. */
public final class Portfolio {
    private final Build build;
    private final Map<Project, Candidate> candidates = new LinkedHashMap<>();

    /** It must come before the elements' formulations, whose limits depend on it. */
    public Portfolio(Build build) {
        this.build = build;
        build.study().all(Project.class).forEach(project -> candidates.put(project, new Candidate(project, build)));
        List<Candidate> open = open();
        for (Candidate candidate : open) {
            for (Asset asset : candidate.project().getBuilds()) {
                List<BadInput> faults = Obstacles.of(asset, candidate.project());
                build.undecidable().addAll(faults);
                if (faults.isEmpty()) {
                    build.prospects().builds(asset, candidate.standing(asset));
                }
            }
        }
        open.forEach(candidate -> candidate.project().getAdds().forEach(addition -> enlarge(candidate, addition)));
        build.study().all(FarmZone.class).forEach(this::giveLand);
        candidates.values().forEach(this::relate);
        build.study().all(Budget.class).forEach(this::limit);
    }

    public List<Candidate> open() {
        return candidates.values().stream().filter(Candidate::isOpen).toList();
    }

    /** Makes the search build these candidates, at whatever date. */
    public void require(Set<String> names) {
        open().stream()
                .filter(candidate -> names.contains(candidate.project().getName()))
                .forEach(candidate -> candidate.family().atLeast(0, candidate.chosen(), 1));
    }

    /** The columns that must be 0 or 1. */
    public List<Sum> whole() {
        return open().stream().flatMap(candidate -> candidate.whole().stream()).toList();
    }

    private void enlarge(Candidate candidate, Addition addition) {
        Asset asset = addition.getAsset();
        Sum[] size = candidate.standing(asset);
        double greatest = candidate.project().getMaxSize().inSi();
        if (build.prospects().isOpen(asset)) {
            // An addition counts only while the element itself stands.
            Family family = build.byStep(candidate.project(), asset.getName(), Commodity.DECISION);
            Map<List<Sum>, Sum> usable = new HashMap<>();
            Arrays.setAll(
                    size,
                    t -> usable.computeIfAbsent(
                            List.of(size[t], build.prospects().standing(asset, t)), both -> {
                                Sum column = family.column(t);
                                family.atMost(t, column.times(1).add(both.get(0), -1), 0);
                                family.atMost(t, column.times(1).add(both.get(1), -greatest), 0);
                                return column;
                            }));
        }
        build.prospects().adds(asset, size, greatest, build.inputs().means(Enlargement.amountOf(addition)));
    }

    /** Land is given to a balance, not stated as a limit, so the balance gets the difference from what is written. */
    private void giveLand(FarmZone zone) {
        if (zone.getLand() == null) {
            return;
        }
        double[] land = build.inputs().yearlyMeans(zone.getLand(), 0);
        Service service = build.service(zone);
        for (int y = 0; y < build.years(); y++) {
            if (service.throughout(y, build.horizon())) {
                int t = build.horizon().firstStepOf(y);
                Sum absent = Sum.constant(land[y]).add(build.prospects().standing(zone, t), -land[y]);
                build.land(zone).take(y, build.prospects().beyondAdded(absent, zone, t, 1), 1);
            }
        }
    }

    private void relate(Candidate candidate) {
        Family family = candidate.family();
        for (Project rival : candidate.project().getExcludes()) {
            family.atMost(0, candidate.chosen().times(1).add(of(rival).chosen(), 1), 1);
        }
        if (!candidate.isOpen()) {
            return;
        }
        for (Project needed : candidate.project().getRequires()) {
            for (Candidate.Option option : candidate.options()) {
                int step = (int) option.stage().step(build.horizon());
                // For a project that is built once the sum says the same, and leaves the search less to try.
                Sum size = candidate.project().isDivisible() ? option.size() : candidate.startedBy(step);
                family.atMost(step, size.times(1).add(of(needed).startedBy(step), -1), 0);
            }
        }
    }

    private Candidate of(Project project) {
        return Objects.requireNonNull(candidates.get(project));
    }

    /** What starts from the first budget on, and before the next one, is at most the money so far. */
    private void limit(Budget budget) {
        Horizon horizon = build.horizon();
        long now = Openings.step(budget, horizon);
        long first = now;
        long next = Long.MAX_VALUE;
        double money = 0;
        for (Budget other : build.study().all(Budget.class)) {
            long step = Openings.step(other, horizon);
            first = Math.min(first, step);
            next = step > now ? Math.min(next, step) : next;
            money += step <= now ? other.getAmount().inSi() : 0;
        }
        Sum spent = new Sum();
        double decided = 0;
        double dearest = 1;
        for (Candidate candidate : candidates.values()) {
            for (Candidate.Option option : candidate.options()) {
                long step = option.stage().step(horizon);
                double capital = step >= first && step < next
                        ? option.stage().capital(horizon, build.study().sampler())
                        : 0;
                spent.add(option.size(), capital);
                dearest = Math.max(dearest, capital);
                decided += candidate.isOpen()
                        ? 0
                        : capital * candidate.project().getSize().inSi();
            }
        }
        if (decided > money * (1 + 1e-9)) {
            String currency = build.study().currency();
            build.undecidable()
                    .add(new BadInput(
                            Code.CONTRADICTION,
                            Origin.of(budget).place(),
                            "the projects that have a start cost " + Numbers.money(decided, currency)
                                    + ", but the budgets up to " + budget.getName() + " hold "
                                    + Numbers.money(money, currency),
                            "raise the amount, or remove a start"));
        }
        build.byStep(budget, "amount", Commodity.DECISION)
                .atMost(0, spent.times(1 / dearest), Math.max(money, decided) / dearest);
    }
}
