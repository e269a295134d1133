package org.thalweg.dsl.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Spelling;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.dsl.syntax.tree.Block;
import org.thalweg.dsl.syntax.tree.Property;
import org.thalweg.dsl.syntax.tree.Statement;
import org.thalweg.model.Kinds;
import org.thalweg.model.PropertyInfo;

/** Refuses what would break the text. Whether a value suits its property is for the reader to say, in place. */
final class Checks {
    private static final Pattern BREAK = Pattern.compile("\\R|\\p{Cc}");

    private Checks() {}

    static EClass kind(Block block) {
        return Index.kind(block)
                .orElseThrow(() -> new BadInput(
                        Code.UNKNOWN_KIND, block.getKind() + " is no kind of block", "correct it in the text"));
    }

    /** The value without the space round it. */
    static String value(EClass kind, String property, String value) {
        Map<String, PropertyInfo> properties = Kinds.properties(kind);
        PropertyInfo info = properties.get(property);
        if (info == null) {
            throw new BadInput(
                    Code.UNKNOWN_PROPERTY,
                    "a " + Kinds.keyword(kind) + " has no property " + property,
                    Spelling.remedy(property, properties.keySet(), "see the language reference"));
        }
        String text = value.replaceAll("^[\\s\\u00a0]+|[\\s\\u00a0]+$", "");
        if (!isOneValue(text)) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    text.isEmpty() ? property + " has no value" : "'" + text + "' cannot be read as one value",
                    "write " + info.form());
        }
        return text;
    }

    private static boolean isOneValue(String text) {
        ParsedFile parsed = new ParsedFile(Path.of("value"), "kind Name { key: " + text + "\n}");
        if (!parsed.problems().isEmpty()) {
            return false;
        }
        Spot<Statement> first = new Source(parsed).statements().get(0);
        return first.syntax() instanceof Block block
                && block.getMembers().get(0) instanceof Property property
                && first.at(property.getValue()).span().text().equals(text);
    }

    /** The name as it is written. */
    static String name(String name) {
        if (name.isBlank()) {
            throw new BadInput(Code.WRONG_VALUE, "the name is empty", "give a name");
        }
        if (BREAK.matcher(name).find()) {
            throw new BadInput(Code.WRONG_VALUE, "the name holds a line break or a control character", "remove it");
        }
        return Names.write(name);
    }

    static String elementName(Index index, String name) {
        return free(isTaken(index, name), name);
    }

    /** An element would capture the scenario lines that use its name for the basin. */
    static boolean isTaken(Index index, String name) {
        return index.elements().containsKey(name)
                || index.meansBasin(name)
                        && ScenarioLine.all(index).stream()
                                .anyMatch(line -> line.name(0).equals(name));
    }

    static String scenarioName(Index index, String name) {
        return free(index.scenarios().containsKey(name), name);
    }

    static String entryName(Index index, Spot<Block> holder, EClass kind, String name) {
        String written = free(Index.entry(holder, name).isPresent(), name);
        Optional<EClass> subject = Kinds.subject(kind).map(EReference::getEReferenceType);
        if (subject.isPresent()) {
            EClass named = kind(index.part(List.of(name)).syntax());
            if (!subject.get().isSuperTypeOf(named)) {
                throw new BadInput(
                        Code.WRONG_KIND,
                        name + " is a " + Kinds.keyword(named),
                        "name a " + Kinds.choices(subject.get()));
            }
        }
        return written;
    }

    private static String free(boolean taken, String name) {
        if (taken) {
            throw new BadInput(Code.DUPLICATE, "the name " + name + " is taken", "choose another");
        }
        return name(name);
    }
}
