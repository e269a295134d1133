package org.thalweg.dsl.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.dsl.syntax.tree.Addend;
import org.thalweg.dsl.syntax.tree.Formula;
import org.thalweg.dsl.syntax.tree.Member;
import org.thalweg.dsl.syntax.tree.Sequence;
import org.thalweg.dsl.syntax.tree.Value;

/** Removes blocks, and whatever would be left referring to nothing. */
final class Deletion {
    private Deletion() {}

    static void delete(Patch patch, Index index, Collection<List<String>> paths) {
        List<Spot<? extends Member>> members = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (List<String> path : paths) {
            if (path.isEmpty()) {
                throw new BadInput(Code.BASIN_COUNT, "a model needs its basin block", "delete elements only");
            }
            members.add(index.part(path));
            if (path.size() == 1) {
                names.add(path.get(0));
            } else {
                ScenarioLine.all(index).stream()
                        .filter(line -> line.isWithin(path))
                        .forEach(line -> members.add(line.edit()));
            }
        }
        Set<EObject> words = new HashSet<>();
        Map<Sequence, Spot<? extends Member>> lists = new HashMap<>();
        Map<Formula, Spot<? extends Member>> sums = new HashMap<>();
        for (Reference reference : Reference.to(index, names)) {
            words.add(reference.syntax());
            if (reference.syntax().eContainer() instanceof Sequence list) {
                lists.put(list, reference.member());
            } else if (reference.syntax().eContainer() instanceof Addend term) {
                words.add(term);
                sums.put((Formula) term.eContainer(), reference.member());
            } else {
                members.add(reference.member());
            }
        }
        // A list may not be empty, so its property goes with its last item.
        lists.forEach((list, member) -> {
            if (words.containsAll(list.getItems())) {
                members.add(member);
            }
        });
        sums.forEach((sum, member) -> {
            if (words.containsAll(sum.getTerms())) {
                members.add(member);
            }
        });
        Set<EObject> gone = members.stream().map(Spot::syntax).collect(Collectors.toSet());
        lists.forEach((list, member) -> {
            if (!Layout.isWithin(list, gone)) {
                shorten(patch, member.at(list), words);
            }
        });
        sums.forEach((sum, member) -> {
            if (!Layout.isWithin(sum, gone)) {
                dropTerms(patch, member.at(sum), words);
            }
        });
        Layout.remove(patch, members);
    }

    private static void dropTerms(Patch patch, Spot<Formula> sum, Set<EObject> dropped) {
        boolean leading = true;
        for (Addend term : sum.syntax().getTerms()) {
            if (dropped.contains(term)) {
                patch.cut(sum.at(term).span());
            } else {
                if (leading && "+".equals(term.getSign())) {
                    patch.cut(sum.at(term).tokens(1).get(0));
                }
                leading = false;
            }
        }
    }

    private static void shorten(Patch patch, Spot<Sequence> list, Set<EObject> words) {
        List<Value> items = list.syntax().getItems();
        List<Span> commas = list.tokens(Integer.MAX_VALUE).stream()
                .filter(token -> ",".equals(token.text()))
                .toList();
        int lastKept = 0;
        for (int i = 0; i < items.size(); i++) {
            if (!words.contains(items.get(i))) {
                lastKept = i;
                continue;
            }
            Span item = list.at(items.get(i)).span();
            patch.cut(item);
            if (i < commas.size()) {
                patch.cut(commas.get(i));
            } else if (commas.get(lastKept).start() >= list.source().lines().start(item.start())) {
                // A comma may end a list, so one on an earlier line is left alone.
                patch.cut(commas.get(lastKept));
            }
        }
    }
}
