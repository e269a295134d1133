package org.thalweg.validation;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.model.basin.Element;

/** The ways along which water, power or crops can pass between elements. */
final class Graph {
    private final Map<Element, Set<Element>> onward = new HashMap<>();
    private final Map<Element, Set<Element>> back = new HashMap<>();

    /** Does nothing if an end is missing. */
    void link(@Nullable Element from, @Nullable Element to) {
        if (from != null && to != null) {
            onward.computeIfAbsent(from, any -> new LinkedHashSet<>()).add(to);
            back.computeIfAbsent(to, any -> new LinkedHashSet<>()).add(from);
        }
    }

    void link(Link link) {
        link(link.from(), link.to());
        if (!link.oneWay()) {
            link(link.to(), link.from());
        }
    }

    Set<Element> before(Element element) {
        return back.getOrDefault(element, Set.of());
    }

    Set<Element> after(Element element) {
        return onward.getOrDefault(element, Set.of());
    }

    /** The starts and all that they lead to. */
    Set<Element> downstream(Collection<? extends Element> starts) {
        return walk(starts, element -> after(element).stream());
    }

    /** The same, entering only the elements that are open. */
    Set<Element> downstream(Element start, Predicate<Element> open) {
        return walk(List.of(start), element -> after(element).stream().filter(open));
    }

    /** The ends and all that leads to them. */
    Set<Element> upstream(Collection<? extends Element> ends) {
        return walk(ends, element -> before(element).stream());
    }

    /** The start and all open elements that are joined to it, whichever way the links run. */
    Set<Element> around(Element start, Predicate<Element> open) {
        return walk(List.of(start), element -> Stream.concat(after(element).stream(), before(element).stream())
                .filter(open));
    }

    private static Set<Element> walk(Collection<? extends Element> starts, Function<Element, Stream<Element>> next) {
        Set<Element> seen = new LinkedHashSet<>(starts);
        Deque<Element> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            next.apply(open.remove()).filter(seen::add).forEach(open::add);
        }
        return seen;
    }

    /** For each element, one that stands for all that it leads to and that lead back to it (Kosaraju's method). */
    Map<Element, Element> strongComponents() {
        Deque<Element> finished = new ArrayDeque<>();
        Map<Element, Iterator<Element>> left = new HashMap<>();
        for (Element start : onward.keySet()) {
            Deque<Element> path = new ArrayDeque<>(left.containsKey(start) ? List.of() : List.of(start));
            while (!path.isEmpty()) {
                Iterator<Element> next = left.computeIfAbsent(
                        path.element(), element -> after(element).iterator());
                if (!next.hasNext()) {
                    finished.push(path.pop());
                } else {
                    Optional.of(next.next())
                            .filter(element -> !left.containsKey(element))
                            .ifPresent(path::push);
                }
            }
        }
        Map<Element, Element> components = new HashMap<>();
        for (Element root : finished) {
            if (!components.containsKey(root)) {
                walk(List.of(root), element -> before(element).stream().filter(other -> !components.containsKey(other)))
                        .forEach(member -> components.put(member, root));
            }
        }
        return components;
    }
}
