package org.thalweg.solver.core;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.time.Horizon;
import org.thalweg.lp.ProgramBuilder;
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
    /** Of all benefits and costs: a metre or a square kilometre that is worth less is worth only rounding. */
    private static final double DUST = 1e-12;

    private final Programme programme;
    private final List<Relation> relations = new ArrayList<>();
    private final List<Integer> whole = new ArrayList<>();
    private final Set<Use> uses = new LinkedHashSet<>();
    private final List<Term> terms = new ArrayList<>();
    private @Nullable Linearisation linearisation;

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

    /**
     * A product or a physical curve in one period.
     *
     * @param factor by how much one more unit of the result moves the row that defines it
     * @param argument a curve's argument, or a product's slow factor
     * @param quick a product's other factor; 1 for a curve
     */
    record Term(Varying what, Family family, int index, int row, double factor, Sum argument, Sum quick) {
        double discount() {
            return family.clock().discount(index);
        }
    }

    Nonlinear(Programme programme) {
        this.programme = programme;
    }

    public List<Use> uses() {
        return List.copyOf(uses);
    }

    public boolean has(Kind kind) {
        return uses.stream().anyMatch(use -> use.kind == kind);
    }

    /** From now on, products and physical curves get stand-ins that stay as they are. */
    void linearise(Linearisation about) {
        linearisation = about;
    }

    /** Of a linearised programme, at a value for every column; see {@link Linearisation#error}. */
    public LinearisationError error(double[] values, Function<Consumer<ProgramBuilder>, OptionalDouble> redispatch) {
        return linearisation == null ? LinearisationError.NONE : linearisation.error(values, redispatch);
    }

    /** Where an optimum of the true programme leaves the products and physical curves. */
    OperatingPoint operatingPoint(Solved solved, Horizon horizon) {
        double[] values = solved.optimum().values();
        double dust = DUST
                * IntStream.range(0, values.length)
                        .mapToDouble(j -> Math.abs(solved.program().gain()[j] * values[j]))
                        .sum();
        OperatingPoint point = new OperatingPoint(horizon);
        for (Term term : terms) {
            double at = solved.value(term.argument);
            if (term.what == Varying.GAIN) {
                at = Math.max(0, Math.min(at, solved.program().upper()[term.argument.column(0)]));
            }
            double price = solved.dual(term.row) * term.factor / term.discount();
            double worth = price * solved.value(term.quick);
            boolean counts = Math.abs(worth) * term.what.unit().inSi() > dust;
            point.put(term.family, term.index, horizon, new OperatingPoint.Value(at, counts ? worth : 0, price));
        }
        return point;
    }

    /** For an analysis that has no whole numbers: a fault for each curve of money that needs them. */
    public List<BadInput> notConvex(String analysis, String otherwise) {
        return uses.stream()
                .filter(use -> use.kind == Kind.INTEGER_SEGMENTS)
                .map(use -> new BadInput(
                        Code.NOT_LINEAR,
                        Origin.of(use.element).place(),
                        analysis + " cannot follow the "
                                + use.role.replaceAll("([a-z])([A-Z])", "$1 $2").toLowerCase(Locale.ROOT) + " of "
                                + use.element.getName() + ", which is not convex",
                        "put a constant or a straight line in its place, or " + otherwise))
                .toList();
    }

    /**
     * The product. The family has the commodity of {@code quick}; {@code slow} is a head, a depth or a share, and the
     * first stand-in takes it to be {@code usualSlow}.
     */
    public Sum product(Varying what, Family family, int index, Sum quick, Sum slow, double usualSlow) {
        if (slow.size() == 0 || quick.size() == 0) {
            return slow.size() == 0 ? quick.times(slow.constant()) : slow.times(quick.constant());
        }
        double unit = usualSlow == 0 ? 1 : Math.abs(usualSlow);
        Sum result = family.freeColumn(index).times(unit);
        equate(what, family, index, result, quick, slow, usualSlow);
        return result;
    }

    /** Makes a column that exists already, times a factor, equal the product. The family has that column's commodity. */
    public void equate(Varying what, Family family, int index, Sum result, Sum quick, Sum slow, double usualSlow) {
        double factor = 1 / result.coefficient(0);
        if (slow.size() == 0) {
            define(family, index, result.times(factor), quick.times(factor * slow.constant()));
            return;
        }
        double first = linearisation == null ? usualSlow : linearisation.hold(what, family, index, slow, usualSlow);
        int row = define(family, index, result.times(factor), quick.times(factor * first));
        Term term = new Term(what, family, index, row, factor, slow.times(1), quick.times(1));
        note(family, Kind.SUCCESSIVE);
        if (linearisation != null) {
            linearisation.add(term, first);
            return;
        }
        terms.add(term);
        relations.add(
                new Relation.Product(row, result.column(0), quick.times(factor).linear(), slow.linear()));
    }

    /** A physical function of {@code x}, whose commodity the family has. The first stand-in touches at {@code usual}. */
    public Sum curve(Varying what, Family family, int index, Sum x, Shape shape, double usual) {
        if (x.size() == 0) {
            return Sum.constant(shape.at(x.constant()));
        }
        double reach = usual == 0 ? 1 : Math.abs(usual) / 2;
        double slope = shape.chord(usual - reach, usual + reach);
        double offset = shape.at(usual) - slope * usual;
        if (shape.straight() && shape.kinks().length == 0) {
            return Sum.constant(offset).add(x, slope);
        }
        note(family, Kind.SUCCESSIVE);
        if (linearisation != null) {
            return linearisation.curve(what, family, index, x, shape, usual);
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
        terms.add(new Term(what, family, index, row, 1 / unit, x.times(1), Sum.constant(1)));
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
