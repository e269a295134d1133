package org.thalweg.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thalweg.data.Code;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.water.PowerDraw;

/** Power can reach every demand, and every plant a demand. An island that supplies itself is no fault. */
final class GridIslands implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        if (findings.doubts().aboutLinksTo(EnergyPackage.Literals.POWER_MARKET)) {
            return;
        }
        List<PowerMarket> markets = Parts.ofKind(model, PowerMarket.class);
        Graph grid = new Graph();
        Link.lines(model).forEach(grid::link);
        Set<Element> sources = new HashSet<>();
        Set<Element> sinks = new HashSet<>();
        model.getElements().forEach(element -> classify(element, sources, sinks));
        markets.stream()
                .filter(market -> market.getPrice() != null || findings.doubts().about(market))
                .forEach(market -> {
                    sources.add(market);
                    sinks.add(market);
                });
        Set<Element> fed = grid.downstream(sources);
        Set<Element> drained = grid.upstream(sinks);
        List<Set<Element>> dark = groups(markets, grid, sinks::contains, market -> !fed.contains(market));
        List<Set<Element>> stranded = groups(markets, grid, sources::contains, market -> !drained.contains(market));
        if (dark.size() == 1 && stranded.size() == 1) {
            // One missing line explains both.
            String from = Phrases.names(stranded.get(0));
            String to = Phrases.names(dark.get(0));
            report(
                    Code.GRID_ISLAND,
                    stranded.get(0),
                    "no line carries the power made in " + from + " to the demand in " + to,
                    "add a line from the one to the other",
                    findings);
            return;
        }
        dark.forEach(group -> report(
                Code.NO_SUPPLY,
                group,
                "no power can reach the demand in " + Phrases.names(group),
                "add a plant, a line from a market that has one, or a price",
                findings));
        stranded.forEach(group -> report(
                Code.GRID_ISLAND,
                group,
                "the power made in " + Phrases.names(group) + " can reach no demand",
                "add a demand, a line to a market that has one, or a price",
                findings));
    }

    private static void classify(Element element, Set<Element> sources, Set<Element> sinks) {
        if (element instanceof PowerDraw pump) {
            Stream.of(pump.getPowerFrom(), pump.getFuelFrom())
                    .filter(Objects::nonNull)
                    .forEach(sinks::add);
        }
        if (element instanceof Generator plant && plant.getMarket() != null) {
            sources.add(plant.getMarket());
        } else if (element instanceof PowerMarket market && market.getDemand() != null) {
            sinks.add(market);
        } else if (element instanceof Conversion process && process.getMarket() != null) {
            if (process.getEnergyMade() != null) {
                sources.add(process.getMarket());
            }
            if (process.getEnergyUsed() != null) {
                sinks.add(process.getMarket());
            }
        }
    }

    /** The markets that suffer, in groups that are joined through markets that are cut off. */
    private static List<Set<Element>> groups(
            List<PowerMarket> markets, Graph grid, Predicate<Element> suffers, Predicate<Element> cutOff) {
        List<Set<Element>> groups = new ArrayList<>();
        Set<Element> done = new HashSet<>();
        for (PowerMarket market : markets) {
            if (suffers.test(market) && cutOff.test(market) && !done.contains(market)) {
                Set<Element> group = new LinkedHashSet<>(grid.around(market, cutOff));
                done.addAll(group);
                group.removeIf(suffers.negate());
                groups.add(group);
            }
        }
        return groups;
    }

    private static void report(Code code, Set<Element> group, String cause, String remedy, Findings findings) {
        findings.report(code, group.iterator().next(), cause, remedy);
    }
}
