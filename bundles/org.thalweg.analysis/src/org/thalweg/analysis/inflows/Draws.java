package org.thalweg.analysis.inflows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Quantity;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.InflowModel;
import org.thalweg.model.basin.Part;
import org.thalweg.validation.Case;

/** Finds what is uncertain in a case. */
final class Draws {
    private final Case study;
    private final Sampler sampler;
    private final List<Part> parts;
    private final List<Draw> draws = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private List<Integer> years = List.of();

    /** The {@code horizon} begins with the case's, and may go on beyond it. */
    Draws(Case study, InflowModel inflows, Horizon horizon) {
        this.study = study;
        sampler = study.sampler().over(horizon);
        parts = Parts.all(study.model());
        List<Property> all = Property.in(study.model());
        if (inflows != InflowModel.WRITTEN) {
            fromRecord(all, inflows == InflowModel.AUTOREGRESSIVE);
        }
        List<Property> listed = all.stream()
                .filter(one -> Tracks.has(source(one), Series.Form.ONE_OF))
                .toList();
        listed.forEach(this::fromList);
        if (!listed.isEmpty()) {
            notes.add("Each step draws anew from the oneOf of " + names(listed)
                    + (listed.size() == 1
                            ? "."
                            : study.basin().isJointDraws()
                                    ? "; lists of one length take the same position."
                                    : ", each by itself; basin.jointDraws would tie them."));
        }
    }

    List<Draw> all() {
        return draws;
    }

    List<Integer> years() {
        return years;
    }

    List<String> notes() {
        return notes;
    }

    private Series source(Property property) {
        return Tracks.source(property.in(parts), study.sampler());
    }

    /** With growth and the like on top of the drawn values. */
    private double[] means(Property property, Series drawn) {
        return sampler.means(Tracks.from(drawn, property.in(parts), source(property)));
    }

    private void fromList(Property property) {
        Series.Listed list = (Series.Listed) source(property);
        draws.add(Draw.independent(
                property,
                study.basin().isJointDraws() ? "of " + list.values().size() : "." + property.name(),
                list.values().stream()
                        .map(value -> means(property, Series.of(new Quantity(value, list.unit()))))
                        .toArray(double[][]::new),
                list.values().stream()
                        .map(value -> property.name() + " draws " + new Quantity(value, list.unit()))
                        .toList()));
    }

    private void fromRecord(List<Property> all, boolean fitted) {
        List<Property> recorded =
                all.stream().filter(one -> !Tracks.repeats(source(one))).toList();
        List<Property> sites = recorded.stream().filter(Property::isHydrology).toList();
        if (sites.isEmpty()) {
            throw new BadInput(
                    Code.MISSING_PROPERTY,
                    Origin.of(study.basin()).place(BasinPackage.Literals.BASIN__INFLOW_MODEL),
                    "no inflow, runoff, gauge or recharge has a record to draw years from",
                    "give one as a file or as a list by step, or take the inflows as written");
        }
        InflowRecord record = InflowRecord.of(sites.stream().map(this::source).toList(), study);
        years = record.years();
        List<Property> negative = new ArrayList<>();
        for (int site = 0; site < sites.size(); site++) {
            if (fitted && record.hasNegative(site)) {
                negative.add(sites.get(site));
            }
            draws.add(
                    fitted && !record.hasNegative(site)
                            ? fitted(sites.get(site), record, site)
                            : sampled(sites.get(site), record, site));
        }
        notes.add((fitted ? "A periodic autoregression gives " : "The years of the record give ") + names(sites)
                + (fitted ? "; it is fitted to " : ": ") + record.describe() + ".");
        if (!negative.isEmpty()) {
            notes.add("These have negative values, so they are drawn from the record without memory: " + names(negative)
                    + ".");
        }
        List<Property> weather = recorded.stream().filter(Property::isWeather).toList();
        if (!weather.isEmpty()) {
            notes.add("Rain and evaporation are not drawn, and the operator knows them as written: " + names(weather)
                    + ".");
        }
    }

    private Draw sampled(Property property, InflowRecord record, int site) {
        return Draw.independent(
                property,
                Draw.RECORD,
                byYear(property, (year, t) -> record.at(site, year, season(t))),
                labels("the inflows are those of "));
    }

    private Draw fitted(Property property, InflowRecord record, int site) {
        Map<Integer, Autoregression> fits = new HashMap<>();
        IntFunction<Autoregression> fit =
                t -> fits.computeIfAbsent(season(t), season -> Autoregression.fit(record, site, season));
        // Nothing is known of the step before the first, so it counts as average.
        double[][] fresh = byYear(
                property,
                (year, t) -> fit.apply(t).errors()[year]
                        * (t == 0 ? fit.apply(t).mean() : fit.apply(t).constant()));
        double[] sizes = Tracks.sizes(source(property), sampler);
        double[][] carried = new double[fresh.length][sizes.length];
        for (int year = 0; year < carried.length; year++) {
            for (int t = 1; t < sizes.length; t++) {
                carried[year][t] = fit.apply(t).errors()[year] * fit.apply(t).slope() * sizes[t] / sizes[t - 1];
            }
        }
        return new Draw(
                property,
                Draw.RECORD,
                fresh,
                carried,
                true,
                labels("the inflows depart from their expected values as in "));
    }

    private List<String> labels(String words) {
        return years.stream().map(year -> words + year).toList();
    }

    private double[][] byYear(Property property, ToDoubleBiFunction<Integer, Integer> written) {
        Series source = source(property);
        double[] sizes = Tracks.sizes(source, sampler);
        return IntStream.range(0, years.size())
                .mapToObj(year -> IntStream.range(0, sizes.length)
                        .mapToDouble(t -> written.applyAsDouble(year, t) * sizes[t])
                        .toArray())
                .map(values -> means(property, Tracks.of(values, source)))
                .toArray(double[][]::new);
    }

    private int season(int step) {
        return InflowRecord.season(sampler.horizon(), step);
    }

    private static String names(List<Property> properties) {
        int shown = properties.size() > 6 ? 4 : properties.size();
        return properties.stream().limit(shown).map(Property::name).collect(Collectors.joining(", "))
                + (shown < properties.size() ? " and " + (properties.size() - shown) + " more" : "");
    }
}
