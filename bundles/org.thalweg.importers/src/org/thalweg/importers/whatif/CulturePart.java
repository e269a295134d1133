package org.thalweg.importers.whatif;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.data.Code;
import org.thalweg.dsl.Names;
import org.thalweg.importers.draft.Stanza;
import org.thalweg.model.derived.GrowingSeason;

/** Crops, cultures, field types and farm types. */
final class CulturePart {
    static final String FILE = "agriculture.basin";
    static final String WRAPPED_SEASON =
            "A season that crosses New Year uses the January and the December of the same year: `waive WRAPPED_SEASON`.";

    private final Translation in;
    private final Data data;
    private final Set<String> crops = new LinkedHashSet<>();
    private final Set<String> sown = new LinkedHashSet<>();

    CulturePart(Translation in) {
        this.in = in;
        data = in.data();
        data.books().set("ncrop").ifPresent(table -> table.keys("").forEach(key -> crops.add(key.get(0))));
        List<String> cultures = data.members("culture_crop");
        cultures.forEach(culture -> crops.add(data.text("culture_crop", culture)));
        crops.forEach(crop -> in.add(FILE, "crop", crop));
        cultures.forEach(this::addCulture);
        if (hasFixedAreas()) {
            sown.addAll(cultures);
        } else {
            data.members("field_culture").forEach(field -> addField(field, cultures));
        }
        data.members("aIrrigation").forEach(this::addType);
    }

    Set<String> crops() {
        return crops;
    }

    /** WHAT-IF sows only what some field holds. */
    Set<String> sown() {
        return sown;
    }

    boolean hasFixedAreas() {
        return in.isNewLayout() && "fixed".equals(in.options().text("Crop choice"));
    }

    private void addCulture(String label) {
        Stanza culture =
                in.add(FILE, "culture", label).refer("crop", in.name("crop", data.text("culture_crop", label)));
        List<String> phases = data.members("akY", label);
        if (in.isNewLayout()) {
            culture.set("kc", in.monthly(1, "", "aKc", month -> new String[] {label, month}));
        } else {
            checkPaths(label, phases);
        }
        if (wraps(label, phases)) {
            in.notes().quirk(WRAPPED_SEASON);
        }
        for (String number : phases) {
            Stanza phase = culture.entry("phase", "P" + number)
                    .set("share", in.monthly(1, "", "yphase_month", month -> new String[] {label, number, month}))
                    .set("ky", in.amount(1, "", "akY", label, number));
            if (!in.isNewLayout()) {
                phase.set("kc", in.amount(1, "", "aKc", label, number));
            }
        }
    }

    private boolean wraps(String culture, List<String> phases) {
        double[][] shares = phases.stream()
                .map(phase -> IntStream.range(0, 12)
                        .mapToObj(month -> Timeline.MONTHS.get((in.timeline().yearStart() - 1 + month) % 12))
                        .mapToDouble(month -> data.number("yphase_month", culture, phase, month))
                        .toArray())
                .toArray(double[][]::new);
        return GrowingSeason.lateSowing(shares, true).isPresent();
    }

    private void checkPaths(String culture, List<String> phases) {
        List<List<Double>> paths = data.members("aYieldMat").stream()
                .map(path -> phases.stream()
                        .map(phase -> data.number("aYieldMat", path, phase))
                        .toList())
                .distinct()
                .toList();
        if (paths.stream()
                                .filter(path -> path.stream().allMatch(w -> w == 0 || w == 1))
                                .count()
                        != 1L << phases.size()
                || paths.stream().flatMap(List::stream).anyMatch(w -> w < 0 || w > 1)) {
            throw data.books()
                    .table("aYieldMat")
                    .corner()
                    .fault(
                            Code.UNSUPPORTED_OPTION,
                            "the paths are not every choice of watered and dry phases",
                            "list every row of 0 and 1");
        }
        in.notes()
                .quirk(
                        "The paths of `YieldMatrix` water a plot in full or not at all in each phase: `rationing: plots`.");
        if (phases.stream()
                        .mapToDouble(phase -> data.number("akY", culture, phase))
                        .sum()
                < 1) {
            in.notes()
                    .warn(
                            "The `akY` of `" + culture
                                    + "` add up to less than 1. WHAT-IF must then sell all that grows; here a surplus may be thrown away.");
        }
    }

    private void addField(String label, List<String> cultures) {
        Set<String> rotation = new LinkedHashSet<>();
        for (String slot : data.members("field_culture", label)) {
            if (!rotation.add(data.member(cultures, "field_culture", label, slot))) {
                throw data.cell("field_culture", label, slot)
                        .fault(
                                Code.UNSUPPORTED_OPTION,
                                "the field holds this culture twice",
                                "give the second season a culture of its own");
            }
        }
        sown.addAll(rotation);
        in.add(FILE, "field", label)
                .set(
                        "cultures",
                        rotation.stream()
                                .map(c -> Names.write(in.name("culture", c)))
                                .collect(Collectors.joining(", ", "[", "]")));
    }

    private void addType(String label) {
        Stanza type = in.add(FILE, "farmType", label);
        for (String culture : sown) {
            Stanza grows = type.entry("grows", in.name("culture", culture))
                    .set("yield", in.amount(1, "t/ha", "aCulYield", label, culture))
                    .setUnlessZero("cost", in.amount(1, "$/ha", "aCulCost", label, culture));
            if (data.number("aIrrigation", label) != 0) {
                grows.setUnlessZero("returnFlow", in.amount(100, "%", "aCulRturn", label, culture));
            }
        }
    }
}
