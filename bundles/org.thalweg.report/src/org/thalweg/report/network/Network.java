package org.thalweg.report.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.model.Expression;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.rules.LinearRule;

/** One diagram's nodes and links. Two networks are equal if they would be drawn alike. */
public record Network(View view, Map<String, Vertex> vertices, List<Edge> edges) {
    /** An element that is drawn as a symbol. */
    public record Vertex(String name, EClass kind, boolean hub, boolean enabled) {}

    /**
     * A link, in the direction of its positive flow.
     *
     * @param property the owner's reference; empty if the owner itself is the link
     */
    public record Edge(String owner, EClass kind, String property, String from, String to, Bond bond, String carries) {
        /** Tells it from the other links of its diagram. */
        public String id() {
            return property.isEmpty() ? owner : owner + "\n" + property;
        }

        public String otherEnd(String end) {
            return from.equals(end) ? to : from;
        }
    }

    public static Network empty(View view) {
        return new Network(view, Map.of(), List.of());
    }

    /** An element that is {@code placed} shows in a diagram that is not its home, even before it is linked there. */
    public static Network of(Model model, View view, Set<String> placed) {
        Map<String, Vertex> vertices = new LinkedHashMap<>();
        Map<EClass, Boolean> hubs = new HashMap<>();
        List<Edge> edges = new ArrayList<>();
        for (Element element : model.getElements()) {
            EClass kind = element.eClass();
            Optional<Edge> conduit = conduit(element, view);
            List<Edge> own = links(element, view);
            edges.addAll(conduit.map(List::of).orElse(own));
            boolean asked =
                    placed.contains(element.getName()) && Notation.views(kind).contains(view);
            if (conduit.isEmpty()
                    && (asked
                            || !own.isEmpty()
                            || (element instanceof LinearRule rule
                                    ? concerns(rule, model, view)
                                    : isAtHome(element, view)))) {
                vertices.put(
                        element.getName(),
                        new Vertex(
                                element.getName(),
                                kind,
                                hubs.computeIfAbsent(kind, Notation::isHub),
                                element.isEnabled()));
            }
        }
        edges.removeIf(edge -> !vertices.containsKey(edge.from())
                || !vertices.containsKey(edge.to())
                || edge.from().equals(edge.to()));
        return new Network(view, Collections.unmodifiableMap(vertices), List.copyOf(edges));
    }

    /** A rule shows in the first diagram that has any of the elements in its sum. */
    private static boolean concerns(LinearRule rule, Model model, View view) {
        Set<String> named = Stream.ofNullable(rule.getSum())
                .flatMap(sum -> sum.terms().stream())
                .map(Expression.Term::element)
                .collect(Collectors.toSet());
        return view
                == model.getElements().stream()
                        .filter(element -> named.contains(element.getName()))
                        .flatMap(element ->
                                Notation.views(element.eClass()).stream().limit(1))
                        .min(Comparator.naturalOrder())
                        .orElse(View.RIVER);
    }

    /** A kind with no home shows in its first diagram until it is linked somewhere. */
    private static boolean isAtHome(Element element, View view) {
        EClass kind = element.eClass();
        if (!Notation.homes(kind).isEmpty()) {
            return Notation.homes(kind).contains(view);
        }
        return Notation.views(kind).indexOf(view) == 0
                && Notation.ports(kind).stream().noneMatch(port -> element.eIsSet(port.reference()));
    }

    private static Optional<Edge> conduit(Element element, View view) {
        EClass kind = element.eClass();
        if (Notation.isConduit(kind)
                && Notation.homes(kind).contains(view)
                && element.eGet(Notation.end(kind, Notation.FROM)) instanceof Element from
                && element.eGet(Notation.end(kind, Notation.TO)) instanceof Element to
                && from != to) {
            return Optional.of(new Edge(
                    element.getName(), kind, "", from.getName(), to.getName(), Bond.CONDUIT, Notation.carries(kind)));
        }
        return Optional.empty();
    }

    private static List<Edge> links(Element element, View view) {
        List<Edge> links = new ArrayList<>();
        String name = element.getName();
        for (Notation.Port port : Notation.ports(element.eClass())) {
            if (port.view() == view && element.eGet(port.reference()) instanceof Element other) {
                boolean takes = port.bond() == Bond.DRAW;
                links.add(new Edge(
                        name,
                        element.eClass(),
                        port.reference().getName(),
                        takes ? other.getName() : name,
                        takes ? name : other.getName(),
                        port.bond(),
                        port.carries()));
            }
        }
        return links;
    }

    public Optional<Edge> edge(String id) {
        return edges.stream().filter(edge -> edge.id().equals(id)).findFirst();
    }

    /** Whether the element is here, as a symbol or as a link. */
    public boolean shows(String element) {
        return vertices.containsKey(element) || edge(element).isPresent();
    }

    /** The nodes that pass the test, and the links between them. */
    public Network keeping(Predicate<Vertex> test) {
        Map<String, Vertex> kept = new LinkedHashMap<>(vertices);
        kept.values().removeIf(test.negate());
        return new Network(
                view,
                kept,
                edges.stream()
                        .filter(edge -> kept.containsKey(edge.from()) && kept.containsKey(edge.to()))
                        .toList());
    }

    public Network without(Set<EClass> kinds) {
        Network kept = keeping(vertex -> !kinds.contains(vertex.kind()));
        return new Network(
                view,
                kept.vertices,
                kept.edges.stream().filter(edge -> !kinds.contains(edge.kind())).toList());
    }

    /** The links at each node. */
    public Map<String, List<Edge>> incidence() {
        Map<String, List<Edge>> links = new HashMap<>();
        for (Edge edge : edges) {
            links.computeIfAbsent(edge.from(), name -> new ArrayList<>()).add(edge);
            links.computeIfAbsent(edge.to(), name -> new ArrayList<>()).add(edge);
        }
        return links;
    }
}
