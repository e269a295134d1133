package org.thalweg.analysis.foresight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Horizon;
import org.thalweg.data.time.Sampler;
import org.thalweg.data.time.Series;
import org.thalweg.data.time.SeriesFiles;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinFactory;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.derived.Hydrology;
import org.thalweg.model.derived.Service;
import org.thalweg.model.environment.EnvironmentPackage;
import org.thalweg.model.environment.MinimumFlow;
import org.thalweg.model.water.Lake;
import org.thalweg.model.water.Reservoir;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.validation.Case;

/**
 * A model as an operator believes it to be, over a stretch of the horizon. It works on a copy of its own, which the next
 * call changes.
 */
final class Outlook {
    private final Case real;
    private final Model model = BasinFactory.eINSTANCE.createModel();
    private final List<Track> tracks = new ArrayList<>();
    private final Map<Store, Quantity> finals = new HashMap<>();

    /** A property over the whole horizon, in its own unit: as it is, as it is forecast, and as it usually is. */
    private record Track(Part part, EAttribute property, Unit unit, double[] real, double[] forecast, double[] usual) {}

    /** What only a solve of the whole horizon can settle is taken from the {@code perfect} one. */
    Outlook(Results perfect, Forecast forecast) {
        real = perfect.study();
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        model.setBasin((Basin) copier.copy(real.basin()));
        model.getElements().addAll(copier.copyAll(real.model().getElements()));
        copier.copyReferences();
        copier.forEach((original, copy) -> Origin.of(original).copyTo(copy));
        for (Part part : Parts.all(model)) {
            for (EAttribute property : part.eClass().getEAllAttributes()) {
                if (part.eGet(property) instanceof Series series) {
                    track(part, property, series, forecast);
                }
            }
        }
        for (Store store : real.all(Store.class)) {
            pinEnds(store, (Store) Objects.requireNonNull(copier.get(store)), perfect);
        }
        for (MinimumFlow flow : real.all(MinimumFlow.class)) {
            if (picksDryYears(flow) || flow.isSetMethod()) {
                pinRequired((MinimumFlow) Objects.requireNonNull(copier.get(flow)), perfect.get(flow, "required"));
            }
        }
    }

    static boolean picksDryYears(MinimumFlow flow) {
        return flow.getReliability().inSi() > 0 && flow.getReliability().inSi() < 1;
    }

    /** @throws BadInput if the forecast has a series for what the model has none for, or the reverse */
    static void check(Case real, Case source) {
        if (!real.horizon().rules().equals(source.horizon().rules())
                || !real.horizon().toString().equals(source.horizon().toString())) {
            throw new BadInput(
                    Code.HORIZON,
                    Origin.of(source.basin()).place(),
                    "the forecast " + source.scenario() + " has other steps than the run",
                    "let it change only inflow, runoff, recharge, rainfall and evaporation");
        }
        List<BadInput> faults = new ArrayList<>();
        for (Element element : real.model().getElements()) {
            for (EAttribute property : Hydrology.ALL) {
                boolean given = value(element, property).isPresent();
                if (given != counterpart(element, property, source).isPresent()) {
                    faults.add(new BadInput(
                            Code.MISSING_PROPERTY,
                            Origin.of(element).place(property),
                            Parts.path(element, property) + " is given " + (given ? "in the run but not in" : "only in")
                                    + " the forecast " + source.scenario(),
                            "give it in both; a forecast can extend the scenario that is run"));
                }
            }
        }
        BadInput.throwAll(faults);
    }

    private static Optional<Series> value(Part part, EAttribute property) {
        return Optional.ofNullable(
                property.getEContainingClass().isInstance(part) ? (Series) part.eGet(property) : null);
    }

    private static Optional<Series> counterpart(Part part, EAttribute property, Case source) {
        return source.model().getElements().stream()
                .filter(other -> other.getName().equals(part.getName()))
                .findFirst()
                .flatMap(other -> value(other, property));
    }

    private void track(Part part, EAttribute property, Series series, Forecast forecast) {
        boolean periodic = series instanceof Series.Listed list
                && (list.form() == Series.Form.CONSTANT || list.form() == Series.Form.MONTHLY);
        boolean uncertain = Hydrology.ALL.contains(property);
        if (periodic && !uncertain) {
            return;
        }
        double[] values = inUnit(series, series.unit(), real.sampler());
        double[] usual = uncertain && !periodic ? Seasons.means(values, real.horizon()) : values;
        double[] expected = forecast instanceof Forecast.Climatology ? usual : values;
        if (uncertain && forecast instanceof Forecast.Given given) {
            Series other = counterpart(part, property, given.source()).orElseThrow();
            expected = inUnit(other, series.unit(), given.source().sampler());
        }
        tracks.add(new Track(part, property, series.unit(), values, expected, usual));
    }

