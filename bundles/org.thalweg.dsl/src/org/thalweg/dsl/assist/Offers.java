package org.thalweg.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.Code;
import org.thalweg.data.time.Series;
import org.thalweg.data.units.Curve;
import org.thalweg.data.units.Unit;
import org.thalweg.dsl.FileCall;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.assist.Slot.Stage;
import org.thalweg.dsl.edit.Keywords;
import org.thalweg.model.Expression;
import org.thalweg.model.Kinds;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.BasinPackage;

/** Collects all that fits a slot, by the metamodel. */
final class Offers {
    private final List<Offer> offers = new ArrayList<>();
    private final Known known;
    private final String currency;
    private final int offset;

    record Offer(String insert, String label, String help) {}

    Offers(Known known, String currency, int offset) {
        this.known = known;
        this.currency = currency;
        this.offset = offset;
    }

    List<Offer> all() {
        return offers;
    }

    /** Before a file's first word. */
    void atTop() {
        word("format", " " + ModelReader.FORMAT);
        start(null);
    }

    void after(Outline.Site site, boolean newLine) {
        Slot slot = site.next();
        Frame block = site.block();
        if (slot instanceof Slot.Value value) {
            value(site, value, newLine);
        } else if (slot instanceof Slot.Term term && !term.named()) {
            term(term.path());
        } else if (slot instanceof Slot.Start || slot instanceof Slot.Term || newLine) {
            start(block);
        } else if (slot instanceof Slot.Name name) {
            Frame.kind(block, name.keyword().text()).ifPresent(this::subjects);
        } else if (slot instanceof Slot.Head head && head.block().isScenario()) {
            word("extends", " ");
        } else if (slot instanceof Slot.Parent parent) {
            known.scenarios().stream()
                    .filter(name -> !name.equals(parent.block().name()))
                    .forEach(name -> offers.add(new Offer(Names.write(name), name, Keywords.SCENARIO + " " + name)));
        } else if (slot instanceof Slot.Step step) {
            step(step);
        }
    }

    private void start(@Nullable Frame block) {
        if (block == null) {
            List<String> keywords = new ArrayList<>(Kinds.elements().keySet());
            keywords.addAll(List.of(Keywords.SCENARIO, Keywords.VARIANT));
            if (known.basin().isEmpty()) {
                keywords.add(0, Keywords.BASIN);
            }
            keywords.forEach(keyword -> kind(keyword, Keywords.kind(keyword).orElseThrow()));
            word("include", " ");
        } else if (block.isScenario()) {
            Outline.VERBS.forEach(verb -> word(verb, " "));
        } else {
            block.kind().ifPresent(kind -> members(block, kind));
        }
    }

    private void subjects(EClass kind) {
        Kinds.subject(kind).ifPresent(subject -> names(subject.getEReferenceType(), "", entry -> true));
        if (kind == BasinPackage.Literals.WAIVER) {
            Code.warnings().forEach(code -> offers.add(new Offer(code.name(), code.name(), code.meaning())));
        }
    }

    private void members(Frame block, EClass kind) {
        properties(kind, ": ", info -> block.keys().stream()
                .noneMatch(key -> key.is(info.name()) && key.offset() != offset));
        Kinds.entries(kind).forEach((keyword, containment) -> kind(keyword, containment.getEReferenceType()));
    }

    private void term(List<String> path) {
        if (path.isEmpty()) {
            names(BasinPackage.Literals.ELEMENT, ".", entry -> summable(entry.kind())
                    .findAny()
                    .isPresent());
            return;
        }
        known.find(path.subList(0, 1)).ifPresent(element -> {
            summable(element.kind())
                    .filter(result -> path.size() == 1 || !result.item().isEmpty())
                    .forEach(result -> offers.add(new Offer(result.name(), result.name(), Help.result(result))));
            summable(element.kind())
                    .filter(result -> path.size() == 1)
                    .map(ResultInfo::item)
                    .distinct()
                    .flatMap(item -> Stream.ofNullable(Kinds.elements().get(item)))
                    .forEach(kind -> names(kind, ".", entry -> true));
        });
    }

    private static Stream<ResultInfo> summable(EClass kind) {
        return ResultInfo.of(kind).values().stream().filter(result -> Expression.admits(kind, result));
    }

