package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.thalweg.data.BadInput;
import org.thalweg.data.time.Horizon;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Element;
import org.thalweg.model.derived.Service;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Segments;
import org.thalweg.validation.Case;

/** One case on its way into a linear programme: everything that an element's formulation may touch. */
public final class Build {
    private final Case study;
    private final boolean relaxed;
    private final Map<Resolution, Clock> clocks = new EnumMap<>(Resolution.class);
    private final Programme programme;
    private final Segments segments;
    private final Inputs inputs;
    private final Ledger ledger;
    private final Reports reports;
    private final Map<List<Object>, Balance> balances = new HashMap<>();
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private final List<BadInput> undecidable = new ArrayList<>();

    /** In a {@code relaxed} build every requirement may be missed. */
    public Build(Case study, boolean relaxed) {
        this.study = study;
        this.relaxed = relaxed;
        programme = new Programme(study.basin().getMaxIterations());
        segments = new Segments(study);
        inputs = new Inputs(study);
        ledger = new Ledger(programme, study.horizon(), new Discount(study));
        for (Resolution resolution : Resolution.values()) {
            clocks.put(resolution, Clock.of(resolution, study));
        }
        reports = new Reports(this::clock);
    }

    /** With products and physical curves made linear about the point. */
    public Build(Case study, boolean relaxed, OperatingPoint point) {
        this(study, relaxed);
        programme.nonlinear().linearise(new Linearisation(this, point));
    }

    /** Of an optimum of this build, which is not linearised. */
    public OperatingPoint operatingPoint(Solved solved) {
        return programme.nonlinear().operatingPoint(solved, horizon());
    }

    /** Why the projects cannot be decided on. Formulations add to it, so that a search can name every reason at once. */
    public List<BadInput> undecidable() {
        return undecidable;
    }

    public Clock clock(Resolution resolution) {
        return Objects.requireNonNull(clocks.get(resolution));
    }

    public boolean isRelaxed() {
        return relaxed;
    }

    public Case study() {
        return study;
    }

    public Horizon horizon() {
        return study.horizon();
    }

    public int steps() {
        return horizon().steps();
    }

    public int years() {
        return horizon().years();
    }

    public Segments segments() {
        return segments;
    }

    public Inputs inputs() {
        return inputs;
    }

    public Ledger ledger() {
        return ledger;
    }

    public Reports reports() {
        return reports;
    }

    public Programme programme() {
        return programme;
    }

    public Nonlinear nonlinear() {
        return programme.nonlinear();
    }

    public Prospects prospects() {
        return programme.prospects();
    }

    public Service service(Asset asset) {
        return Service.of(asset, horizon());
    }

    public Family byStep(Element owner, String role, Commodity commodity) {
        return new Family(programme, owner, role, commodity, Resolution.STEP, clock(Resolution.STEP));
    }

    public Family bySlot(Element owner, String role, Commodity commodity) {
        return new Family(programme, owner, role, commodity, Resolution.SEGMENT, clock(Resolution.SEGMENT));
    }

    public Family byYear(Element owner, String role, Commodity commodity) {
        return new Family(programme, owner, role, commodity, Resolution.YEAR, clock(Resolution.YEAR));
    }

    /** A family with the one index 0. */
    public Family overHorizon(Element owner, String role, Commodity commodity) {
        return new Family(programme, owner, role, commodity, Resolution.YEAR, Clock.whole(study));
    }

    /** Water at a point of a river, or in an aquifer, by step. */
    public Balance water(Element place) {
        return balances.computeIfAbsent(
                List.of(place), key -> new Balance(byStep(place, "water", Commodity.WATER), steps(), false).nudged());
    }

    /** Energy in a market, by slot. */
    public Balance power(PowerMarket market) {
        return balances.computeIfAbsent(
                List.of(market),
                key -> new Balance(bySlot(market, "power", Commodity.ENERGY), segments.slots(), false));
    }

    /** A crop in a market, by year. */
    public Balance crop(CropMarket market, Crop crop) {
        return balances.computeIfAbsent(
                List.of(market, crop),
                key -> new Balance(byYear(market, crop.getName(), Commodity.CROP), years(), true).nudged());
    }

    public boolean isTraded(CropMarket market, Crop crop) {
        return balances.containsKey(List.of(market, crop));
    }

    /** Land in a zone, by year. */
    public Balance land(FarmZone zone) {
        return balances.computeIfAbsent(
                List.of(zone), key -> new Balance(byYear(zone, "land", Commodity.LAND), years(), true).nudged());
    }

    /** Takes a step's energy evenly through its load segments; a negative factor gives it. */
    public void drawPower(PowerMarket market, int step, Sum energy, double factor) {
        for (int slot = segments.slot(step, 0); slot < segments.slot(step + 1, 0); slot++) {
            power(market).take(slot, energy, factor * segments.share(slot));
        }
    }

    /** The one object of its class in this build, for what several elements of a sector have in common. */
    public <T> T shared(Class<T> kind, Function<Build, T> maker) {
        if (!shared.containsKey(kind)) {
            shared.put(kind, maker.apply(this));
        }
        return Objects.requireNonNull(kind.cast(shared.get(kind)));
    }

    public Results results(Solved solved) {
        return new Results(
                study,
                solved.program().objective(solved.optimum().values()),
                reports.series(solved),
                ledger.benefits(solved),
                reports.bottlenecks(solved),
                Slack.used(programme.slacks(), solved).stream()
                        .map(alike -> Slack.describe(alike, solved))
                        .toList());
    }
}
