package org.thalweg.validation;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.thalweg.data.Code;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Model;
import org.thalweg.model.environment.EnvironmentPackage.Literals;
import org.thalweg.model.environment.FlowMethod;
import org.thalweg.model.environment.MinimumFlow;

/** A minimum flow is given or derived, and has only the settings that its method reads. */
final class FlowMethods implements Rule {
    private static final List<Setting> SETTINGS = List.of(
            new Setting(Literals.MINIMUM_FLOW__NATURAL, List.of(FlowMethod.values())),
            new Setting(Literals.MINIMUM_FLOW__SHARE, List.of(FlowMethod.LOWEST_MONTH, FlowMethod.TENNANT)),
            new Setting(Literals.MINIMUM_FLOW__GRADE, List.of(FlowMethod.TENNANT)),
            new Setting(Literals.MINIMUM_FLOW__PERCENTILE, List.of(FlowMethod.VARIABILITY)),
            new Setting(Literals.MINIMUM_FLOW__SHIFT, List.of(FlowMethod.SHIFTED_CURVE)));

    private record Setting(EAttribute property, List<FlowMethod> methods) {}

    @Override
    public void checkModel(Model model, Findings findings) {
        for (MinimumFlow flow : Parts.ofKind(model, MinimumFlow.class)) {
            findings.require(flow, "", Literals.MINIMUM_FLOW__FLOW, Literals.MINIMUM_FLOW__METHOD);
            findings.forbidBoth(flow, Literals.MINIMUM_FLOW__FLOW, Literals.MINIMUM_FLOW__METHOD);
            if (flow.isSetMethod() && flow.getMethod() == FlowMethod.TENNANT) {
                findings.forbidBoth(flow, Literals.MINIMUM_FLOW__GRADE, Literals.MINIMUM_FLOW__SHARE);
            }
            if (flow.isSetMethod() != (flow.getFlow() != null)) {
                SETTINGS.forEach(setting -> check(flow, setting, findings));
            }
        }
    }

    private static void check(MinimumFlow flow, Setting setting, Findings findings) {
        if (flow.eIsSet(setting.property) && !(flow.isSetMethod() && setting.methods.contains(flow.getMethod()))) {
            findings.report(
                    Code.CONTRADICTION,
                    flow,
                    setting.property,
                    Parts.path(flow, setting.property) + " does not go with "
                            + (flow.isSetMethod() ? "the method " + flow.getMethod() : "a given flow"),
                    "remove it, or use the method "
                            + setting.methods.stream().map(FlowMethod::toString).collect(Collectors.joining(" or ")));
        }
    }
}
