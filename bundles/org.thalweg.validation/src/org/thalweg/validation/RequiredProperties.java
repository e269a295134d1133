package org.thalweg.validation;

import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** What the metamodel requires is given. */
final class RequiredProperties implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        for (Part part : Parts.all(model)) {
            for (PropertyInfo property : Kinds.properties(part.eClass()).values()) {
                if (property.feature().isRequired()) {
                    findings.require(part, "", property.feature());
                }
            }
        }
    }
}
