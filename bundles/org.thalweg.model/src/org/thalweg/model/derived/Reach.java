package org.thalweg.model.derived;

import java.util.List;
import java.util.stream.Stream;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** The blocks that a {@code growth} or an {@code uncertain} acts on. */
public record Reach(List<Element> of, List<Element> only) {
    /** The elements that it names or, if there are none, the basin. */
    public List<? extends Part> holders(Model model) {
        return of.isEmpty() ? Stream.ofNullable(model.getBasin()).toList() : of;
    }

    public Stream<Part> parts(Part holder) {
        List<String> names = only.stream().map(Element::getName).toList();
        Stream<Part> inside = Parts.inside(holder).stream();
        return names.isEmpty()
                ? Stream.concat(Stream.of(holder), inside)
                : inside.filter(block -> names.contains(block.getName()));
    }

    public Stream<Part> parts(Model model) {
        return holders(model).stream().flatMap(this::parts);
    }
}
