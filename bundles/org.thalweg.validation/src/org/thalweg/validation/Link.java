package org.thalweg.validation;

import java.util.List;
import org.thalweg.model.Parts;
import org.thalweg.model.agriculture.Route;
import org.thalweg.model.basin.Asset;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.energy.Line;

/** A line or a route that has both its ends. */
record Link(Asset element, Element from, Element to, boolean oneWay) {
    static List<Link> lines(Model model) {
        return Parts.ofKind(model, Line.class).stream()
                .filter(line -> line.getFrom() != null && line.getTo() != null)
                .map(line -> new Link(line, line.getFrom(), line.getTo(), line.isOneWay()))
                .toList();
    }

    static List<Link> routes(Model model) {
        return Parts.ofKind(model, Route.class).stream()
                .filter(route -> route.getFrom() != null && route.getTo() != null)
                .map(route -> new Link(route, route.getFrom(), route.getTo(), route.isOneWay()))
                .toList();
    }
}
