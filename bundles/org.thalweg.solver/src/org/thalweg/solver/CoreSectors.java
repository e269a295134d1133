package org.thalweg.solver;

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
import org.thalweg.solver.added.AddedKinds;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.SectorFormulation;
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

/** What every edition formulates: water, industry, the environment, rules and projects. */
final class CoreSectors implements SectorFormulation {
    @Override
    public void add(Turn turn, Build build) {
        Case study = build.study();
        switch (turn) {
            case PLUG_INS -> {
                AddedKinds.add(build);
            }
            case TOWNS -> {
                study.all(User.class).forEach(one -> UserFormulation.add(one, build));
            }
            case WORKS -> {
                study.all(Transfer.class).forEach(one -> TransferFormulation.add(one, build));
                study.all(Conversion.class).forEach(one -> ConversionFormulation.add(one, build));
                study.all(Industry.class).forEach(one -> IndustryFormulation.add(one, build));
            }
            case RIVER -> {
                Supply.closeAll(build);
                study.all(RiverNode.class).forEach(one -> RiverNodeFormulation.add(one, build));
                study.all(Reservoir.class).forEach(one -> ReservoirFormulation.add(one, build));
                study.all(Lake.class).forEach(one -> LakeFormulation.add(one, build));
                study.all(Aquifer.class).forEach(one -> AquiferFormulation.add(one, build));
                study.all(MinimumFlow.class).forEach(one -> MinimumFlowFormulation.add(one, build));
                study.all(Ecosystem.class).forEach(one -> EcosystemFormulation.add(one, build));
            }
            case RULES -> {
                study.all(LinearRule.class).forEach(one -> RuleFormulation.add(one, build));
                study.all(Project.class).forEach(one -> ProjectFormulation.add(one, build));
            }
            default -> {}
        }
    }
}
