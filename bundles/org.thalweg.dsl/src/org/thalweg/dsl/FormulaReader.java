package org.thalweg.dsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.dsl.syntax.tree.Addend;
import org.thalweg.dsl.syntax.tree.Formula;
import org.thalweg.model.Expression;
import org.thalweg.model.Kinds;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.Element;

/** Reads a sum of results, and checks that each exists. */
final class FormulaReader {
    private final Scope scope;

    FormulaReader(Scope scope) {
        this.scope = scope;
    }

    /** Empty if it names a faulty block, which has been reported. */
    Optional<Expression> read(Formula formula) {
        List<Expression.Term> terms = new ArrayList<>();
        for (Addend addend : formula.getTerms()) {
            if (addend != formula.getTerms().get(0)
                    && addend.getSign() == null
                    && !addend.getFactor().getNumber().matches("[-+].*")) {
                throw new BadInput(
                        Code.SYNTAX,
                        "no sign stands before " + addend.getFactor().getNumber(),
                        "put + or - there");
            }
            term(addend).ifPresent(terms::add);
        }
        return terms.size() == formula.getTerms().size() ? Optional.of(new Expression(terms)) : Optional.empty();
    }

    private Optional<Expression.Term> term(Addend addend) {
        List<String> path = addend.getPath().stream()
                .map(word -> Names.read(word.getText()))
                .toList();
        if (path.size() > 3) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    String.join(".", path) + " is no result",
                    "write Element.result, or Element.Crop.result");
        }
        Quantity size =
                addend.getFactor() == null ? new Quantity(1, Unit.ONE) : ValueReader.quantity(addend.getFactor());
        Quantity factor = size.times("-".equals(addend.getSign()) ? -1 : 1);
        String item = path.size() == 3 ? path.get(1) : "";
        return scope.find(path.get(0), BasinPackage.Literals.ELEMENT).map(element -> {
            ResultInfo result = result(element, path.get(path.size() - 1));
            if (!item.isEmpty()) {
                checkItem(element, item, result);
            }
            return new Expression.Term(factor, element.getName(), item, result);
        });
    }

    private static ResultInfo result(Element element, String name) {
        EClass kind = element.eClass();
        List<String> usable = ResultInfo.of(kind).values().stream()
                .filter(result -> Expression.admits(kind, result))
                .map(ResultInfo::name)
                .toList();
        ResultInfo result = ResultInfo.of(kind).get(name);
        if (result != null && usable.contains(name)) {
            return result;
        }
        String choices = usable.isEmpty() ? "name another element" : "use one of " + String.join(", ", usable);
        if (result == null) {
            throw new BadInput(
                    Code.UNKNOWN_PROPERTY,
                    element.getName() + " has no result " + name,
                    Spelling.nearest(name, usable).map(Spelling::suggest).orElse(choices));
        }
        throw new BadInput(
                Code.WRONG_VALUE,
                element.getName() + "." + name + " is no linear function of the decisions, so no sum can hold it",
                choices);
    }

    private void checkItem(Element element, String item, ResultInfo result) {
        if (result.item().isEmpty()) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    element.getName() + "'s " + result.name() + " is not split by " + item,
                    "write " + element.getName() + "." + result.name());
        }
        scope.find(item, Kinds.elements().getOrDefault(result.item(), BasinPackage.Literals.ELEMENT));
    }
}
