package org.thalweg.importers.whatif;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.Names;
import org.thalweg.extension.registry.Imported;
import org.thalweg.importers.draft.Delta;
import org.thalweg.importers.draft.Draft;
import org.thalweg.importers.draft.Namer;

/**
 * Writes the default scenario as the model, each variant as its difference from that, and each scenario as the variants
 * that it extends. Whatever those leave to be desired is added line by line, so every scenario is exact.
 */
public final class WhatIfImporter {
    private static final String DEFAULT_SCENARIO = "WHATIF_main";
    private static final String SCENARIOS = "scenarios.basin";

    private final Workbooks books;
    private final Translation.Shared shared = new Translation.Shared(new Namer(), new Notes(), new DataFiles());
    private final Map<String, Data> scenarios = new LinkedHashMap<>();
    private final Map<Data, Draft> drafts = new HashMap<>();
    private final Consumer<String> progress;

    private WhatIfImporter(Path source, Consumer<String> progress) {
        this.progress = progress;
        progress.accept("reading the workbooks");
        books = new Workbooks(source);
        Table table = books.set("nscenario")
                .filter(found -> !found.keys("").isEmpty())
                .orElseThrow(() ->
                        new BadInput(Code.WORKBOOK, "no listed table names a scenario", "restore the sheet Scenarios"));
        for (List<String> key : table.keys("")) {
            Map<String, String> selectors = new LinkedHashMap<>();
            for (String selector : table.headings()) {
                if (!variantsOf(selector).isEmpty()) {
                    table.cell("", selector, key).ifPresent(cell -> selectors.put(selector, cell.text()));
                }
            }
            scenarios.put(key.get(0), new Data(books, selectors));
        }
    }

    /** Reads the workbooks in a folder, or those beside a main workbook. */
    public static Imported read(Path source, Consumer<String> progress) {
        return new WhatIfImporter(source, progress).translate(source);
    }

    private Set<String> variantsOf(String selector) {
        Set<String> variants = new LinkedHashSet<>();
        if (books.isNewLayout() && "sOptions".equals(selector)) {
            variants.addAll(books.table("Options").headings());
            variants.remove("Description");
        }
        books.tables().stream()
                .filter(table -> table.listing().selector().equals(selector))
                .forEach(table -> variants.addAll(table.variants()));
        return variants;
    }

    private Draft draft(Data data) {
        return drafts.computeIfAbsent(data, d -> ScenarioDraft.of(d, shared));
    }

    private Imported translate(Path source) {
        String main = scenarios.containsKey(DEFAULT_SCENARIO)
                ? DEFAULT_SCENARIO
                : scenarios.keySet().iterator().next();
        Data base = Objects.requireNonNull(scenarios.get(main));
        Draft model = draft(base).copy();
        Map<String, Draft> variants = new LinkedHashMap<>();
        base.selectors().forEach((selector, chosen) -> variantsOf(selector).stream()
                .filter(variant -> !variant.equals(chosen))
                .forEach(variant -> attempt(
                                base.with(selector, variant),
                                "The variant `" + variant + "` of `" + selector + "`",
                                source,
                                shared.notes()::omit)
                        .ifPresent(draft -> variants.put(variantName(selector, variant), draft))));
        Map<String, Draft> goals = new LinkedHashMap<>();
        scenarios.forEach((name, data) -> {
            progress.accept("translating scenario " + name);
            attempt(data, "The scenario `" + name + "`", source, shared.notes()::warn)
                    .ifPresent(draft -> goals.put(name, draft));
        });
        Stream.concat(variants.values().stream(), goals.values().stream()).forEach(model::widenFor);
        String scenarioText = scenarioText(model, variants, goals);
        // One waiver covers all scenarios, so it is no part of their differences.
        if (shared.notes().hasQuirk(CulturePart.WRAPPED_SEASON)) {
            model.find("basin")
                    .orElseThrow()
                    .entry("waive", Code.WRAPPED_SEASON.name())
                    .set("reason", Names.quote("WHAT-IF wraps a season round within its year"));
        }
        return assemble(main, model, scenarioText, List.copyOf(goals.keySet()));
    }

    /** One scenario that cannot be carried over should not cost the others. */
    private Optional<Draft> attempt(Data data, String what, Path source, Consumer<String> report) {
        try {
            return Optional.of(draft(data));
        } catch (BadInput fault) {
            Problem problem = fault.at(Place.startOf(source));
            report.accept(
                    what + " is left out: " + problem.place().file().getFileName() + ", " + problem.message() + ".");
            return Optional.empty();
        }
    }

    private String variantName(String selector, String variant) {
        String name = selector.replaceFirst("^s(?=[A-Z])", "") + "_" + variant;
        return scenarios.containsKey(name) ? name + " variant" : name;
    }

    private String scenarioText(Draft model, Map<String, Draft> variants, Map<String, Draft> goals) {
        Map<String, List<Delta>> changes = new LinkedHashMap<>();
        variants.forEach((name, draft) -> changes.put(name, model.changesTo(draft)));
        StringBuilder text = new StringBuilder("\n// WHAT-IF's scenarios, each made of the variants below.\n");
        goals.forEach((name, goal) -> {
            List<String> parents = Objects.requireNonNull(scenarios.get(name)).selectors().entrySet().stream()
                    .map(choice -> variantName(choice.getKey(), choice.getValue()))
                    .filter(changes::containsKey)
                    .toList();
            Draft reached = model.copy();
            parents.forEach(parent -> changes.getOrDefault(parent, List.of()).forEach(reached::apply));
            text.append(Delta.block("scenario", name, parents, reached.changesTo(goal)));
        });
        changes.forEach((name, lines) -> text.append('\n').append(Delta.block("variant", name, List.of(), lines)));
        return text.toString();
    }

    private Imported assemble(String main, Draft model, String scenarioText, List<String> names) {
        String format = "format " + ModelReader.FORMAT + "\n";
        Map<String, String> files = new LinkedHashMap<>();
        StringBuilder includes = new StringBuilder();
        for (String file :
                List.of(PowerPart.FILE, CulturePart.FILE, CropMarketPart.FILE, InvestmentPart.FILE, SCENARIOS)) {
            String text = SCENARIOS.equals(file) ? scenarioText : model.text(file);
            if (!text.isEmpty()) {
                files.put(file, format + text);
                includes.append("include ").append(Names.quote(file)).append('\n');
            }
        }
        files.put(
                Imported.MODEL,
                format + "\n// Imported from WHAT-IF's workbooks: see " + Imported.NOTES + ".\n" + includes
                        + model.text(Imported.MODEL));
        files.putAll(shared.files().texts());
        Notes notes = shared.notes();
        shared.names().renamed().forEach(notes::quirk);
        books.notCarriedOver().forEach(notes::omit);
        notes.omit(
                "The columns of `Scenarios` that select no table, such as `sRefScen`: they concern WHAT-IF's reports.");
        files.put(
                Imported.NOTES,
                notes.text("From WHAT-IF workbooks in the " + (books.isNewLayout() ? "newer" : "paper's")
                        + " layout. The model as written is the scenario `" + main + "`; `" + SCENARIOS + "` holds "
                        + Numbers.count(names.size(), "scenario")
                        + ". The data keeps the licence and the credits of its workbooks."));
        return new Imported(files, notes.warnings());
    }
}
