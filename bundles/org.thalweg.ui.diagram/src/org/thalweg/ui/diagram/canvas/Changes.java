package org.thalweg.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.thalweg.data.edition.Edition;
import org.thalweg.dsl.Names;
import org.thalweg.model.basin.Element;
import org.thalweg.report.drawing.Picture;
import org.thalweg.report.layout.Arranger;
import org.thalweg.report.layout.Sheet;
import org.thalweg.report.layout.Spot;
import org.thalweg.report.network.Bond;
import org.thalweg.report.network.Connection;
import org.thalweg.report.network.Connections;
import org.thalweg.report.network.Network;
import org.thalweg.report.network.Notation;
import org.thalweg.ui.open.Edit;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Widgets;

/** Turns what is done on the diagram into edits of the model. */
public final class Changes {
    private static final int MOST_NAMED = 12;
    private static final Spot PASTE_SHIFT = new Spot(40, 40);

    private final Diagram diagram;
    private final OpenModel model;

    Changes(Diagram diagram) {
        this.diagram = diagram;
        model = diagram.model();
    }

    /** Automatic positions are stored with the edit, so that the drawing reopens as it was left. */
    private boolean edit(Consumer<Edit> steps) {
        return Edit.make(model, edit -> {
            edit.arrange(layout -> layout.with(diagram.view(), diagram.sheet()));
            steps.accept(edit);
        });
    }

    private void place(Edit edit, UnaryOperator<Sheet> change) {
        edit.arrange(layout -> layout.with(diagram.view(), change.apply(layout.sheet(diagram.view()))));
    }

    /** The reach that an element of this kind would split, if it were dropped there. */
    static Optional<Picture.Strand> reachAt(EClass kind, Spot pixel, Picture picture) {
        return picture.strandAt(pixel)
                .filter(strand -> strand.edge().bond() == Bond.REACH
                        && Connections.onward(kind).isPresent());
    }

    /** Dropped on a node it is linked to it, and dropped on a reach it splits it. Returns its name and place. */
    Optional<Map.Entry<String, Spot>> add(EClass kind, Spot pixel, Picture picture) {
        Optional<Element> host = picture.glyphAt(pixel)
                .flatMap(glyph -> model.good().element(glyph.vertex().name()));
        Spot spot = host.isPresent()
                ? Arranger.beside(diagram.network(), diagram.sheet(), host.get().getName())
                : pixel.times(1 / picture.zoom()).snapped(Arranger.GRID);
        List<String> made = new ArrayList<>();
        boolean done = edit(edit -> {
            String name = edit.create(kind, Map.of());
            made.add(name);
            if (!Notation.views(kind).isEmpty()) {
                place(edit, sheet -> sheet.placing(Map.of(name, spot)));
            }
            Element newcomer = (Element) EcoreUtil.create(kind);
            newcomer.setName(name);
            if (host.isEmpty()) {
                reachAt(kind, pixel, picture).ifPresent(reach -> split(edit, reach, name, kind, pixel));
            } else if (Connections.between(host.get(), newcomer, diagram.view()) instanceof Connection.Refer link) {
                refer(edit, link);
            }
        });
        if (done && Notation.views(kind).isEmpty()) {
            model.tell("A " + Notation.title(kind).toLowerCase(Locale.ROOT)
                    + " has no place on a diagram; you find it in the Outline.");
            return Optional.empty();
        }
        return made.stream().filter(name -> done).findFirst().map(name -> Map.entry(name, spot));
    }

    /** Puts a node that has been dragged onto a reach into it. */
    void insert(Network.Vertex node, Picture.Strand reach, Spot pixel, Sheet moved) {
        edit(edit -> {
            place(edit, sheet -> moved);
            split(edit, reach, node.name(), node.kind(), pixel);
        });
    }

    private void split(Edit edit, Picture.Strand reach, String name, EClass kind, Spot pixel) {
        Network.Edge edge = reach.edge();
        String onward = Connections.onward(kind).orElseThrow().getName();
        refer(edit, new Connection.Refer(name, onward, edge.to()));
        refer(edit, new Connection.Refer(edge.owner(), edge.property(), name));
        List<Spot> bends = diagram.sheet().bendsOf(edge.id());
        int piece = Math.min(bends.size(), reach.nearestPiece(pixel));
        place(edit, sheet -> sheet.bending(edge.id(), bends.subList(0, piece))
                .bending(name + "\n" + onward, bends.subList(piece, bends.size())));
    }

