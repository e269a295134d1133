package org.thalweg.ui.lists;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.thalweg.data.Problem;
import org.thalweg.model.Kinds;
import org.thalweg.report.network.Notation;
import org.thalweg.ui.open.Analysis;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.parts.Commands;
import org.thalweg.ui.parts.Icons;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.ModelView;
import org.thalweg.ui.parts.Widgets;

/** The elements by kind, those that no diagram shows included. */
public final class OutlineView extends ModelView {
    @Override
    protected Content create(Composite parent, OpenModel model) {
        ElementTree tree = new ElementTree(parent, model);
        return new Content(tree.tree, tree::changed);
    }

    private record Entry(String name, EClass kind, boolean enabled, Optional<Problem.Severity> badge) {}

    private static final class ElementTree {
        private static final int MOST_EXPANDED = 60;

        private final OpenModel model;
        private final Tree tree;
        private final Map<String, TreeItem> items = new HashMap<>();
        private List<Entry> entries = List.of();

        ElementTree(Composite parent, OpenModel model) {
            this.model = model;
            tree = new Tree(parent, SWT.MULTI);
            Widgets.onSelection(tree, event -> model.focus()
                    .reveal(
                            Arrays.stream(tree.getSelection())
                                    .filter(item -> item.getParentItem() != null)
                                    .map(TreeItem::getText)
                                    .toList(),
                            Optional.empty()));
            tree.addListener(SWT.KeyDown, event -> {
                if (event.keyCode == SWT.DEL) {
                    Commands.perform("delete");
                }
            });
            tree.addListener(
                    SWT.MenuDetect,
                    event -> Widgets.popUp(tree, menu -> Commands.offer(menu, List.of("rename", "delete", "find"))));
            tree.getDisplay().asyncExec(() -> changed(Topic.SIGHT));
        }

        private List<Entry> entries() {
            Analysis analysis = model.good();
            return analysis.model().stream()
                    .flatMap(whole -> whole.getElements().stream())
                    .map(element -> new Entry(
                            element.getName(),
                            element.eClass(),
                            element.isEnabled(),
                            Optional.ofNullable(analysis.badges().get(element.getName()))))
                    .toList();
        }

        /** A large tree is slow to fill, so it waits until it can be seen. */
        void changed(Topic topic) {
            if (tree.isDisposed() || !tree.isVisible()) {
                return;
            }
            if ((topic == Topic.MODEL || topic == Topic.SIGHT) && !entries.equals(entries())) {
                fill();
                select();
            } else if (topic == Topic.SIGHT || topic == Topic.SELECTION && !tree.isFocusControl()) {
                select();
            }
        }

        private void fill() {
            Map<Object, Boolean> open =
                    Arrays.stream(tree.getItems()).collect(Collectors.toMap(TreeItem::getData, TreeItem::getExpanded));
            entries = entries();
            tree.removeAll();
            items.clear();
            Map<EClass, List<Entry>> byKind = entries.stream().collect(Collectors.groupingBy(Entry::kind));
            Kinds.elements().values().stream().filter(byKind::containsKey).forEach(kind -> {
                List<Entry> members = byKind.getOrDefault(kind, List.of());
                TreeItem group = new TreeItem(tree, SWT.NONE);
                group.setText(Notation.title(kind) + " (" + members.size() + ")");
                group.setData(kind);
                for (Entry entry : members) {
                    TreeItem item = new TreeItem(group, SWT.NONE);
                    item.setText(entry.name());
                    item.setImage(Icons.of(kind, entry.badge()));
                    item.setForeground(entry.enabled() ? null : Looks.faint());
                    items.put(entry.name(), item);
                }
                group.setExpanded(open.getOrDefault(kind, entries.size() <= MOST_EXPANDED));
            });
        }

        private void select() {
            tree.setSelection(model.focus().selection().stream()
                    .map(items::get)
                    .filter(Objects::nonNull)
                    .toArray(TreeItem[]::new));
        }
    }
}
