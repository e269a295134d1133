package org.thalweg.ui.diagram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.thalweg.data.edition.Edition;
import org.thalweg.model.Kinds;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.report.network.Notation;
import org.thalweg.ui.diagram.canvas.Diagram;
import org.thalweg.ui.diagram.canvas.Tool;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.ModelView;
import org.thalweg.ui.parts.Widgets;

/** The tools, and every kind of element that the metamodel declares, by sector. */
public final class PaletteView extends ModelView {
    private static final String DEFINITIONS = "Definitions";

    @Override
    protected Content create(Composite parent, OpenModel model) {
        if (Edition.current().viewer()) {
            return inputs(parent, model);
        }
        Diagram diagram = DiagramEditor.active().orElseThrow().diagram();
        Tree tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        Map<Tool, TreeItem> items = new HashMap<>();
        Map<Tool, String> tips = new HashMap<>(Map.of(
                Tool.SELECT,
                "Select and move. Drag with the right button to pan.",
                Tool.CONNECT,
                "Drag from one symbol to another, the way that water or power flows."));
        items.put(Tool.SELECT, item(new TreeItem(tree, SWT.NONE), "Select", Icons.of(PaletteView.class, "select")));
        items.put(Tool.CONNECT, item(new TreeItem(tree, SWT.NONE), "Connect", Icons.of(PaletteView.class, "connect")));
        Kinds.elements().values().stream()
                .sorted(Comparator.comparing(kind -> Notation.views(kind).isEmpty()))
                .collect(Collectors.groupingBy(
                        kind -> Notation.views(kind).isEmpty()
                                ? DEFINITIONS
                                : Notation.words(kind.getEPackage().getName()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((sector, kinds) -> {
                    TreeItem group = new TreeItem(tree, SWT.NONE);
                    group.setText(sector);
                    group.setFont(Looks.bold());
                    for (EClass kind : kinds) {
                        items.put(
                                new Tool.Add(kind),
                                item(new TreeItem(group, SWT.NONE), Notation.title(kind), Icons.of(kind)));
                        tips.put(new Tool.Add(kind), Kinds.description(kind));
                    }
                    group.setExpanded(true);
                });
        items.forEach((tool, item) -> item.setData(tool));
        Widgets.onSelection(tree, event -> toolOf(event.item).ifPresent(diagram::use));
        tree.addListener(
                SWT.MouseMove,
                event -> tree.setToolTipText(toolOf(tree.getItem(new Point(event.x, event.y)))
                        .map(tips::get)
                        .orElse(null)));
        tree.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                diagram.use(Tool.SELECT);
            }
        });
        DragSource source = new DragSource(tree, DND.DROP_MOVE);
        source.setTransfer(org.eclipse.jface.util.LocalSelectionTransfer.getTransfer());
        source.addListener(DND.DragStart, event -> Arrays.stream(tree.getSelection())
                .findFirst()
                .flatMap(PaletteView::toolOf)
                .ifPresent(diagram::use));
        Runnable follow = () -> Optional.ofNullable(items.get(diagram.tool())).ifPresent(tree::select);
        Runnable unfollow = diagram.listen(follow);
        tree.addDisposeListener(event -> unfollow.run());
        follow.run();
        return new Content(tree, topic -> {});
    }

    /** A viewer has no tools. It lists the inputs that the model has, and each leads to its element. */
    private static Content inputs(Composite parent, OpenModel model) {
        Tree tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        TreeItem group = new TreeItem(tree, SWT.NONE);
        group.setText("Inputs to change");
        group.setFont(Looks.bold());
        // With nothing selected, Properties shows the basin.
        listInputs(
                group, "basin", BasinPackage.Literals.BASIN, () -> model.focus().select(List.of()));
        model.good().model().stream()
                .flatMap(whole -> whole.getElements().stream())
                .forEach(element -> listInputs(group, element.getName(), element.eClass(), () -> model.focus()
                        .reveal(List.of(element.getName()), Optional.empty())));
        group.setExpanded(true);
        Widgets.onSelection(tree, event -> {
            if (event.item != null && event.item.getData() instanceof Runnable reveal) {
                reveal.run();
            }
        });
        return new Content(tree, topic -> {});
    }

    private static void listInputs(TreeItem group, String owner, EClass kind, Runnable reveal) {
        Edition.current().inputs().stream()
                .map(Edition.Written::value)
                .filter(input -> input.startsWith(owner + "."))
                .forEach(input -> item(new TreeItem(group, SWT.NONE), input, Icons.of(kind))
                        .setData(reveal));
    }

    private static Optional<Tool> toolOf(@Nullable Widget item) {
        return item != null && item.getData() instanceof Tool tool ? Optional.of(tool) : Optional.empty();
    }

    private static TreeItem item(TreeItem item, String text, Image icon) {
        item.setText(text);
        item.setImage(icon);
        return item;
    }
}
