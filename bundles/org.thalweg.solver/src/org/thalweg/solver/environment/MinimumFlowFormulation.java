package org.thalweg.solver.environment;

import java.util.Arrays;
import java.util.Set;
import org.thalweg.model.derived.Service;
import org.thalweg.model.environment.EnvironmentPackage;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Commodity;
import org.thalweg.solver.core.Limit;
import org.thalweg.solver.core.Reports;
import org.thalweg.solver.core.Requirement;
import org.thalweg.solver.core.Sum;
import org.thalweg.solver.water.River;

/** WHAT-IF Eq. 13: {@code outflow ≥ flow}, eased in the driest years that the reliability leaves over. */
public final class MinimumFlowFormulation {
    private MinimumFlowFormulation() {}

    public static void add(MinimumFlow requirement, Build build) {
        double[] required = required(requirement, build);
        Requirement least = Requirement.of(
                build.byStep(requirement, "flow", Commodity.WATER)
                        .limits(EnvironmentPackage.Literals.MINIMUM_FLOW__FLOW, "minimum flow"),
                EnvironmentPackage.Literals.MINIMUM_FLOW__PENALTY,
                "shortfall",
                build);
        Sum[] outflow = River.of(build).outflow(requirement.getAt());
        Limit[] limits = Limit.array(build.steps());
        for (int t = 0; t < build.steps(); t++) {
            limits[t] = least.atLeast(t, outflow[t], required[t]);
        }
        build.reports().add(requirement, "required", Reports.of(required));
        build.reports()
                .addLimit(
                        requirement,
                        "",
                        "marginalCost",
                        Reports.of(limits),
                        EnvironmentPackage.Literals.MINIMUM_FLOW__FLOW,
                        t -> required[t] / build.horizon().seconds(t));
    }

    private static double[] required(MinimumFlow requirement, Build build) {
        RequiredFlow flows = build.shared(RequiredFlow.class, shared -> new RequiredFlow(shared.study()));
        double[] required = flows.volumes(requirement);
        // 20 % of five years is one year, though not in floating point.
        int easedYears = (int) Math.floor((1 - requirement.getReliability().inSi()) * build.years() + 1e-9);
        if (easedYears > 0) {
            NaturalFlow natural = flows.naturalInRun();
            Set<Integer> dry = natural.driestYears(easedYears);
            for (int t = 0; t < required.length; t++) {
                if (dry.contains(build.horizon().yearOf(t))) {
                    double cap = requirement.getNaturalShare().inSi() * natural.at(requirement.getAt())[t];
                    required[t] = Math.min(required[t], Math.max(0, cap));
                }
            }
        }
        Service service = build.service(requirement);
        Arrays.setAll(required, t -> service.in(t) ? required[t] : 0);
        return required;
    }
}
