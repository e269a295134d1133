package org.thalweg.ui.open;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Change;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * One state of the text, read and checked.
 *
 * @param model the active scenario's model with nothing taken out; empty if the text does not parse
 * @param fingerprint changes with the scenario, the text and the data files
 */
public record Analysis(
        ModelReader.Reading reading,
        String scenario,
        List<String> scenarios,
        Optional<Model> model,
        Study.Checked checked,
        Map<String, Problem.Severity> badges,
        String fingerprint) {
    /** A scenario that the text no longer has gives way to the model as written. The model is handed over early. */
    static Analysis of(ModelReader.Reading reading, String wanted, DataFiles data, Consumer<Model> unchecked) {
        Study study = data.study(reading);
        String scenario = reading.model().isEmpty() || study.scenarios().contains(wanted) ? wanted : "";
        Optional<Model> model = study.applied(scenario);
        model.ifPresent(unchecked);
        Study.Checked checked = study.check(scenario, Window.WHOLE);

        Map<String, Problem.Severity> badges = new HashMap<>();
        NavigableMap<Place, EObject> blocks = checked.problems().isEmpty() ? new TreeMap<>() : blocks(reading);
        for (Problem problem : checked.problems()) {
            ownerOf(problem.place(), blocks)
                    .ifPresent(name -> badges.merge(
                            name, problem.severity(), (one, other) -> one == other ? one : Problem.Severity.ERROR));
        }
        return new Analysis(
                reading,
                scenario,
                study.scenarios(),
                model,
                checked,
                badges,
                fingerprint(reading, scenario, model, data));
    }

    /** That of an analysis of the same text and scenario. It reads the data files. */
    public static String fingerprint(Study study, String scenario) {
        return fingerprint(study.reading(), scenario, study.applied(scenario), new DataFiles());
    }

    private static String fingerprint(
            ModelReader.Reading reading, String scenario, Optional<Model> model, DataFiles data) {
        List<String> content = new ArrayList<>(List.of(scenario));
        reading.files().forEach(file -> content.add(file.text()));
        model.ifPresent(applied -> DataFiles.usedBy(applied).forEach(file -> content.add(data.digest(file))));
        return Home.digest(String.join("\0", content));
    }

    private static NavigableMap<Place, EObject> blocks(ModelReader.Reading reading) {
        NavigableMap<Place, EObject> blocks = new TreeMap<>(
                Comparator.comparing(Place::file).thenComparingInt(Place::line).thenComparingInt(Place::column));
        reading.model().stream()
                .flatMap(whole -> Stream.concat(
                        whole.eContents().stream(),
                        whole.getScenarios().stream().flatMap(scenario -> scenario.eContents().stream())))
                .forEach(block -> blocks.put(Origin.of(block).place(), block));
        return blocks;
    }

    /** The element in whose block, or in whose line of a scenario, the place lies. */
    private static Optional<String> ownerOf(Place place, NavigableMap<Place, EObject> blocks) {
        return Optional.ofNullable(blocks.floorEntry(place))
                .filter(entry -> entry.getKey().file().equals(place.file()))
                .map(Map.Entry::getValue)
                .map(block -> block instanceof Change change ? change.getTarget() : block)
                .map(part -> part.eContainer() instanceof Element holder ? holder : part)
                .filter(Element.class::isInstance)
                .map(element -> ((Element) element).getName());
    }

    public Optional<String> ownerOf(Place place) {
        return ownerOf(place, blocks(reading));
    }

    public List<Problem> problemsOf(String element) {
        NavigableMap<Place, EObject> blocks = blocks(reading);
        return problems().stream()
                .filter(problem -> ownerOf(problem.place(), blocks).equals(Optional.of(element)))
                .toList();
    }

    public List<Problem> problems() {
        return checked.problems();
    }

    public List<Path> files() {
        return reading.files().stream().map(ParsedFile::file).toList();
    }

    public Optional<Element> element(String name) {
        return model.stream()
                .flatMap(whole -> whole.getElements().stream())
                .filter(element -> element.getName().equals(name))
                .findFirst();
    }

    public List<Element> elements(EClass kind) {
        return model.stream()
                .flatMap(whole -> whole.getElements().stream())
                .filter(kind::isInstance)
                .toList();
    }
}
