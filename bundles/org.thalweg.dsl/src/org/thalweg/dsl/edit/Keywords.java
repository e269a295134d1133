package org.thalweg.dsl.edit;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.model.Kinds;
import org.thalweg.model.basin.BasinPackage;

/** What the word that opens a block stands for. */
public final class Keywords {
    public static final String BASIN = Kinds.keyword(BasinPackage.Literals.BASIN);
    public static final String SCENARIO = Kinds.keyword(BasinPackage.Literals.SCENARIO);
    public static final String VARIANT = BasinPackage.Literals.SCENARIO__VARIANT.getName();

    private Keywords() {}

    public static boolean isScenario(String keyword) {
        return SCENARIO.equals(keyword) || VARIANT.equals(keyword);
    }

    /** The kind of a block at the top of a file. */
    public static Optional<EClass> kind(String keyword) {
        if (isScenario(keyword)) {
            return Optional.of(BasinPackage.Literals.SCENARIO);
        }
        return Optional.ofNullable(
                BASIN.equals(keyword)
                        ? BasinPackage.Literals.BASIN
                        : Kinds.elements().get(keyword));
    }

    /** The kind of a block inside another. */
    public static Optional<EClass> kind(EClass holder, String keyword) {
        return holder == BasinPackage.Literals.SCENARIO
                ? Optional.empty()
                : Optional.ofNullable(Kinds.entries(holder).get(keyword)).map(EReference::getEReferenceType);
    }
}
