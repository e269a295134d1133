package org.thalweg.solver.objectives;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Region;
import org.thalweg.model.derived.Counted;
import org.thalweg.model.objectives.Branch;
import org.thalweg.model.objectives.Objective;
import org.thalweg.model.objectives.ObjectivesFactory;
import org.thalweg.model.objectives.Yardstick;
import org.thalweg.validation.Case;

/** The objectives of a case: those that it declares, and standard ones that any model has without a word. */
public final class Goals {
    public static final String NET_BENEFIT = "netBenefit";

    private Goals() {}

    public static List<Goal> declared(Case study) {
        return study.all(Objective.class).stream()
                .map(objective -> new Goal(objective, study))
                .toList();
    }

    /** The declared ones; with too few of those to trade, the net benefit too, and with none, the other measures. */
    public static List<Goal> usual(Case study) {
        List<Goal> declared = declared(study);
        if (declared.size() > 1) {
            return declared;
        }
        return unique(Stream.of(
                declared.stream(),
                Stream.of(standard(NET_BENEFIT, Yardstick.BENEFIT, study)),
                declared.isEmpty() ? measures(study) : Stream.<Goal>empty()));
    }

    /** All that can be named. A declared one hides a standard one of its name. */
    public static List<Goal> all(Case study) {
        Stream<Goal> sectors = Arrays.stream(Branch.values()).map(sector -> {
            Goal goal = standard(sector.getLiteral(), Yardstick.BENEFIT, study);
            goal.objective().setSector(sector);
            return goal;
        });
        Stream<Goal> regions = study.all(Region.class).stream().map(region -> {
            Goal goal = standard(region.getName(), Yardstick.BENEFIT, study);
            goal.objective().setRegion(region);
            return goal;
        });
        return unique(Stream.of(
                declared(study).stream(),
                Stream.of(standard(NET_BENEFIT, Yardstick.BENEFIT, study)),
                measures(study),
                sectors,
                regions));
    }

    /** @throws BadInput if a name is that of no objective */
    public static List<Goal> named(Case study, List<String> names) {
        Map<String, Goal> known = new LinkedHashMap<>();
        all(study).forEach(goal -> known.put(goal.name(), goal));
        return names.stream()
                .distinct()
                .map(name -> Optional.ofNullable(known.get(name))
                        .orElseThrow(() -> new BadInput(
                                Code.UNKNOWN_ELEMENT,
                                "there is no objective " + name,
                                Spelling.remedy(
                                        name, known.keySet(), "choose among " + String.join(", ", known.keySet())))))
                .toList();
    }

    private static Stream<Goal> measures(Case study) {
        return Arrays.stream(Yardstick.values())
                .map(measure -> standard(measure.getLiteral(), measure, study))
                .filter(goal -> !Counted.by(goal.objective(), study.model()).isEmpty());
    }

    private static Goal standard(String name, Yardstick measure, Case study) {
        Objective objective = ObjectivesFactory.eINSTANCE.createObjective();
        objective.setName(name);
        objective.setMeasure(measure);
        Origin.attach(objective, Origin.of(study.basin()).place());
        return new Goal(objective, study);
    }

    private static List<Goal> unique(Stream<Stream<Goal>> groups) {
        Map<String, Goal> goals = new LinkedHashMap<>();
        groups.flatMap(group -> group).forEachOrdered(goal -> goals.putIfAbsent(goal.name(), goal));
        return List.copyOf(goals.values());
    }
}
