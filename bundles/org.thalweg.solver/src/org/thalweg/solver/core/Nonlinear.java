package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.lp.curved.Curvature;
import org.thalweg.lp.curved.Relation;
import org.thalweg.lp.curved.Shape;
import org.thalweg.model.Origin;
import org.thalweg.model.basin.Element;

/**
 * Products and curves of the programme's columns. Each gets a column and a row that holds a first linear stand-in, which
 * the solve then corrects. What is linear after all stays out of that, and costs nothing.
 */
public final class Nonlinear {
    private final Programme programme;
    private final List<Relation> relations = new ArrayList<>();
    private final List<Integer> whole = new ArrayList<>();
    private final Set<Use> uses = new LinkedHashSet<>();

    /** How a non-linear term is dealt with. */
    public enum Kind {
        /** A convex curve of money. Without refinement, its first chords are a fair and safe stand-in. */
        CHORDS,
        /** A curve of money that is not convex. */
        INTEGER_SEGMENTS,
        /** A product or a physical curve. */
        SUCCESSIVE
    }

    /** A non-linear term of an element, by the role of its family. */
    public record Use(Element element, String role, Kind kind) {}

    Nonlinear(Programme programme) {
        this.programme = programme;
    }

    public List<Use> uses() {
        return List.copyOf(uses);
    }

    /**
     * For an analysis that cannot deal with terms of these kinds.
     *
     * @throws BadInput naming the first element that has one
     */
    public void refuse(String analysis, String otherwise, Kind... kinds) {
        for (Use use : uses) {
            if (List.of(kinds).contains(use.kind)) {
                throw new BadInput(
                        Code.NOT_LINEAR,
                        Origin.of(use.element).place(),
                        analysis + " cannot follow the "
                                + use.role.replaceAll("([a-z])([A-Z])", "$1 $2").toLowerCase(Locale.ROOT) + " of "
                                + use.element.getName() + ", which is not "
                                + (use.kind == Kind.SUCCESSIVE ? "linear" : "convex"),
                        "put a constant or a straight line in its place, or " + otherwise);
            }
        }
    }

    /**
     * The product. The family has the commodity of {@code quick}; {@code slow} is a head, a depth or a share, and the
     * first stand-in takes it to be {@code usualSlow}.
     */
    public Sum product(Family family, int index, Sum quick, Sum slow, double usualSlow) {
        if (slow.size() == 0 || quick.size() == 0) {
            return slow.size() == 0 ? quick.times(slow.constant()) : slow.times(quick.constant());
        }
        double unit = usualSlow == 0 ? 1 : Math.abs(usualSlow);
        Sum result = family.freeColumn(index).times(unit);
        equate(family, index, result, quick, slow, usualSlow);
        return result;
    }

    /** Makes a column that exists already, times a factor, equal the product. The family has that column's commodity. */
    public void equate(Family family, int index, Sum result, Sum quick, Sum slow, double usualSlow) {
        double factor = 1 / result.coefficient(0);
        double first = slow.size() == 0 ? slow.constant() : usualSlow;
        int row = define(family, index, result.times(factor), quick.times(factor * first));
        if (slow.size() > 0) {
            note(family, Kind.SUCCESSIVE);
            relations.add(new Relation.Product(
                    row, result.column(0), quick.times(factor).linear(), slow.linear()));
        }
    }

    /** A physical function of {@code x}, whose commodity the family has. The first stand-in touches at {@code usual}. */
    public Sum curve(Family family, int index, Sum x, Shape shape, double usual) {
        if (x.size() == 0) {
            return Sum.constant(shape.at(x.constant()));
        }
        double reach = usual == 0 ? 1 : Math.abs(usual) / 2;
        double slope = shape.chord(usual - reach, usual + reach);
        double offset = shape.at(usual) - slope * usual;
        if (shape.straight() && shape.kinks().length == 0) {
            return Sum.constant(offset).add(x, slope);
        }
        Sum argument = x;
        if (x.size() > 1 || x.coefficient(0) == 0) {
            argument = family.freeColumn(index);
            define(family, index, argument, x);
        }
        // In units of the argument, the result suits the solver's scaling.
        double unit = DoubleStream.of(slope, shape.chord(0, 4 * reach), shape.at(usual) / reach, 1)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .findFirst()
                .orElseThrow();
        Sum result = family.freeColumn(index);
        int row = define(family, index, result, argument.times(slope / unit));
        Shape rest = new Shape(at -> shape.at(at) - offset, shape.kinks(), shape.straight());
        note(family, Kind.SUCCESSIVE);
        relations.add(new Relation.Tangent(
                row,
                result.column(0),
                argument.column(0),
                rest.of(argument.coefficient(0), argument.constant(), 1 / unit)));
        return Sum.constant(offset).add(result, unit);
    }

    /**
     * Money that is earned as a function of {@code x}, for the ledger. It keeps {@code x} between two finite bounds, and
     * the family has the commodity of {@code x}.
     */
    public Sum benefit(Family family, int index, Sum x, Shape shape, double low, double high) {
        return new Piecewise(this, family, index).benefit(x, shape, low, high);
    }

    /** The same for money that is paid. */
    public Sum cost(Family family, int index, Sum x, Shape shape, double low, double high) {
        return benefit(family, index, x, shape.of(1, 0, -1), low, high).times(-1);
    }

    /** Adds the row {@code result = stand-in}. */
    int define(Family family, int index, Sum result, Sum standIn) {
        int row = family.addRow(index, 0, 0);
        programme.addTerms(row, result, 1);
        programme.addTerms(row, standIn, -1);
        return row;
    }

    void note(Family family, Kind kind) {
        uses.add(new Use(family.owner(), family.role(), kind));
    }

    void add(Relation relation) {
        relations.add(relation);
    }

    void makeWhole(Sum column) {
        whole.add(column.column(0));
    }

    Curvature curvature(int mostIterations) {
        return new Curvature(
                List.copyOf(relations),
                whole.stream().mapToInt(Integer::intValue).toArray(),
                mostIterations);
    }
}
