package org.thalweg.solver.environment;

import java.time.Month;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Sampler;
import org.thalweg.model.Origin;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.environment.TennantGrade;
import org.thalweg.model.water.RiverNode;
import org.thalweg.validation.Case;

/**
 * What a minimum flow asks for before dry years ease it: its given flow, or what its method makes of the natural flow.
 * A method takes its statistics from the model's whole horizon, whatever part of it is run.
 */
public final class RequiredFlow {
    private static final double USUAL_SHARE_OF_LOWEST = 0.1;

    private final Case study;
    private final Sampler whole;
    private final Map<Sampler, NaturalFlow> rivers = new HashMap<>();

    public RequiredFlow(Case study) {
        this.study = study;
        whole = study.sampler().whole();
    }

    /** In m³/s, by step. */
    public static double[] of(MinimumFlow requirement, Case study) {
        return new RequiredFlow(study).rates(requirement).clone();
    }

    /** In m³, by step. */
    public double[] volumes(MinimumFlow requirement) {
        double[] rates = rates(requirement);
        return byStep(t -> rates[t] * study.horizon().seconds(t));
    }

    private double[] rates(MinimumFlow requirement) {
        Sampler sampler = study.sampler();
        if (!requirement.isSetMethod()) {
            return sampler.means(requirement.getFlow());
        }
        FlowRecord record = new FlowRecord(natural(requirement, whole), whole.horizon());
        Optional<double[]> share = Optional.ofNullable(requirement.getShare()).map(sampler::means);
        return switch (requirement.getMethod()) {
            case LOWEST_MONTH -> {
                double lowest = record.lowestMonth();
                yield byStep(t -> lowest * share.map(given -> given[t]).orElse(USUAL_SHARE_OF_LOWEST));
            }
            case TENNANT -> {
                double mean = record.mean();
                Set<Month> wet = record.wetSeason();
                yield byStep(t -> mean
                        * share.map(given -> given[t])
                                .orElseGet(() -> tennantShare(requirement.getGrade(), wet.contains(month(t)))));
            }
            case VARIABILITY ->
                byStep(t -> record.percentile(
                                month(t), requirement.getPercentile().inSi())
                        .orElseThrow(() -> unrecorded(requirement, t)));
            case SHIFTED_CURVE -> {
                DurationCurve curve = new DurationCurve(record.flows());
                double[] natural = natural(requirement, sampler);
                yield byStep(t -> Math.min(natural[t], curve.shifted(natural[t], requirement.getShift())));
            }
        };
    }

    /** The shares of the mean flow in Tennant (1976). */
    private static double tennantShare(TennantGrade grade, boolean wet) {
        return switch (grade) {
            case POOR -> 0.1;
            case FAIR -> wet ? 0.3 : 0.1;
            case GOOD -> wet ? 0.4 : 0.2;
            case EXCELLENT -> wet ? 0.5 : 0.3;
            case OUTSTANDING -> wet ? 0.6 : 0.4;
            case OPTIMUM -> 0.6;
        };
    }

    private BadInput unrecorded(MinimumFlow requirement, int step) {
        return new BadInput(
                Code.HORIZON,
                Origin.of(requirement).place(),
                requirement.getName() + " has no natural flow of the calendar month of "
                        + study.horizon().period(step) + " in " + whole.horizon(),
                "lengthen the model's horizon");
    }

    private double[] natural(MinimumFlow requirement, Sampler sampler) {
        return requirement.getNatural() == null
                ? river(sampler).rates(requirement.getAt())
                : sampler.means(requirement.getNatural());
    }

    NaturalFlow naturalInRun() {
        return river(study.sampler());
    }

    private NaturalFlow river(Sampler sampler) {
        return rivers.computeIfAbsent(sampler, key -> new NaturalFlow(study.all(RiverNode.class), key));
    }

    private Month month(int step) {
        return study.horizon().startOf(step).getMonth();
    }

    private double[] byStep(IntToDoubleFunction value) {
        return IntStream.range(0, study.horizon().steps()).mapToDouble(value).toArray();
    }
}
