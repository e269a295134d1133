package org.thalweg.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.thalweg.model.agriculture.CropDemand;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.derived.Energies;
import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.water.User;
import org.thalweg.solver.environment.RequiredFlow;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/**
 * One demand: what it wants and what it lacks in each step or, for a crop, each year.
 *
 * @param item a crop, {@link #OWN_POWER} or empty
 */
public record Need(String element, String item, String commodity, double[] wanted, double[] lacking) {
    /** A town's demand for power, beside that for water. */
    public static final String OWN_POWER = "powerDemand";

    /** Less than this share of a demand is the solver's rounding. */
    private static final double NOISE = 1e-6;

    public String name() {
        return item.isEmpty() ? element : element + "." + item;
    }

    public static List<Need> all(Results results) {
        return all(new Amounts(results));
    }

    static List<Need> all(Amounts amounts) {
        Case study = amounts.study();
        int steps = study.horizon().steps();
        List<Need> needs = new ArrayList<>();
        for (User user : study.all(User.class)) {
            needs.add(of(
                    user.getName(),
                    "",
                    "water",
                    steps,
                    amounts.byStep(user, user.isSetApplicationEfficiency() ? "used" : "delivery"),
                    amounts.byStep(user, "shortage")));
            if (user.getPowerDemand() != null) {
                needs.add(of(
                        user.getName(),
                        OWN_POWER,
                        "power",
                        steps,
                        amounts.byStep(user, "powerSupplied"),
                        amounts.byStep(user, "powerShortage")));
            }
        }
        for (PowerMarket market : study.all(PowerMarket.class)) {
            needs.add(of(
                    market.getName(),
                    "",
                    Energies.isElectric(market) ? "power" : "fuel",
                    steps,
                    amounts.byStep(market, "supplied"),
                    amounts.byStep(market, "unserved")));
        }
        for (CropMarket market : study.all(CropMarket.class)) {
            for (CropDemand crop : Amounts.needs(market)) {
                needs.add(of(
                        market.getName(),
                        crop.getName(),
                        "crop",
                        study.horizon().years(),
                        amounts.of(market, crop.getName(), "consumption"),
                        amounts.of(market, crop.getName(), "shortage")));
            }
        }
        study.all(MinimumFlow.class).forEach(requirement -> needs.add(of(requirement, amounts)));
        return needs;
    }

    private static Need of(
            String element,
            String item,
            String commodity,
            int periods,
            IntToDoubleFunction met,
            IntToDoubleFunction lack) {
        double[] wanted = new double[periods];
        double[] lacking = new double[periods];
        for (int i = 0; i < periods; i++) {
            wanted[i] = met.applyAsDouble(i) + lack.applyAsDouble(i);
            lacking[i] = lack.applyAsDouble(i) > NOISE * wanted[i] ? lack.applyAsDouble(i) : 0;
        }
        return new Need(element, item, commodity, wanted, lacking);
    }

    /** Against the flow as stated, although dry years may have eased it. */
    static Need of(MinimumFlow requirement, Amounts amounts) {
        double[] stated = new RequiredFlow(amounts.study()).volumes(requirement);
        Service service = Service.of(requirement, amounts.horizon());
        Arrays.setAll(stated, t -> service.in(t) ? stated[t] : 0);
        IntToDoubleFunction flow = amounts.byStep(requirement.getAt(), "outflow");
        IntToDoubleFunction met = t -> Math.min(stated[t], flow.applyAsDouble(t));
        return of(requirement.getName(), "", "minimum flow", stated.length, met, t -> stated[t] - met.applyAsDouble(t));
    }
}
