package org.thalweg.ui.lists;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.thalweg.data.Problem;
import org.thalweg.dsl.ModelReader;
import org.thalweg.ui.open.OpenModel;
import org.thalweg.ui.open.Worker;
import org.thalweg.ui.parts.Dialogs;
import org.thalweg.ui.parts.Looks;
import org.thalweg.ui.parts.Widgets;
import org.thalweg.validation.fix.QuickFix;
import org.thalweg.validation.fix.QuickFixes;

/** The chosen problem in full, with a link for each way to mend it. */
final class ProblemDetail {
    private final OpenModel model;
    private final Composite panel;
    private final StyledText message;
    private final Link fixes;
    private final List<Runnable> actions = new ArrayList<>();

    ProblemDetail(Composite parent, OpenModel model) {
        this.model = model;
        panel = Widgets.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 3).applyTo(panel);
        message = Widgets.wide(new StyledText(panel, SWT.WRAP | SWT.READ_ONLY));
        message.setBackground(panel.getBackground());
        message.setFont(Looks.small());
        fixes = new Link(panel, SWT.NONE);
        fixes.addListener(SWT.Selection, event -> {
            if (model.isCurrent()) {
                actions.get(Integer.parseInt(event.text)).run();
            }
        });
    }

    void hide() {
        Widgets.show(panel, false);
    }

    void show(Problem problem) {
        ModelReader.Reading reading = model.latest().reading();
        Map<String, Runnable> offers = new LinkedHashMap<>();
        QuickFixes.of(problem, reading).forEach(fix -> offers.put(fix.title(), () -> apply(fix)));
        if (!problem.isError()) {
            offers.put("Waive…", () -> Dialogs.name("Waive", "Why this warning does not matter here:", "")
                    .flatMap(reason -> QuickFixes.waive(problem, reading, reason))
                    .ifPresent(this::apply));
        }
        actions.clear();
        actions.addAll(offers.values());
        List<String> titles = List.copyOf(offers.keySet());
        fixes.setText(IntStream.range(0, titles.size())
                .mapToObj(i -> Widgets.link(Integer.toString(i), titles.get(i)))
                .collect(Collectors.joining("\n")));
        message.setText(Worker.sentence(problem.message()) + " (" + problem.code() + ")");
        Widgets.show(panel, true);
        panel.getParent().layout(true, true);
    }

    private void apply(QuickFix fix) {
        model.change(fix.texts(), model.layout());
    }
}
