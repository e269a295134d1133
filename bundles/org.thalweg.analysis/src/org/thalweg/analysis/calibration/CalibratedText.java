package org.thalweg.analysis.calibration;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.thalweg.data.Numbers;
import org.thalweg.data.units.Curve;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.edit.Relocation;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.FarmZone;
import org.thalweg.validation.Study;

/** A calibration as model text. */
public final class CalibratedText {
    public static final String MODEL = "model.basin";
    public static final String DEMAND = "demand.basin";

    private CalibratedText() {}

    /** The costs go into each zone's own blocks, since zones of one type have different areas. */
    static Map<Path, String> costs(Study study, List<CropFit> crops, String currency) {
        Rewriter rewriter = new Rewriter(study.reading());
        for (CropFit crop : crops) {
            if (written(study, crop.zone()).getGrows().stream()
                    .noneMatch(block -> block.getName().equals(crop.culture()))) {
                rewriter.addEntry(List.of(crop.zone()), "grows", crop.culture());
            }
            List<String> path = List.of(crop.zone(), crop.culture());
            rewriter.set(path, "unobservedCost", Numbers.exact(crop.unobservedCost()) + " " + currency + "/ha");
            rewriter.set(path, "costRise", Numbers.exact(crop.costRise()) + " " + currency + "/ha");
        }
        return rewriter.changed();
    }

    private static FarmZone written(Study study, String zone) {
        return Parts.ofKind(study.reading().model().orElseThrow(), FarmZone.class).stream()
                .filter(one -> one.getName().equals(zone))
                .findFirst()
                .orElseThrow();
    }

    /** The calibrated model and the demand curves, by their names in the folder. */
    public static Map<String, String> files(Calibration calibration, Path folder) {
        List<ParsedFile> sources = calibration.calibrated().reading().files();
        Map<String, String> files = new LinkedHashMap<>(Relocation.of(sources, folder, MODEL, Set.of(DEMAND)));
        if (!calibration.demands().isEmpty()) {
            StringBuilder text =
                    new StringBuilder("// Include this file in a model, and disable the zones that it stands for.\n");
            for (WaterDemand demand : calibration.demands()) {
                Path home = Origin.of(written(calibration.calibrated(), demand.zone()))
                        .place()
                        .file();
                text.append('\n').append(Relocation.of(new ParsedFile(home, user(calibration, demand)), folder));
            }
            files.put(DEMAND, text.toString());
        }
        return files;
    }

    /** A user that takes water where the zone does, and values it as the zone does. */
    public static String user(Calibration calibration, WaterDemand demand) {
        Rewriter source = new Rewriter(calibration.calibrated().reading());
        Map<String, String> properties = new LinkedHashMap<>();
        for (EStructuralFeature property : LoneFarm.supplyProperties()) {
            source.written(List.of(demand.zone()), property.getName())
                    .ifPresent(value -> properties.put(property.getName(), value));
        }
        if (demand.returnShare() > 0) {
            properties.put("returnFlow", Numbers.significant(100 * demand.returnShare(), 4) + " %");
        }
        Curve curve = demand.curve();
        properties.put("demand", "monthly " + list(demand.monthly().values()) + " Mm3/month");
        properties.put(
                "valueCurve",
                "curve " + list(curve.arguments()) + " %\n    -> " + list(curve.values()) + " "
                        + calibration.check().study().currency() + "/m3");
        StringBuilder text =
                new StringBuilder("user " + Names.write(source.freeName(demand.zone() + " demand")) + " {\n");
        properties.forEach((name, value) -> text.append("  " + name + ": " + value + "\n"));
        return text.append("}\n").toString();
    }

    private static String list(List<Double> numbers) {
        return IntStream.range(0, numbers.size())
                .mapToObj(i -> (i == 0 ? "" : i % 12 == 0 ? ",\n      " : ", ") + Numbers.exact(numbers.get(i)))
                .collect(Collectors.joining("", "[", "]"));
    }
}