    /** The size of a unit such as Mm3/month differs from step to step. */
    private static double[] inUnit(Series series, Unit unit, Sampler sampler) {
        double[] sizes = sampler.means(Series.of(new Quantity(1, unit)));
        double[] values = sampler.means(series).clone();
        Arrays.setAll(values, t -> values[t] / sizes[t]);
        return values;
    }

    /** An operator cannot choose the past, so a cyclic store starts at a given level and must return to it. */
    private void pinEnds(Store store, Store copy, Results perfect) {
        Horizon horizon = real.horizon();
        Quantity none = new Quantity(0, Unit.of("Mm3"));
        Quantity least;
        if (real.isCyclic(store)
                && (!(store instanceof Asset late) || Service.of(late, horizon).in(0))) {
            int last = horizon.steps() - 1;
            double level = perfect.get(store, "storage").inSi(last)
                    + perfect.find(store, "", "finalShortfall")
                            .map(lack -> lack.inSi(last))
                            .orElse(0.0);
            least = new Quantity(level / none.unit().inSi(), none.unit());
            copy.setInitial(least);
            copy.setCyclic(false);
            if (copy instanceof Reservoir dam && dam.getMaxStoragePenalty() == null) {
                capEnd(dam, least);
            }
        } else {
            boolean serves = !(store instanceof Asset asset)
                    || Service.of(asset, horizon).in(0);
            Quantity implied = serves && !(store instanceof Lake) ? store.getInitial() : none;
            least = Objects.requireNonNullElse(store.getFinal(), Objects.requireNonNullElse(implied, none));
            copy.setInitial(Objects.requireNonNullElse(store.getInitial(), none));
        }
        finals.put(copy, least);
    }

    /** Or a dam could spare itself a costly release by ending fuller than it began. */
    private void capEnd(Reservoir dam, Quantity level) {
        double[] most = new double[real.horizon().steps()];
        Arrays.fill(most, Double.POSITIVE_INFINITY);
        if (dam.getMaxStorage() != null) {
            most = inUnit(dam.getMaxStorage(), level.unit(), real.sampler());
        }
        most[most.length - 1] = Math.min(most[most.length - 1], level.value());
        pin(dam, WaterPackage.Literals.RESERVOIR__MAX_STORAGE, level.unit(), most);
    }

    private void pin(Part part, EAttribute property, Unit unit, double[] values) {
        tracks.removeIf(track -> track.part() == part && track.property() == property);
        tracks.add(new Track(part, property, unit, values, values, values));
    }

    /** The driest years and the statistics of a method are facts of the whole horizon, which a stretch cannot tell. */
    private void pinRequired(MinimumFlow copy, ResultSeries required) {
        pin(
                copy,
                EnvironmentPackage.Literals.MINIMUM_FLOW__FLOW,
                required.info().unit(),
                required.values());
        copy.unsetMethod();
        copy.setReliability(new Quantity(1, Unit.ONE));
    }

    /** The whole horizon as it really is. */
    Case reality() {
        int steps = real.horizon().steps();
        return seen(0, steps, steps, steps, Ending.FINAL);
    }

    /** The steps {@code from} one {@code to} another: real before {@code known}, forecast before {@code foreseen}. */
    Case seen(int from, int known, int foreseen, int to, Ending ending) {
        for (Track track : tracks) {
            List<Double> values = IntStream.range(from, to)
                    .mapToObj(t -> (t < known ? track.real() : t < foreseen ? track.forecast() : track.usual())[t])
                    .toList();
            track.part().eSet(track.property(), new Series.Listed(Series.Form.BY_STEP, values, track.unit()));
        }
        Horizon whole = real.horizon();
        boolean free = ending == Ending.FREE && to < whole.steps();
        finals.forEach((store, least) -> store.setFinal(free ? least.times(0) : least));
        Horizon stretch = whole.window(whole.period(from), whole.period(to - 1));
        return new Case(
                model, real.scenario(), stretch, new Sampler(stretch, stretch, new SeriesFiles()), real.currency());
    }
}
