package org.thalweg.validation;

import org.thalweg.model.Kinds;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;
import org.thalweg.model.water.WaterPackage;

/** What the metamodel requires is given. A river without a way on is for {@link Links} to report. */
final class RequiredProperties implements Rule {
    @Override
    public void checkModel(Model model, Findings findings) {
        for (Part part : findings.parts()) {
            for (PropertyInfo property : Kinds.properties(part.eClass()).values()) {
                if (property.feature().isRequired() && property.feature() != WaterPackage.Literals.UPSTREAM__TO) {
                    findings.require(part, "", property.feature());
                }
            }
        }
    }
}
