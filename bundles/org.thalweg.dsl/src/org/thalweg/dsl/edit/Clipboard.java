package org.thalweg.dsl.edit;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.dsl.syntax.tree.Block;
import org.thalweg.dsl.syntax.tree.Call;
import org.thalweg.dsl.syntax.tree.Statement;
import org.thalweg.dsl.syntax.tree.Word;
import org.thalweg.model.Kinds;

/** Elements as text, on their way out of a model and into one. */
final class Clipboard {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)([1-9]\\d{0,8})?", Pattern.DOTALL);
    private static final Pattern ABSOLUTE = Pattern.compile("([A-Za-z]:)?[/\\\\].*");
    private static final String REMEDY = "copy elements from a diagram, or their blocks from a model's text";

    private Clipboard() {}

    /** A name that ends in a number counts on from it. */
    static String freeName(String stem, Predicate<String> taken) {
        Matcher parts = NUMBERED.matcher(stem);
        int number = parts.matches() && parts.group(2) != null ? Integer.parseInt(parts.group(2)) : 0;
        String name = stem;
        while (name.isBlank() || taken.test(name)) {
            name = parts.group(1) + ++number;
        }
        return name;
    }

    /** In the order of the text. */
    static String copy(Index index, Collection<String> names, Path root) {
        Set<String> wanted = new HashSet<>(names);
        wanted.forEach(name -> index.part(List.of(name)));
        StringJoiner text = new StringJoiner("\n\n", "", "\n").setEmptyValue("");
        index.elements().forEach((name, block) -> {
            if (wanted.contains(name)) {
                text.add(rebased(block, root));
            }
        });
        return text.toString();
    }

    /** A data file's path counts from the file that names it, and a copy goes into the root file. */
    private static String rebased(Spot<Block> block, Path root) {
        Path from = block.source().file().toAbsolutePath().resolveSibling(".").normalize();
        Path to = root.toAbsolutePath().resolveSibling(".").normalize();
        Span span = block.span();
        if (from.equals(to)) {
            return span.text();
        }
        Path folder = Objects.equals(from.getRoot(), to.getRoot()) ? to.relativize(from) : from;
        StringBuilder text = new StringBuilder(span.text());
        block.syntax().eAllContents().forEachRemaining(syntax -> {
            if (syntax instanceof Call call
                    && !call.getArguments().isEmpty()
                    && call.getArguments().get(0) instanceof Word file
                    && !ABSOLUTE.matcher(Names.read(file.getText())).matches()) {
                Span old = block.at(file).span();
                // Earlier paths have changed the length, but not the distance from the end.
                int end = text.length() - (span.end() - old.end());
                String path = folder.toString().replace('\\', '/') + "/" + Names.read(file.getText());
                text.replace(end - old.text().length(), end, Names.quote(path));
            }
        });
        return text.toString();
    }

    static Map<String, String> paste(Patch patch, Source root, String text, Predicate<String> taken) {
        ParsedFile parsed = new ParsedFile(Path.of("clipboard"), text);
        Source pasted = new Source(parsed);
        check(parsed, pasted);
        // The format line stays behind; without one, the comments at the top come along.
        int start = parsed.document().getVersion() == null
                ? 0
                : pasted.statements().get(0).span().start();
        Index index = new Index(List.of(pasted));
        Set<String> used = new HashSet<>(index.elements().keySet());
        Map<String, String> names = new LinkedHashMap<>();
        Map<String, String> renamed = new LinkedHashMap<>();
        Patch renaming = new Patch();
        index.elements().forEach((old, block) -> {
            String name = taken.test(old) ? freeName(old, taken.or(used::contains)) : old;
            used.add(name);
            names.put(old, name);
            String written = Checks.name(name);
            if (!name.equals(old)) {
                renamed.put(old, written);
                renaming.replace(Index.nameSpan(block), written);
            }
        });
        for (Reference reference : Reference.to(index, renamed.keySet())) {
            renaming.replace(reference.span(), Objects.requireNonNull(renamed.get(reference.name())));
        }
        renaming.apply();
        Layout.addElements(patch, root, pasted.text().substring(start).strip());
        return names;
    }

    private static void check(ParsedFile parsed, Source pasted) {
        if (!parsed.problems().isEmpty()) {
            throw new BadInput(
                    Code.SYNTAX,
                    "the pasted text is no model text: "
                            + parsed.problems().get(0).cause(),
                    REMEDY);
        }
        if (pasted.statements().isEmpty()) {
            throw new BadInput(Code.SYNTAX, "the pasted text holds no element", REMEDY);
        }
        Set<String> names = new HashSet<>();
        for (Spot<Statement> statement : pasted.statements()) {
            if (!(statement.syntax() instanceof Block block)
                    || !Kinds.elements().containsKey(block.getKind())) {
                throw new BadInput(
                        Code.UNKNOWN_KIND,
                        "'" + statement.tokens(1).get(0).text() + "' in the pasted text is no kind of element",
                        REMEDY);
            }
            if (!names.add(Index.name(block))) {
                throw new BadInput(
                        Code.DUPLICATE, "the pasted text has two elements named " + Index.name(block), "rename one");
            }
        }
    }
}
