package org.thalweg.ui.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.thalweg.model.Kinds;
import org.thalweg.model.PropertyInfo;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Topic;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.Widgets;

/** A block's name, properties and inner blocks, with help for the field in focus at the bottom. */
final class PropertySheet {
    private final OpenModel model;
    private final ScrolledComposite scroller;
    private final Composite body;
    private final Heading heading;
    private final Composite table;
    private final Link blocks;
    private final StyledText help;
    /** Rows are slow to make, so they are used again for the next block. */
    private final List<PropertyRow> rows = new ArrayList<>();

    private List<String> path = List.of();
    private List<PropertyInfo> order = List.of();
    private Optional<Subject> subject = Optional.empty();

    PropertySheet(Composite parent, OpenModel model) {
        this.model = model;
        Composite panel = Widgets.panel(parent, 1);
        scroller = Widgets.filling(new ScrolledComposite(panel, SWT.V_SCROLL));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setAlwaysShowScrollBars(true);
        scroller.setShowFocusedControl(true);
        body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(8, 4, 6, 6)
                .spacing(0, 6)
                .applyTo(body);
        scroller.setContent(body);
        heading = new Heading(body, this::descend);
        blocks = Widgets.wide(new Link(body, SWT.WRAP));
        blocks.addListener(
                SWT.Selection,
                event -> subject.ifPresent(shown -> InnerBlocks.follow(shown, event.text, this::descend)));
        table = Widgets.wide(Widgets.panel(body, 3));
        help = new StyledText(panel, SWT.WRAP | SWT.READ_ONLY | SWT.NO_FOCUS);
        help.setCaret(null);
        help.setBackground(panel.getBackground());
        help.setFont(Looks.small());
        help.setForeground(Looks.faint());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(8, 0)
                .hint(40, 3 * help.getLineHeight() + 2)
                .applyTo(help);
        scroller.addListener(SWT.Resize, event -> reflow());
        changed(Topic.SELECTION);
    }

    Control control() {
        return scroller;
    }

    void changed(Topic topic) {
        if (topic == Topic.SELECTION) {
            descend(model.focus().element().stream().toList());
        } else if (topic == Topic.MODEL) {
            show();
        }
    }

    private void descend(List<String> other) {
        path = other;
        // Whatever made the selection is painted first.
        scroller.getDisplay().timerExec(1, () -> {
            if (!scroller.isDisposed() && model.isCurrent()) {
                show();
            }
        });
    }

    private void show() {
        Optional<Subject> next = Subject.find(model, path)
                .or(() -> Subject.find(model, path.stream().limit(1).toList()))
                .or(() -> Subject.find(model, List.of()));
        boolean same = next.map(PropertySheet::identity).equals(subject.map(PropertySheet::identity));
        subject = next;
        body.setVisible(next.isPresent());
        next.ifPresent(shown -> {
            if (!same) {
                order = shown.properties();
                explain(Kinds.description(shown.part().eClass()));
                scroller.setOrigin(0, 0);
            }
            heading.show(shown);
            blocks.setText(InnerBlocks.links(shown));
            Widgets.show(blocks, !blocks.getText().isEmpty());
            if (shown.part().eContents().isEmpty()) {
                blocks.moveBelow(table);
            } else {
                blocks.moveAbove(table);
            }
            while (rows.size() < order.size()) {
                rows.add(new PropertyRow(table, this::explain, this::reflow));
            }
            for (int i = 0; i < rows.size(); i++) {
                rows.get(i).show(i < order.size() ? Optional.of(new Property(shown, order.get(i))) : Optional.empty());
            }
            reflow();
        });
    }

    private static List<Object> identity(Subject subject) {
        return List.of(subject.path(), subject.part().eClass());
    }

    private void explain(String text) {
        help.setText(text);
        help.setToolTipText(Dialogs.literal(text));
    }

    private void reflow() {
        scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
        body.layout(true, true);
    }
}
