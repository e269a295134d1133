package org.thalweg.ui.open;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    /** A scenario that the text no longer has gives way to the model as written. */
    static Analysis of(ModelReader.Reading reading, String wanted, DataFiles data) {
        Study study = data.study(reading);
        String scenario = reading.model().isEmpty() || study.scenarios().contains(wanted) ? wanted : "";
        Study.Checked checked = study.check(scenario, Window.WHOLE);
        Optional<Model> model = study.applied(scenario);
        List<String> content = new ArrayList<>(List.of(scenario));
        reading.files().forEach(file -> content.add(file.text()));
        model.ifPresent(applied -> DataFiles.usedBy(applied).forEach(file -> content.add(data.digest(file))));
        Map<String, Problem.Severity> badges = new HashMap<>();
        for (Problem problem : checked.problems()) {
            ownerOf(problem.place(), reading)
                    .ifPresent(name -> badges.merge(
                            name, problem.severity(), (one, other) -> one == other ? one : Problem.Severity.ERROR));
        }
        return new Analysis(
                reading, scenario, study.scenarios(), model, checked, badges, Home.digest(String.join("\0", content)));
    }

    /** The element in whose block, or in whose line of a scenario, the place lies. */
    private static Optional<String> ownerOf(Place place, ModelReader.Reading reading) {
        Optional<Model> model = reading.model();
        Stream<EObject> blocks = model.stream().flatMap(whole -> whole.eContents().stream());
        Stream<EObject> changes = model.stream()
                .flatMap(whole -> whole.getScenarios().stream())
                .flatMap(scenario -> scenario.eContents().stream());
        Comparator<Place> order = Comparator.comparingInt(Place::line).thenComparingInt(Place::column);
        return Stream.concat(blocks, changes)
                .filter(block -> Origin.of(block).place().file().equals(place.file())
                        && order.compare(Origin.of(block).place(), place) <= 0)
                .max(Comparator.comparing(block -> Origin.of(block).place(), order))
                .map(block -> block instanceof Change change ? change.getTarget() : block)
                .map(part -> part.eContainer() instanceof Element holder ? holder : part)
                .filter(Element.class::isInstance)
                .map(element -> ((Element) element).getName());
    }

    public Optional<String> ownerOf(Place place) {
        return ownerOf(place, reading);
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
