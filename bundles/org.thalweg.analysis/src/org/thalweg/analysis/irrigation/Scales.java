package org.thalweg.analysis.irrigation;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.analysis.calibration.FixedPrices;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Expression;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Element;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.planning.Project;
import org.thalweg.model.rules.LinearRule;
import org.thalweg.model.water.Aquifer;
import org.thalweg.model.water.Upstream;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.validation.Case;

/** The two scales of one model: the grid, which sees no irrigation, and the irrigators' basin, which sees only prices. */
final class Scales {
    private Scales() {}

    static Case grid(Irrigators irrigators) {
        Case grid = irrigators.study().copy();
        grid.model().getElements().removeAll(irrigators.users(grid));
        return grid;
    }

    /**
     * Without plants, lines and projects, and without the rivers that no water joins to the irrigators'.
     *
     * @param prices by market, from January to December, for each MWh
     * @throws BadInput if something else than a price ties the basin to what is left out
     */
    static Case basin(Irrigators irrigators, Function<String, double[]> prices) {
        Case basin = irrigators.study().copy();
        Set<Element> joined = new HashSet<>(irrigators.users(basin));
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Element element : basin.model().getElements()) {
                List<Element> waters = waters(element);
                if (!waters.isEmpty()
                        && (joined.contains(element) || waters.stream().anyMatch(joined::contains))) {
                    grew |= joined.add(element) | joined.addAll(waters);
                }
            }
        }
        List<Element> apart = basin.model().getElements().stream()
                .filter(element -> element instanceof Plant
                        || element instanceof Line
                        || element instanceof Project
                        || !waters(element).isEmpty() && !joined.contains(element))
                .toList();
        for (Element element : apart) {
            if (joined.contains(element)) {
                throw tied(element, "takes its cooling water from the irrigators' basin");
            }
        }
        Set<String> gone = apart.stream().map(Element::getName).collect(Collectors.toSet());
        basin.model().getElements().removeAll(apart);
        for (LinearRule rule : basin.all(LinearRule.class)) {
            List<Expression.Term> terms = rule.getSum().terms();
            if (terms.stream().allMatch(term -> gone.contains(term.element()))) {
                basin.model().getElements().remove(rule);
            } else if (terms.stream().anyMatch(term -> gone.contains(term.element()))) {
                throw tied(rule, "ties the irrigators' basin to plants, lines or other rivers");
            }
        }
        for (PowerMarket market : basin.all(PowerMarket.class)) {
            List<Double> monthly =
                    Arrays.stream(prices.apply(market.getName())).boxed().toList();
            FixedPrices.impose(market, new Series.Listed(Series.Form.MONTHLY, monthly, Unit.of("$/MWh")));
        }
        return basin;
    }

    /** The places whose water an element holds or moves. Rivers that only share an outlet or weather are not joined. */
    private static List<Element> waters(Element element) {
        if (element instanceof Project) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(element),
                        element.eClass().getEAllReferences().stream()
                                .filter(reference -> reference != WaterPackage.Literals.EXPOSED__WEATHER)
                                .map(element::eGet))
                .filter(place -> place instanceof Upstream || place instanceof Aquifer)
                .map(Element.class::cast)
                .toList();
    }

    private static BadInput tied(Element element, String how) {
        return new BadInput(
                Code.UNSTAGEABLE,
                Origin.of(element).place(),
                element.getName() + " " + how + ", so the basin cannot be operated on prices alone",
                "optimise the whole model with policy --method sddp");
    }
}
