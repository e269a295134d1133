package org.thalweg.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.Code;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.AgriculturePackage;
import org.thalweg.model.agriculture.Crop;
import org.thalweg.model.agriculture.CropDemand;
import org.thalweg.model.agriculture.CropMarket;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.derived.Planting;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.Generator;
import org.thalweg.model.energy.Line;
import org.thalweg.model.energy.Plant;
import org.thalweg.model.energy.PowerMarket;
import org.thalweg.model.environment.EnvironmentPackage;
import org.thalweg.model.industry.Conversion;
import org.thalweg.model.industry.IndustryPackage;
import org.thalweg.model.water.PowerDraw;
import org.thalweg.model.water.User;
import org.thalweg.model.water.WaterPackage;
import org.thalweg.model.water.WaterSupply;

/** WEEF w.1: a sector that is switched off loses its assets, and the markets that they supplied need a fixed price. */
final class Sectors {
    private static final Map<EPackage, EAttribute> SWITCHES = Map.of(
            WaterPackage.eINSTANCE, BasinPackage.Literals.BASIN__TOWNS,
            EnergyPackage.eINSTANCE, BasinPackage.Literals.BASIN__ENERGY,
            AgriculturePackage.eINSTANCE, BasinPackage.Literals.BASIN__AGRICULTURE,
            IndustryPackage.eINSTANCE, BasinPackage.Literals.BASIN__INDUSTRY,
            EnvironmentPackage.eINSTANCE, BasinPackage.Literals.BASIN__ENVIRONMENT);

    /** Power or fuel in a market or, with a crop, that crop. */
    private record Good(Element market, @Nullable Crop crop) {}

    private final Map<Good, EAttribute> lost = new LinkedHashMap<>();

    private Sectors() {}

    /** Disables the assets, and remembers what they supplied. */
    static Sectors switchOff(Model model) {
        Sectors sectors = new Sectors();
        Basin basin = model.getBasin();
        for (Asset asset : Parts.ofKind(model, Asset.class)) {
            EAttribute sector = sectorOf(asset);
            if (basin != null && sector != null && !(Boolean) basin.eGet(sector) && asset.isEnabled()) {
                asset.setEnabled(false);
                supplied(asset, model).forEach(good -> sectors.lost.putIfAbsent(good, sector));
            }
        }
        return sectors;
    }

    /** The switches whose sector has an asset. */
    static Set<EAttribute> present(Model model) {
        return Parts.ofKind(model, Asset.class).stream()
                .flatMap(asset -> Stream.ofNullable(sectorOf(asset)))
                .collect(Collectors.toSet());
    }

    /** Dams and canals are the core, which stays. Whatever else takes water and is no town is a farm. */
    private static @Nullable EAttribute sectorOf(Asset asset) {
        EPackage declared = asset instanceof Generator
                ? EnergyPackage.eINSTANCE
                : asset.eClass().getEPackage();
        if (declared == WaterPackage.eINSTANCE && !(asset instanceof User)) {
            return null;
        }
        return SWITCHES.containsKey(declared) || !(asset instanceof WaterSupply)
                ? SWITCHES.get(declared)
                : BasinPackage.Literals.BASIN__AGRICULTURE;
    }

    private static Stream<Good> supplied(Asset asset, Model model) {
        Stream<Good> goods = Stream.empty();
        if (asset instanceof Generator plant) {
            goods = Stream.of(new Good(plant.getMarket(), null));
        } else if (asset instanceof Line line) {
            goods = Stream.of(new Good(line.getFrom(), null), new Good(line.getTo(), null));
        } else if (asset instanceof FarmZone zone) {
            goods = Planting.in(zone).stream()
                    .map(planting ->
                            new Good(zone.getMarket(), planting.culture().getCrop()));
        } else if (asset instanceof Route route) {
            goods = Parts.ofKind(model, Crop.class).stream()
                    .flatMap(crop -> Stream.of(new Good(route.getFrom(), crop), new Good(route.getTo(), crop)));
        } else if (asset instanceof Conversion process) {
            goods = Stream.concat(
                    Stream.ofNullable(process.getEnergyMade()).map(any -> new Good(process.getMarket(), null)),
                    Stream.ofNullable(process.getCropMade())
                            .map(any -> new Good(process.getCropMarket(), process.getCropOut())));
        }
        return goods;
    }

    /** The model must be without what is switched off. */
    void requirePrices(Model model, Findings findings) {
        if (lost.isEmpty()) {
            return;
        }
        Set<Good> wanted = model.getElements().stream().flatMap(Sectors::wanted).collect(Collectors.toSet());
        lost.forEach((good, sector) -> {
            if (good.market != null && wanted.contains(good) && !hasPrice(good)) {
                String name = good.market.getName();
                String path = good.crop == null ? name : name + "." + good.crop.getName();
                String block = good.crop != null && trade(good).isEmpty()
                        ? "add trades " + good.crop.getName() + " there, and "
                        : "";
                findings.report(
                        Code.MISSING_PROPERTY,
                        good.market,
                        "with " + sector.getName() + " switched off, "
                                + (good.crop == null ? "what is drawn from " : good.crop.getName() + " in ") + name
                                + " needs a fixed price",
                        block + "set " + path + ".price in the scenario");
            }
        });
    }

    private static Stream<Good> wanted(Element element) {
        List<Good> goods = new ArrayList<>();
        if (element instanceof PowerMarket market && market.getDemand() != null) {
            goods.add(new Good(market, null));
        } else if (element instanceof CropMarket market) {
            market.getTrades().stream()
                    .filter(trade -> trade.getDemand() != null || trade.getMinimum() != null)
                    .forEach(trade -> goods.add(new Good(market, trade.getCrop())));
        } else if (element instanceof Conversion process) {
            goods.add(new Good(process.getCropMarket(), process.getCropIn()));
            if (process.getEnergyUsed() != null) {
                goods.add(new Good(process.getMarket(), null));
            }
        } else if (element instanceof PowerDraw draw) {
            goods.add(new Good(draw.getPowerFrom(), null));
            goods.add(new Good(draw.getFuelFrom(), null));
            if (draw instanceof Plant plant) {
                goods.add(new Good(plant.getCropMarket(), plant.getCrop()));
            }
        }
        return goods.stream();
    }

    private static boolean hasPrice(Good good) {
        if (good.market instanceof PowerMarket market) {
            return Findings.isGiven(market, EnergyPackage.Literals.POWER_MARKET__PRICE);
        }
        return good.crop == null
                || trade(good)
                        .filter(trade -> Findings.isGiven(trade, AgriculturePackage.Literals.CROP_DEMAND__PRICE)
                                || Findings.isGiven(trade, AgriculturePackage.Literals.CROP_DEMAND__SUPPLY_COST))
                        .isPresent();
    }

    private static Optional<CropDemand> trade(Good good) {
        return ((CropMarket) good.market)
                .getTrades().stream()
                        .filter(trade -> trade.getCrop() == good.crop)
                        .findFirst();
    }
}
