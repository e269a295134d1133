package org.thalweg.solver.water;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.time.Series;
import org.thalweg.model.derived.Plumbing;
import org.thalweg.model.water.Extension;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.model.water.WaterSupply;
import org.thalweg.model.water.Works;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Family;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.NewCapacity;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.results.Account;

/** WEEF f.35 to f.37, f.41 and f.42: the capacities of a site's intake, wells and reuse, and what is added to them. */
record Waterworks(WaterSupply site, Account costs, Build build) {
    static void add(WaterSupply site, Flows flows, Account costs, Build build) {
        Waterworks works = new Waterworks(site, costs, build);
        works.limit(Works.INTAKE, "intake", flows.surface);
        works.limit(Works.WELLS, "well", flows.pumping);
        works.limit(Works.REUSE, "reuse", flows.reused);
    }

    private void limit(Works works, String noun, Sum[] flow) {
        EAttribute property = Plumbing.capacity(works);
        if (!(site.eGet(property) instanceof Series written)) {
            return;
        }
        List<Sum[]> additions = site.getExpand().stream()
                .filter(extension -> extension.getOf() == works)
                .map(this::extend)
                .toList();
        double[] capacity = build.inputs().means(written);
        Family size = build.byStep(site, property.getName(), Commodity.WATER).limits(property, noun + " capacity");
        Limit[] full = Limit.array(build.steps());
        for (int t = 0; t < build.steps(); t++) {
            if (flow[t].size() > 0) {
                double seconds = build.horizon().seconds(t);
                Sum rest = flow[t].times(1);
                for (Sum[] added : additions) {
                    rest.add(added[build.horizon().yearOf(t)], -seconds);
                }
                full[t] = size.atMost(t, rest, capacity[t] * seconds);
            }
        }
        build.reports().addLimit(site, "", noun + "Value", Reports.of(full), property, t -> capacity[t]);
    }

    private Sum[] extend(Extension extension) {
        double size = extension.getSize().inSi();
        double[] perUnit = Arrays.stream(build.inputs().means(extension.getCapitalCost()))
                .map(capital -> capital / size)
                .toArray();
        Sum[] standing = NewCapacity.add(
                        build.byYear(site, extension.getName() + ".added", Commodity.FLOW)
                                .limits(
                                        extension,
                                        WaterPackage.Literals.EXTENSION__MAX_SIZE,
                                        "greatest " + extension.getName()),
                        extension.getMaxSize(),
                        new NewCapacity.Cost(
                                perUnit,
                                extension.getLifetime(),
                                extension.getCostExponent().inSi(),
                                size,
                                costs),
                        build)
                .standing();
        build.reports().add(site, extension.getName(), "added", Reports.of(standing));
        return standing;
    }
}