    private static void refer(Edit edit, Connection.Refer link) {
        edit.set(List.of(link.owner()), link.property(), Names.write(link.target()));
    }

    /**
     * Makes a link. Returns the name of the element that it has added, if any.
     *
     * @param replaced a link that gives way to it
     */
    Optional<String> connect(Connection connection, Optional<Network.Edge> replaced) {
        List<String> made = new ArrayList<>();
        if (connection instanceof Connection.Refused refused) {
            model.tell(Worker.sentence(refused.reason()));
        } else if (connection instanceof Connection.Refer link) {
            edit(edit -> {
                replaced.ifPresent(old -> unlink(edit, old));
                refer(edit, link);
            });
        } else if (connection instanceof Connection.Join join
                && !edit(edit -> {
                    Map<String, String> ends = new LinkedHashMap<>();
                    ends.put(Notation.FROM, join.from());
                    ends.put(Notation.TO, join.to());
                    made.add(edit.create(join.kind(), ends));
                })) {
            return Optional.empty();
        }
        return made.stream().findFirst();
    }

    private void unlink(Edit edit, Network.Edge link) {
        edit.reset(List.of(link.owner()), link.property());
        place(edit, sheet -> sheet.bending(link.id(), List.of()));
    }

    void rename(String element, String name) {
        edit(edit -> edit.rename(element, name));
    }

    private List<Element> selectedElements() {
        return model.focus().selection().stream()
                .flatMap(id -> model.good().element(id).stream())
                .toList();
    }

    /** Deletes the selection, after saying what else refers to it. A viewer refuses without asking. */
    public void delete() {
        List<Element> elements = selectedElements();
        List<String> names = elements.stream().map(Element::getName).toList();
        List<Network.Edge> links = model.focus().selection().stream()
                .flatMap(id -> diagram.network().edge(id).stream())
                .filter(edge -> !edge.property().isEmpty() && !names.contains(edge.owner()))
                .toList();
        List<String> referrers = !Edition.current().viewer()
                        && model.scenario().isEmpty()
                        && model.latest().model().isPresent()
                ? model.rewriter().referrers(names)
                : List.of();
        if (referrers.isEmpty() || confirms(names, referrers)) {
            edit(edit -> {
                links.forEach(link -> unlink(edit, link));
                edit.delete(elements);
            });
        }
    }

    private static boolean confirms(List<String> names, List<String> referrers) {
        String list = referrers.stream()
                .limit(MOST_NAMED)
                .map(referrer -> "\n    " + referrer)
                .collect(Collectors.joining());
        String more = referrers.size() > MOST_NAMED ? "\n    and " + (referrers.size() - MOST_NAMED) + " more" : "";
        String subject = names.size() == 1 ? names.get(0) : "these " + names.size() + " elements";
        return Dialogs.choose(
                        "Delete",
                        "These references to " + subject + " will be removed too:\n" + list + more,
                        "Delete",
                        "Cancel")
                == 0;
    }

    /** The clipboard gets the elements' text, which pastes into any editor. Returns whether there were any. */
    boolean copy() {
        List<String> names = selectedElements().stream().map(Element::getName).toList();
        return !names.isEmpty()
                && Edit.make(model, edit -> {
                    String text = edit.text().copy(names);
                    Widgets.toClipboard(text);
                    Copied.keep(text, diagram.sheet());
                });
    }

    void paste() {
        String text = Widgets.fromClipboard();
        Sheet from = Copied.placesOf(text);
        edit(edit -> {
            Map<String, String> names = edit.text().paste(text);
            Map<String, Spot> places = new HashMap<>();
            names.forEach((old, name) ->
                    Optional.ofNullable(from.places().get(old)).ifPresent(spot -> places.put(name, spot)));
            Set<Spot> taken = Set.copyOf(diagram.sheet().places().values());
            while (places.values().stream().anyMatch(taken::contains)) {
                places.replaceAll((name, spot) -> spot.plus(PASTE_SHIFT));
            }
            place(edit, sheet -> sheet.placing(places));
            edit.select(names.values());
        });
    }

    /** The positions that go with the text on the clipboard, in whichever model it is pasted. */
    private static final class Copied {
        private static Map<String, Sheet> last = Map.of();

        static void keep(String text, Sheet sheet) {
            last = Map.of(text, sheet);
        }

        static Sheet placesOf(String text) {
            return last.getOrDefault(text, Sheet.EMPTY);
        }
    }
}
