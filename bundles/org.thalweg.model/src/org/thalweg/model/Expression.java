package org.thalweg.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.units.Dimension;
import org.thalweg.data.units.Quantity;
import org.thalweg.data.units.Unit;
import org.thalweg.model.rules.RulesPackage;

/** A weighted sum of elements' results. It holds names, so it means the same in every copy of a model. */
public record Expression(List<Term> terms) {
    /**
     * One result times a factor.
     *
     * @param item the crop or culture that it concerns; if empty, all of them together
     */
    public record Term(Quantity factor, String element, String item, ResultInfo result) {
        /** That of its amount over a period: a volume for a flow, an energy for a power. */
        public Dimension dimension() {
            Dimension own = result.unit().dimension();
            return factor.unit().dimension().times(result.isRate() ? own.times(Dimension.TIME) : own);
        }

        /** Such as {@code Farms.Maize.harvest}. */
        public String name() {
            return element + (item.isEmpty() ? "" : "." + item) + "." + result.name();
        }
    }

    /** @throws BadInput if the terms measure different things */
    public Expression {
        terms = List.copyOf(terms);
        Term first = terms.get(0);
        for (Term term : terms) {
            if (!term.dimension().equals(first.dimension())) {
                throw new BadInput(
                        Code.WRONG_DIMENSION,
                        "the term with " + first.name() + " comes to "
                                + first.dimension().noun() + ", and that with " + term.name() + " to "
                                + term.dimension().noun(),
                        "add up only what is alike, or give a term a factor with a unit, such as 0.4 t/MWh *");
            }
        }
    }

    /** Whether a sum can hold the result. Prices come out of the optimum, and cannot go into it. */
    public static boolean admits(EClass kind, ResultInfo result) {
        return result.unit().dimension().money() == 0
                && Stream.concat(kind.getEAllSuperTypes().stream(), Stream.of(kind))
                        .flatMap(type -> Kinds.note(type, "nonlinear").stream())
                        .noneMatch(names -> List.of(names.split(" ")).contains(result.name()))
                && kind != RulesPackage.Literals.LINEAR_RULE;
    }

    /** That of its amount over a period. */
    public Dimension dimension() {
        return terms.get(0).dimension();
    }

    /** Whether anything in it adds up over time, so that a rate can limit it. */
    public boolean accrues() {
        return terms.stream().anyMatch(term -> !term.result().isLevel());
    }

    @Override
    public String toString() {
        return written(name -> name);
    }

    /** With each element's name in the given spelling. */
    public String written(UnaryOperator<String> spelling) {
        StringBuilder text = new StringBuilder();
        for (Term term : terms) {
            boolean negative = term.factor().value() < 0;
            Quantity size = term.factor().times(negative ? -1 : 1);
            text.append(negative ? " - " : text.isEmpty() ? "" : " + ")
                    .append(size.equals(new Quantity(1, Unit.ONE)) ? "" : size + " * ")
                    .append(new Term(
                                    size,
                                    spelling.apply(term.element()),
                                    term.item().isEmpty() ? "" : spelling.apply(term.item()),
                                    term.result())
                            .name());
        }
        return text.toString().strip();
    }
}
