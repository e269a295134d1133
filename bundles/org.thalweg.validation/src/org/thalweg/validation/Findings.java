package org.thalweg.validation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.time.Series;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.model.PropertyInfo;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Part;

/** Collects problems, and keeps one fault from giving several messages. */
final class Findings {
    /** The warnings that put a block's values in doubt, as an error does. */
    private static final Set<Code> UNSETTLING =
            Set.of(Code.ODD_MAGNITUDE, Code.DUPLICATE_LINK, Code.NO_SUPPLY, Code.SHORT_CURVE);

    private final Map<Problem, Object> faults = new LinkedHashMap<>();
    private final Set<Place> errors = new HashSet<>();
    private final Map<Place, String> codes = new HashMap<>();
    private final Set<Object> inFiles = new HashSet<>();
    private final Doubts doubts;
    private List<Part> parts = List.of();

    Findings(Doubts doubts) {
        this.doubts = doubts;
    }

    /** Takes note of the model once it has its final parts, so that the rules need not each walk it. */
    void examine(Model model) {
        parts = Parts.all(model);
    }

    List<Part> parts() {
        return parts;
    }

    Doubts doubts() {
        return doubts;
    }

    void add(Problem problem) {
        add(problem, problem.place());
    }

    /** A problem that is never taken for another at its place. */
    void addOwn(Problem problem) {
        note(problem, problem);
    }

    /** A data file's fault is reported for the first of the series that run into it. */
    void addOnce(Problem problem, Path file, BadInput fault) {
        Object key = List.of(file, String.valueOf(fault.getMessage()), fault.hasPlace() ? problem.place() : "");
        if (inFiles.add(key)) {
            note(problem, key);
        }
    }

    private void add(Problem problem, Place root) {
        // The remedy tells two faults at one place apart, but that of an odd size changes with its factor.
        note(problem, List.of(root, problem.code(), problem.is(Code.ODD_MAGNITUDE) ? "" : problem.remedy()));
    }

    private void note(Problem problem, Object fault) {
        faults.putIfAbsent(problem, fault);
        codes.put(problem.place(), problem.code());
        if (problem.isError()) {
            errors.add(problem.place());
        }
        if (problem.isError() || UNSETTLING.stream().anyMatch(problem::is)) {
            doubts.raise(problem);
        }
    }

    void report(Code code, Part part, String cause, String remedy) {
        add(code.at(Origin.of(part).place(), cause, remedy));
    }

    void report(Code code, Part part, EStructuralFeature property, String cause, String remedy) {
        Origin origin = Origin.of(part);
        add(code.at(origin.place(property), cause, remedy), origin.valuePlace(property));
    }

    /** Whether a problem points at the place already. */
    boolean mentions(Place place) {
        return codes.containsKey(place);
    }

    boolean has(Code code) {
        return codes.containsValue(code.name());
    }

    boolean isOrphan(Part part) {
        return Code.ORPHAN.name().equals(codes.get(Origin.of(part).place()));
    }

    boolean anyError() {
        return !errors.isEmpty();
    }

    boolean hasError(Part part, EStructuralFeature property) {
        Origin origin = Origin.of(part);
        return errors.contains(origin.place(property)) || errors.contains(origin.valuePlace(property));
    }

    List<Problem> all() {
        return List.copyOf(faults.keySet());
    }

    /** A key that is equal for one fault in all scenarios, even in those that scale the faulty value. */
    Object fault(Problem problem) {
        return Objects.requireNonNull(faults.get(problem));
    }

    /** Whether the user gave the property, with a good value or not. */
    static boolean isGiven(Part part, EStructuralFeature property) {
        return part.eIsSet(property) || Origin.of(part).isWritten(property);
    }

    /** Whether it was written with a value that has been reported already. */
    static boolean isFaulty(Part part, EStructuralFeature property) {
        return !part.eIsSet(property) && Origin.of(part).isWritten(property);
    }

    /** Asks for one of the properties, unless a misspelt word in the block may be meant as that. */
    void require(Part part, String reason, EStructuralFeature... anyOf) {
        if (Origin.of(part).hasMisspelling() || Arrays.stream(anyOf).anyMatch(property -> isGiven(part, property))) {
            return;
        }
        String names =
                Arrays.stream(anyOf).map(EStructuralFeature::getName).collect(Collectors.joining("' or '", "'", "'"));
        add(Code.MISSING_PROPERTY.at(
                Origin.of(part).place(),
                Parts.path(part) + " has no " + names + (reason.isEmpty() ? "" : ", " + reason),
                "add '" + anyOf[0].getName() + ":' with "
                        + PropertyInfo.of(anyOf[0]).form()));
    }

    /** Asks for the second property if the first is given. */
    void requireWith(Part part, EStructuralFeature given, EStructuralFeature needed) {
        if (isGiven(part, given)) {
            require(part, "which its " + given.getName() + " needs", needed);
        }
    }

    void forbidBoth(Part part, EStructuralFeature one, EStructuralFeature other) {
        if (part.eIsSet(one) && part.eIsSet(other)) {
            report(
                    Code.CONTRADICTION,
                    part,
                    other,
                    Parts.path(part) + " has both " + one.getName() + " and " + other.getName(),
                    "remove one of the two");
        }
    }

    /** Reports the first step in which one property exceeds another that is its limit. */
    void requireOrder(Case study, Part part, EStructuralFeature lesser, EStructuralFeature greater) {
        if (part.eGet(lesser) == null || part.eGet(greater) == null) {
            return;
        }
        Optional<double[]> low = sample(study, part.eGet(lesser));
        Optional<double[]> high = sample(study, part.eGet(greater));
        if (low.isPresent() && high.isPresent()) {
            IntStream.range(0, study.horizon().steps())
                    .filter(t -> exceeds(low.get()[t], high.get()[t]))
                    .findFirst()
                    .ifPresent(t -> report(
                            Code.CONTRADICTION,
                            part,
                            lesser,
                            Parts.path(part, lesser) + " is above its " + greater.getName() + " in "
                                    + study.horizon().period(t),
                            "lower " + lesser.getName() + " or raise " + greater.getName()));
        }
    }

    /** A negative limit is a fault of its own. */
    static boolean exceeds(double value, double limit) {
        return limit >= 0 && value > limit * (1 + 1e-9);
    }

    /** Empty for anything but a series that can be sampled; {@link ValueRanges} reports those that cannot. */
    static Optional<double[]> sample(Case study, @Nullable Object value) {
        try {
            return value instanceof Series series ? Optional.of(study.sampler().means(series)) : Optional.empty();
        } catch (BadInput reportedElsewhere) {
            return Optional.empty();
        }
    }
}
