package org.thalweg.cli;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.cooperation.Cooperation;
import org.thalweg.analysis.cooperation.Party;
import org.thalweg.analysis.cooperation.Weights;
import org.thalweg.analysis.pieces.Miss;
import org.thalweg.data.Numbers;
import org.thalweg.report.studies.CooperationPresenter;
import org.thalweg.solver.results.Sector;
import org.thalweg.validation.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sets the joint optimum beside regions that decide in turn, or beside a planner with weights. */
@Command(
        name = "cooperation",
        description = "Let the regions decide in turn from upstream, or weigh them, and show who gains.")
final class CooperationCommand extends PiecemealTask {
    @Option(
            names = "--region-weight",
            paramLabel = "REGION=WEIGHT",
            description = "In place of turns, optimise once with this weight on a region. May be repeated.")
    private Map<String, Double> regions = new LinkedHashMap<>();

    @Option(
            names = "--sector-weight",
            paramLabel = "SECTOR=WEIGHT",
            description = "The same for water, agriculture, energy, industry, projects or penalties.")
    private Map<Sector, Double> sectors = new LinkedHashMap<>();

    @Override
    List<String> prepare() {
        if (!Stream.concat(regions.values().stream(), sectors.values().stream()).allMatch(Weights::allows)) {
            throw usage("a weight must lie between " + Numbers.exact(Weights.LEAST) + " and "
                    + Numbers.exact(Weights.MOST));
        }
        return List.of();
    }

    @Override
    Found analyse(List<Case> cases, Batch batch) {
        Case study = cases.get(0);
        Cooperation cooperation = regions.isEmpty() && sectors.isEmpty()
                ? Cooperation.without(study, batch)
                : Cooperation.weighted(study, new Weights(regions, sectors), batch);
        if (cooperation.rule() instanceof Cooperation.InTurn turns) {
            json().add("order", texts(turns.order()));
            json().add("guests", texts(turns.guests()));
        }
        Cooperation.Allocation other = cooperation.other();
        json().add("joint", number(cooperation.joint().results().objective()));
        json().add("objective", number(other.results().objective()));
        json().add("charges", number(Miss.charges(other.misses())));
        json().add("gain", number(cooperation.gain(party -> true)));
        Map<String, List<Party>> byRegion = cooperation.parties().stream()
                .collect(Collectors.groupingBy(Party::region, LinkedHashMap::new, Collectors.toList()));
        json().add("regions", objects(byRegion.entrySet(), (region, json) -> {
            json.addProperty("name", region.getKey().isEmpty() ? null : region.getKey());
            describe(cooperation, region.getValue()::contains, json);
            json.add("sectors", objects(region.getValue(), (party, entry) -> {
                entry.addProperty("name", party.sector().toString());
                describe(cooperation, party::equals, entry);
            }));
        }));
        LinearisationJson.add(other.error(), json());
        json().add("misses", misses(other.misses(), study));
        return new Found(CooperationPresenter.of(cooperation), other.results(), cooperation.solvers());
    }

    private static void describe(Cooperation cooperation, Predicate<Party> among, JsonObject json) {
        json.add("joint", number(cooperation.joint().benefit(among)));
        json.add("benefit", number(cooperation.other().benefit(among)));
        json.add("gain", number(cooperation.gain(among)));
    }
}
