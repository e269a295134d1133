package org.thalweg.validation.fix;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.thalweg.data.Problem;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.edit.Passage;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Element;
import org.thalweg.model.water.Outlet;
import org.thalweg.model.water.Store;
import org.thalweg.model.water.Upstream;

/** The fixes that add to a block, rename it or remove it. */
record ElementFixes(Passage passage, ModelReader.Reading reading) {
    private static final int MOST_OUTLETS = 5;

    Stream<QuickFix> duplicate() {
        if (!passage.startsHere()) {
            return Stream.empty();
        }
        QuickFix remove = new QuickFix("Remove this one", passage.removed());
        if (!passage.isBlock() || passage.path().size() != 1) {
            return Stream.of(remove);
        }
        String free = new Rewriter(reading).freeName(passage.path().get(0));
        return Stream.of(new QuickFix("Rename this one to " + free, passage.withName(free)), remove);
    }

    Stream<QuickFix> delete() {
        return Stream.of(fix("Remove " + passage.path().get(0), edit -> edit.delete(List.of(passage.path()))));
    }

    Stream<QuickFix> leadToOutlet() {
        // If the point has a way on, it is a scenario that took it away.
        if (subject(Upstream.class).noneMatch(point -> point.getTo() == null)) {
            return Stream.empty();
        }
        Stream<QuickFix> existing = all(Outlet.class)
                .limit(MOST_OUTLETS)
                .map(outlet -> fix("Lead it to " + outlet.getName(), edit -> leadTo(outlet.getName(), edit)));
        return Stream.concat(existing, Stream.of(fix("Lead it to a new outlet", edit -> {
            String name = edit.freeName("Outlet");
            return leadTo(name, edit.create("outlet", name, Map.of()));
        })));
    }

    private Rewriter leadTo(String outlet, Rewriter edit) {
        return edit.set(passage.path(), "to", Names.write(outlet));
    }

    Stream<QuickFix> startStorage(Problem problem) {
        if (!problem.remedy().startsWith("add 'initial:'")
                || subject(Store.class).noneMatch(store -> store.getInitial() == null)) {
            return Stream.empty();
        }
        return Stream.of(
                fix("Let it end where it began", edit -> edit.set(passage.path(), "cyclic", "true")),
                fix("Let it start empty", edit -> edit.set(passage.path(), "initial", "0 Mm3")));
    }

    private <T extends Element> Stream<T> subject(Class<T> kind) {
        return all(kind).filter(element -> List.of(element.getName()).equals(passage.path()));
    }

    private <T> Stream<T> all(Class<T> kind) {
        return reading.model().stream().flatMap(model -> Parts.ofKind(model, kind).stream());
    }

    private QuickFix fix(String title, UnaryOperator<Rewriter> change) {
        return new QuickFix(title, change.apply(new Rewriter(reading)).changed());
    }
}
