package org.thalweg.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.data.Code;
import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.basin.Waiver;

/** No link was pasted twice. Parallel links that differ in anything are taken as meant. */
final class Twins implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        Map<List<Object>, Element> links = new HashMap<>();
        for (Element element : model.getElements()) {
            if (element.eClass().getEStructuralFeature("from") != null
                    && !findings.doubts().about(element)) {
                Element first = links.putIfAbsent(content(element), element);
                if (first != null) {
                    findings.report(
                            Code.DUPLICATE_LINK,
                            element,
                            element.getName() + " repeats " + first.getName() + " in all but its name",
                            "remove it or, if there really are two, say so in a note");
                }
            }
        }
    }

    private static List<Object> content(Part part) {
        List<Object> content = new ArrayList<>(List.of(part.eClass()));
        Kinds.properties(part.eClass()).values().forEach(property -> content.add(part.eGet(property.feature())));
        for (Part inner : Parts.inside(part)) {
            if (!(inner instanceof Waiver)) {
                content.add(List.of(inner.getName(), content(inner)));
            }
        }
        return content;
    }
}
