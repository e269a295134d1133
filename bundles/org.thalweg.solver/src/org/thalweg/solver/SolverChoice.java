package org.thalweg.solver;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thalweg.extension.registry.Contribution;
import org.thalweg.extension.registry.Registry;
import org.thalweg.extension.registry.Slot;
import org.thalweg.lp.Solver;
import org.thalweg.lp.SolverFailure;
import org.thalweg.lp.highs.HighsSolver;
import org.thalweg.lp.ojalgo.OjAlgoSolver;
import org.thalweg.solver.added.AddedSolver;

/** Which solver to use. As with an enum, there is one object for each, but plug-ins add to them. */
public final class SolverChoice implements Serializable {
    public static final SolverChoice AUTO = new SolverChoice("auto");
    public static final SolverChoice OJALGO = new SolverChoice("ojalgo");
    public static final SolverChoice HIGHS = new SolverChoice("highs");

    /** Names a HiGHS library to load in place of the one that ships with Thalweg. */
    public static final String HIGHS_VARIABLE = "THALWEG_HIGHS";

    private static final long serialVersionUID = 1L;

    /** Up to here ojAlgo is quick enough, and small models then need no native code. */
    private static final int SMALL_COLUMNS = 200;

    private static final List<SolverChoice> ALL = Stream.concat(
                    Stream.of(AUTO, OJALGO, HIGHS),
                    Registry.names(Slot.SOLVER).stream()
                            .filter(name ->
                                    !List.of(AUTO.name, OJALGO.name, HIGHS.name).contains(name))
                            .map(SolverChoice::new))
            .toList();

    private final String name;

    /** Thalweg's own back ends, which can also go on from an earlier solve. */
    private interface BackEnd {
        Solver open(Consumer<String> notices);
    }

    private static final class OjAlgo implements BackEnd {
        @Override
        public Solver open(Consumer<String> notices) {
            return new OjAlgoSolver();
        }
    }

    private static final class Highs implements BackEnd {
        @Override
        public Solver open(Consumer<String> notices) {
            try {
                return new HighsSolver(Objects.requireNonNullElse(System.getenv(HIGHS_VARIABLE), ""));
            } catch (SolverFailure failure) {
                notices.accept("HiGHS cannot be loaded (" + failure.getMessage()
                        + "); using ojAlgo, which is much slower on large models");
                return new OjAlgoSolver();
            }
        }
    }

    private SolverChoice(String name) {
        this.name = name;
    }

    public static SolverChoice[] values() {
        return ALL.toArray(SolverChoice[]::new);
    }

    /** @throws IllegalArgumentException with a message for the user, if there is none of that name */
    public static SolverChoice named(String name) {
        return ALL.stream()
                .filter(choice -> choice.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is none of the solvers " + ALL));
    }

    SolverChoice forSize(int columns) {
        return this != AUTO ? this : columns > SMALL_COLUMNS ? HIGHS : OJALGO;
    }

    /** If HiGHS cannot be loaded, this says so to {@code notices} and takes ojAlgo. */
    public Solver pick(int columns, Consumer<String> notices) {
        Contribution declared =
                Registry.named(Slot.SOLVER, forSize(columns).name).orElseThrow();
        return BackEnd.class.isAssignableFrom(declared.load("class"))
                ? declared.create(BackEnd.class).open(notices)
                : new AddedSolver(declared);
    }

    /** A worker without the plug-in says so. */
    private Object readResolve() {
        return named(name);
    }

    @Override
    public String toString() {
        return name;
    }
}