    private void step(Slot.Step step) {
        boolean isSwitch = "enable".equals(step.verb()) || "disable".equals(step.verb());
        if (step.path().isEmpty()) {
            names(BasinPackage.Literals.ELEMENT, isSwitch ? "" : ".", entry -> true);
            known.basin().filter(basin -> !isSwitch).ifPresent(basin -> name(basin, "."));
        } else if (!isSwitch) {
            boolean scales = "scale".equals(step.verb());
            boolean transforms = "shift".equals(step.verb()) || "smooth".equals(step.verb());
            known.find(step.path()).ifPresent(part -> {
                String sequel =
                        switch (step.verb()) {
                            case "scale", "shift" -> " by ";
                            case "smooth" -> " over ";
                            case "set" -> " = ";
                            default -> "";
                        };
                properties(
                        part.kind(),
                        sequel,
                        info -> transforms
                                ? info.holds(Series.class)
                                : !scales || info.unit().isPresent());
                part.entries().forEach(entry -> name(entry, "."));
            });
        }
    }

    private void value(Outline.Site site, Slot.Value value, boolean newLine) {
        Frame block = site.block();
        Optional<PropertyInfo> info =
                known.property(block, value.path()).filter(property -> !"by".equals(value.form()));
        Stage stage = value.stage();
        if (stage == Stage.FIRST || stage == Stage.ITEM) {
            if (!"->".equals(value.form())) {
                info.ifPresent(property -> beginning(property, stage, block));
            }
        } else if (stage == Stage.ARGUMENT) {
            FileCall.optionWords().forEach((key, words) -> option(key, words, value.form()));
        } else {
            List<String> units = info.filter(property -> stage == Stage.UNIT && !newLine)
                    .flatMap(property -> "curve".equals(value.form()) || "polynomial".equals(value.form())
                            ? property.argumentUnit()
                            : property.unit())
                    .map(usual -> UnitChoices.like(usual, currency))
                    .orElse(List.of());
            units.forEach(unit ->
                    offers.add(new Offer(unit, unit, Unit.of(unit).dimension().noun())));
            if (units.isEmpty()) {
                start(block);
            }
        }
    }

    private void option(String key, List<String> words, String before) {
        if (",".equals(before)) {
            word(key, ": ");
        } else if (before.equals(key + ":")) {
            words.forEach(
                    word -> offers.add(new Offer(word, word, Help.word(key).orElse(""))));
        }
    }

    private void beginning(PropertyInfo info, Stage stage, @Nullable Frame block) {
        if (info.feature() instanceof EReference reference) {
            boolean inElement = block != null && block.isElement();
            String own = block == null ? "" : block.name();
            names(reference.getEReferenceType(), "", entry -> !(inElement && own.equals(entry.name())));
        } else if (stage == Stage.FIRST) {
            literals(info);
        }
    }

    private void literals(PropertyInfo info) {
        info.choices().forEach(word -> offers.add(new Offer(word, word, info.description())));
        if (info.holds(Series.class)) {
            List.of("monthly", "yearly", "oneOf").forEach(form -> word(form, " ["));
            List.of("csv", "xlsx").forEach(function -> word(function, "(\""));
            offers.add(new Offer("[", "[...]", "One value for each step."));
        } else if (info.holds(Curve.class)) {
            word("curve", " [");
            word("polynomial", " [");
        }
    }

    private void properties(EClass kind, String sequel, Predicate<PropertyInfo> wanted) {
        List<PropertyInfo> all = new ArrayList<>(Kinds.properties(kind).values());
        // The required come first, and then the kind's own before those that every element has.
        all.sort((a, b) -> Integer.compare(rank(a), rank(b)));
        all.stream()
                .filter(wanted)
                .forEach(info -> offers.add(new Offer(info.name() + sequel, info.name(), Help.property(info))));
    }

    private static int rank(PropertyInfo info) {
        boolean general = info.feature().getEContainingClass().getEPackage() == BasinPackage.eINSTANCE;
        return info.feature().isRequired() ? 0 : general ? 2 : 1;
    }

    private void names(EClass type, String sequel, Predicate<Known.Entry> wanted) {
        known.elements(type).stream().filter(wanted).forEach(entry -> name(entry, sequel));
    }

    private void name(Known.Entry entry, String sequel) {
        offers.add(new Offer(Names.write(entry.name()) + sequel, entry.name(), Help.name(entry)));
    }

    private void kind(String keyword, EClass kind) {
        offers.add(new Offer(keyword + " ", keyword, Kinds.description(kind)));
    }

    private void word(String word, String sequel) {
        offers.add(new Offer(word + sequel, word, Help.word(word).orElse("")));
    }
}
