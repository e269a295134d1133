package org.thalweg.dsl.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.data.Place;
import org.thalweg.data.Spelling;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.dsl.syntax.tree.Amount;
import org.thalweg.dsl.syntax.tree.Block;
import org.thalweg.dsl.syntax.tree.Call;
import org.thalweg.dsl.syntax.tree.Edit;
import org.thalweg.dsl.syntax.tree.Member;
import org.thalweg.dsl.syntax.tree.Property;
import org.thalweg.dsl.syntax.tree.Sequence;
import org.thalweg.dsl.syntax.tree.Value;
import org.thalweg.dsl.syntax.tree.Word;
import org.thalweg.model.Kinds;
import org.thalweg.model.PropertyInfo;

/**
 * The block, property or scenario line at a place. Where {@link Rewriter} goes by names, this reaches what is misspelt
 * or given twice. Each edit starts from the text as it was read, and returns the new text of the one file.
 */
public final class Passage {
    private final ParsedFile file;
    private final Index index;
    private final Spot<? extends Member> member;
    private final Place place;

    private Passage(ParsedFile file, Index index, Spot<? extends Member> member, Place place) {
        this.file = file;
        this.index = index;
        this.member = member;
        this.place = place;
    }

    /** Empty if the model could not be parsed, or the place lies in none of its blocks. */
    public static Optional<Passage> at(ModelReader.Reading reading, Place place) {
        List<Source> sources = reading.files().stream().map(Source::new).toList();
        for (int i = 0; i < sources.size() && reading.model().isPresent(); i++) {
            ParsedFile file = reading.files().get(i);
            Source source = sources.get(i);
            if (file.file().equals(place.file())) {
                return innermost(file, file.document().getStatements(), place)
                        .map(found -> new Passage(file, new Index(sources), new Spot<>(source, found, 0), place));
            }
        }
        return Optional.empty();
    }

    private static Optional<Member> innermost(ParsedFile file, List<? extends EObject> nodes, Place place) {
        return nodes.stream()
                .takeWhile(node -> !isBefore(place, file.place(node)))
                .reduce((earlier, later) -> later)
                .filter(Member.class::isInstance)
                .map(Member.class::cast)
                .map(found -> found instanceof Block block
                        ? innermost(file, block.getMembers(), place).orElse(found)
                        : found);
    }

    private static boolean isBefore(Place one, Place other) {
        return one.line() < other.line() || one.line() == other.line() && one.column() < other.column();
    }

    /** The part that it is, belongs to or changes, as {@link Rewriter} names it. */
    public List<String> path() {
        if (member.syntax() instanceof Edit edit) {
            return line(edit).target();
        }
        List<String> path = new ArrayList<>();
        for (EObject at = member.syntax(); at != null; at = at.eContainer()) {
            if (at instanceof Block block && !Keywords.BASIN.equals(block.getKind())) {
                path.add(0, Index.name(block));
            }
        }
        return path;
    }

    private ScenarioLine line(Edit edit) {
        return ScenarioLine.of(index, member.at((Block) edit.eContainer())).stream()
                .filter(line -> line.edit().syntax() == edit)
                .findFirst()
                .orElseThrow();
    }

    public boolean isBlock() {
        return member.syntax() instanceof Block;
    }

    /** Whether the place is its very start, and not a point of its value. */
    public boolean startsHere() {
        return file.place(member.syntax()).equals(place);
    }

    /** The property that it gives a value; empty for a block, a factor or an unknown name. */
    public Optional<PropertyInfo> property() {
        if (member.syntax() instanceof Property property) {
            return property(Index.kind((Block) property.eContainer()), property.getKey());
        }
        return member.syntax() instanceof Edit edit && "set".equals(edit.getVerb())
                ? property(
                        index.find(path()).flatMap(block -> Index.kind(block.syntax())),
                        line(edit).property())
                : Optional.empty();
    }

    private static Optional<PropertyInfo> property(Optional<EClass> kind, String name) {
        return kind.map(known -> Kinds.properties(known).get(name));
    }

    private Optional<Value> value() {
        return Optional.ofNullable(
                member.syntax() instanceof Property property
                        ? property.getValue()
                        : member.syntax() instanceof Edit edit ? edit.getValue() : null);
    }

    /** Its value, if that is a single word. */
    public Optional<String> word() {
        return value().filter(Word.class::isInstance).map(value -> Names.read(((Word) value).getText()));
    }

    /** The unit at the end of its value, which is blank if there is none; empty if the value takes no unit. */
    public Optional<String> unit() {
        return value().map(value -> value instanceof Sequence list && list.getImage() != null ? list.getImage() : value)
                .filter(value -> value instanceof Amount || value instanceof Sequence || value instanceof Call)
                .map(value ->
                        value.eGet(value.eClass().getEStructuralFeature("unit")) instanceof String unit ? unit : "");
    }

    /** Puts the unit in place of {@link #unit()}. */
    public Map<Path, String> withUnit(String unit) {
        Span span = member.at(value().orElseThrow()).span();
        String written = span.text();
        String numbers = written.substring(
                0, written.length() - unit().orElseThrow().strip().length());
        return edit(patch -> patch.replace(span, numbers.stripTrailing() + " " + unit));
    }

    public Map<Path, String> withValue(String value) {
        return edit(patch -> patch.replace(member.at(value().orElseThrow()).span(), value));
    }

    /** Renames this block alone. */
    public Map<Path, String> withName(String name) {
        return edit(patch -> patch.replace(Index.nameSpan(member.at((Block) member.syntax())), Names.write(name)));
    }

    public Map<Path, String> removed() {
        return edit(patch -> Layout.remove(patch, List.of(member)));
    }

    /**
     * Puts a word in place of the first from the place on that is near it.
     *
     * @param blamed text that holds the wrong word, to tell it from right ones that are near too
     */
    public Optional<Map<Path, String>> respelt(String word, String blamed, boolean isName) {
        return member.tokens(Integer.MAX_VALUE).stream()
                .filter(token -> !isBefore(file.place(token.start()), place))
                .filter(token -> {
                    String text = Names.read(token.text());
                    return !text.equals(word)
                            && (" " + blamed + " ").replace('\'', ' ').contains(" " + text + " ")
                            && Spelling.nearest(text, List.of(word)).isPresent();
                })
                .findFirst()
                .map(token -> edit(patch -> patch.replace(token, isName ? Names.write(word) : word)));
    }

    /** Turns {@code key Name}, which was read as a block, into a property; empty unless that is what was meant. */
    public Optional<Map<Path, String>> withColon() {
        return member.syntax() instanceof Block block
                        && block.eContainer() instanceof Block holder
                        && member.tokens(3).size() == 2
                ? property(Index.kind(holder), block.getKind())
                        .map(meant -> edit(patch -> patch.insert(
                                member.source(), member.tokens(1).get(0).end(), ":")))
                : Optional.empty();
    }

    private Map<Path, String> edit(Consumer<Patch> operation) {
        Patch patch = new Patch();
        operation.accept(patch);
        return patch.preview();
    }
}
