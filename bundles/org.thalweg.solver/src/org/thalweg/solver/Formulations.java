package org.thalweg.solver;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.agriculture.Scheme;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.environment.Ecosystem;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.industry.Industry;
import org.thalweg.model.planning.Project;
import org.thalweg.model.rules.LinearRule;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.Lake;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.RiverNode;
import org.thalweg.model.water.Transfer;
import org.thalweg.model.water.User;
import org.thalweg.solver.agriculture.CropMarketFormulation;
import org.thalweg.solver.agriculture.FarmZoneFormulation;
import org.thalweg.solver.agriculture.RouteFormulation;
import org.thalweg.solver.agriculture.SchemeFormulation;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.energy.HydropowerFormulation;
import org.thalweg.solver.energy.LineFormulation;
import org.thalweg.solver.energy.PlantFormulation;
import org.thalweg.solver.energy.PowerMarketFormulation;
import org.thalweg.solver.environment.EcosystemFormulation;
import org.thalweg.solver.environment.MinimumFlowFormulation;
import org.thalweg.solver.industry.ConversionFormulation;
import org.thalweg.solver.industry.IndustryFormulation;
import org.thalweg.solver.planning.ProjectFormulation;
import org.thalweg.solver.rules.RuleFormulation;
import org.thalweg.solver.water.AquiferFormulation;
import org.thalweg.solver.water.LakeFormulation;
import org.thalweg.solver.water.ReservoirFormulation;
import org.thalweg.solver.water.RiverNodeFormulation;
import org.thalweg.solver.water.Supply;
import org.thalweg.solver.water.TransferFormulation;
import org.thalweg.solver.water.UserFormulation;
import org.thalweg.validation.Case;

/** The formulation of each kind of element. */
final class Formulations {
    /**
     * In order: those who draw water come before the river, whose release is net of their return flows, and a crop
     * market comes after all who trade in it.
     */
    private static final List<Consumer<Build>> STAGES = List.of(
            each(User.class, UserFormulation::add),
            each(FarmZone.class, FarmZoneFormulation::add),
            each(Scheme.class, SchemeFormulation::add),
            each(Transfer.class, TransferFormulation::add),
            each(Conversion.class, ConversionFormulation::add),
            each(Industry.class, IndustryFormulation::add),
            PlantFormulation::addSupplied,
            Supply::closeAll,
            each(RiverNode.class, RiverNodeFormulation::add),
            each(Reservoir.class, ReservoirFormulation::add),
            each(Lake.class, LakeFormulation::add),
            each(Aquifer.class, AquiferFormulation::add),
            each(MinimumFlow.class, MinimumFlowFormulation::add),
            each(Ecosystem.class, EcosystemFormulation::add),
            HydropowerFormulation::addAll,
            PlantFormulation::addOthers,
            each(Line.class, LineFormulation::add),
            each(PowerMarket.class, PowerMarketFormulation::add),
            each(Route.class, RouteFormulation::add),
            each(CropMarket.class, CropMarketFormulation::add),
            each(LinearRule.class, RuleFormulation::add),
            each(Project.class, ProjectFormulation::add));

    private Formulations() {}

    private static <T> Consumer<Build> each(Class<T> kind, BiConsumer<T, Build> formulation) {
        return build -> build.study().all(kind).forEach(element -> formulation.accept(element, build));
    }

    static Build of(Case study, boolean relaxed) {
        return fill(new Build(study, relaxed));
    }

    static Build fill(Build build) {
        STAGES.forEach(stage -> stage.accept(build));
        return build;
    }
}
