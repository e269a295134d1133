package org.thalweg.report.network;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.model.Kinds;
import org.thalweg.model.basin.Element;

/** Decides which links can be drawn, from the metamodel's references. */
public final class Connections {
    private record Option(Element owner, Notation.Port port, Element target, boolean withFlow) {
        /** A user's first link to a river is its intake, whichever way it was drawn. */
        int rank() {
            boolean first = port.bond() == Bond.DRAW && !owner.eIsSet(port.reference());
            return first ? 0 : withFlow ? 1 : 2;
        }

        /** A plant's link to a market is its output, before it is the power or fuel that the plant draws. */
        boolean isSecondary() {
            boolean lacking = port.reference().isRequired() && !owner.eIsSet(port.reference());
            return port.bond() != Bond.FEED || !(withFlow || lacking && !isLoose());
        }

        /** A fuel market fits where power is drawn, but is meant for the reference that names its kind. */
        boolean isLoose() {
            return port.reference().getEReferenceType() != target.eClass();
        }
    }

    private Connections() {}

    /** The link that a drag means. */
    public static Connection between(Element from, Element to, View view) {
        if (from == to) {
            return new Connection.Refused("a link needs two different elements");
        }
        Optional<Option> best = Stream.concat(options(from, to, view, true), options(to, from, view, false))
                .min(Comparator.comparing(Option::isSecondary)
                        .thenComparing(Option::isLoose)
                        .thenComparingInt(Option::rank));
        if (best.isPresent()) {
            return refer(
                    best.get().owner(),
                    best.get().port().reference(),
                    best.get().target());
        }
        if (Notation.ports(to.eClass()).stream()
                .anyMatch(port -> port.bond() == Bond.REACH
                        && port.reference().getEReferenceType().isInstance(from))) {
            return new Connection.Refused("the river ends at " + from.getName() + ": draw a reach downstream");
        }
        return Kinds.elements().values().stream()
                .filter(kind -> Notation.isConduit(kind) && Notation.homes(kind).contains(view))
                .map(kind -> join(kind, from, to))
                .filter(Connection.Join.class::isInstance)
                .findFirst()
                .orElse(new Connection.Refused(noun(from.eClass()) + " cannot be linked to " + noun(to.eClass())));
    }

    private static Stream<Option> options(Element owner, Element target, View view, boolean fromOwner) {
        return Notation.ports(owner.eClass()).stream()
                .filter(port -> port.view() == view
                        && port.reference().getEReferenceType().isInstance(target))
                .filter(port -> fromOwner || port.bond() != Bond.REACH && port.bond() != Bond.BACK)
                .map(port -> new Option(owner, port, target, fromOwner != (port.bond() == Bond.DRAW)));
    }

    public static Connection join(EClass conduit, Element from, Element to) {
        EClass ends = Notation.end(conduit, Notation.FROM).getEReferenceType();
        if (!ends.isInstance(from) || !ends.isInstance(to)) {
            return new Connection.Refused(noun(conduit) + " must start and end at a " + Kinds.choices(ends));
        }
        return from == to
                ? new Connection.Refused("a link needs two different elements")
                : new Connection.Join(conduit, from.getName(), to.getName());
    }

    /** Points one reference at another element. */
    public static Connection refer(Element owner, EReference reference, Element target) {
        if (!reference.getEReferenceType().isInstance(target)) {
            return new Connection.Refused(owner.getName() + "'s '" + reference.getName() + "' must be a "
                    + Kinds.choices(reference.getEReferenceType()));
        }
        if (Notation.isConduit(owner.eClass())) {
            String other = Notation.FROM.equals(reference.getName()) ? Notation.TO : Notation.FROM;
            if (owner.eGet(Notation.end(owner.eClass(), other)) == target) {
                return new Connection.Refused("a link needs two different elements");
            }
        }
        Set<Object> seen = new HashSet<>();
        for (Object next = target; next instanceof Element point && seen.add(point); ) {
            if (point == owner) {
                return new Connection.Refused("the river would run in a circle");
            }
            next = reference.getEContainingClass().isInstance(point) ? point.eGet(reference) : point;
        }
        return new Connection.Refer(owner.getName(), reference.getName(), target.getName());
    }

    /** The reference by which an element of this kind can carry a reach on, so that it may be dropped onto one. */
    public static Optional<EReference> onward(EClass kind) {
        return Notation.ports(kind).stream()
                .filter(port -> port.bond() == Bond.REACH)
                .map(Notation.Port::reference)
                .findFirst();
    }

    private static String noun(EClass kind) {
        String words = Notation.title(kind).toLowerCase(Locale.ROOT);
        return ("aeio".indexOf(words.charAt(0)) >= 0 ? "an " : "a ") + words;
    }
}
