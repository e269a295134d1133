package org.thalweg.dsl.edit;

import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.thalweg.dsl.syntax.Lexeme;
import org.thalweg.dsl.syntax.tree.Block;
import org.thalweg.dsl.syntax.tree.Document;
import org.thalweg.dsl.syntax.tree.Member;
import org.thalweg.dsl.syntax.tree.Property;
import org.thalweg.dsl.syntax.tree.Statement;

/** Puts members and blocks into a text, and takes them out, in the style of what surrounds them. */
final class Layout {
    private Layout() {}

    /** One level of indentation, as the file's first indented block has it. */
    static String step(Source source) {
        Lines lines = source.lines();
        for (Spot<Statement> statement : source.statements()) {
            if (statement.syntax() instanceof Block block && !block.getMembers().isEmpty()) {
                int member = statement.at(block.getMembers().get(0)).span().start();
                String outer = lines.indentation(statement.span().start());
                String inner = lines.indentation(member);
                if (inner.length() > outer.length()) {
                    return inner.substring(outer.length());
                }
            }
        }
        return "  ";
    }

    /** After the last element before the file's scenarios, so that a comment above those stays with them. */
    static void addElements(Patch patch, Source source, String text) {
        List<Spot<Statement>> statements = source.statements();
        for (int i = 0; i < statements.size(); i++) {
            if (statements.get(i).syntax() instanceof Block block && Keywords.isScenario(block.getKind())) {
                int end = i > 0
                        ? statements.get(i - 1).span().end()
                        : endOfHeader(source, statements.get(0).span().start());
                OptionalInt lineEnd = source.lines().endAfterComments(end);
                patch.insert(source, lineEnd.orElse(end), "\n\n" + text + (lineEnd.isPresent() ? "" : "\n"));
                return;
            }
        }
        append(patch, source, text);
    }

    private static int endOfHeader(Source source, int firstStatement) {
        return Lexeme.of(source.text().substring(0, firstStatement)).stream()
                .filter(lexeme -> lexeme.role() != Lexeme.Role.COMMENT)
                .mapToInt(lexeme -> lexeme.offset() + lexeme.length())
                .max()
                .orElse(0);
    }

    static void append(Patch patch, Source source, String text) {
        Lines lines = source.lines();
        int end = source.text().length();
        String gap = lines.start(end) < end ? "\n\n" : lines.startsLine(lines.beforeBreak(end)) ? "" : "\n";
        patch.insert(source, end, gap + text + "\n");
    }

    /** A property follows the block's last property. */
    static void addProperty(Patch patch, Spot<Block> block, String text) {
        List<Member> members = block.syntax().getMembers();
        int index = members.size();
        while (index > 0 && !(members.get(index - 1) instanceof Property)) {
            index--;
        }
        add(patch, block, index, text, text);
        protect(patch, block, index);
    }

    /** Adds a scenario's line, or an inner block with its braces. */
    static void addLast(Patch patch, Spot<Block> block, String text) {
        add(patch, block, block.syntax().getMembers().size(), text, text);
    }

    static void addEntry(Patch patch, Spot<Block> block, String header) {
        add(patch, block, block.syntax().getMembers().size(), header, header + " {}");
    }

    private static void add(Patch patch, Spot<Block> block, int index, String ownLine, String inLine) {
        if (!hasBraces(block)) {
            open(patch, block, ownLine, inLine);
            return;
        }
        Source source = block.source();
        int end = index > 0 ? member(block, index - 1).end() : afterBrace(block);
        OptionalInt lineEnd = source.lines().endAfterComments(end);
        if (lineEnd.isPresent()) {
            patch.insert(source, lineEnd.getAsInt(), "\n" + indentation(block, index) + ownLine);
        } else {
            char next = source.text().charAt(end);
            boolean apart = index == 0 ? next == '}' || Character.isLetter(next) : Character.isLetter(next);
            patch.insert(source, end, (index == 0 ? " " : gap(block)) + inLine + (apart ? " " : ""));
        }
    }

    /** A block without braces has no style yet: an element gets lines of its own, and an inner block stays on one. */
    private static void open(Patch patch, Spot<Block> block, String ownLine, String inLine) {
        Source source = block.source();
        Span span = block.span();
        OptionalInt lineEnd = source.lines().endAfterComments(span.end());
        if (lineEnd.isPresent() && block.syntax().eContainer() instanceof Document) {
            String outer = "\n" + source.lines().indentation(span.start());
            patch.insert(source, span.end(), " {");
            patch.insert(source, lineEnd.getAsInt(), outer + step(source) + ownLine + outer + "}");
        } else {
            patch.insert(source, span.end(), " { " + inLine + " }");
        }
    }

    private static String indentation(Spot<Block> block, int index) {
        Lines lines = block.source().lines();
        int header = block.span().start();
        int count = block.syntax().getMembers().size();
        for (int i = Math.max(0, index - 1); i < count; i++) {
            int start = member(block, i).start();
            if (start > lines.end(header)) {
                return lines.indentation(start);
            }
        }
        return lines.indentation(header) + step(block.source());
    }

    private static String gap(Spot<Block> block) {
        boolean tight = block.syntax().getMembers().size() > 1
                && member(block, 1).start() - member(block, 0).end() == 1;
        return tight ? " " : "  ";
    }

    static void replaceValue(Patch patch, Spot<Property> property, String value) {
        patch.replace(property.at(property.syntax().getValue()).span(), value);
        Block holder = (Block) property.syntax().eContainer();
        protect(patch, property.at(holder), holder.getMembers().indexOf(property.syntax()) + 1);
    }

    /** Removes blocks and members, some of which may hold others. */
    static void remove(Patch patch, Collection<? extends Spot<? extends Member>> members) {
        Set<EObject> gone = members.stream().map(Spot::syntax).collect(Collectors.toSet());
        for (Spot<? extends Member> member : Set.copyOf(members)) {
            patch.cut(member.span());
            if (member.syntax().eContainer() instanceof Block holder && !isWithin(holder, gone)) {
                int next = holder.getMembers().indexOf(member.syntax()) + 1;
                if (next < holder.getMembers().size()
                        && !gone.contains(holder.getMembers().get(next))) {
                    protect(patch, member.at(holder), next);
                }
            }
        }
    }

    static boolean isWithin(EObject syntax, Set<EObject> holders) {
        return holders.contains(syntax) || syntax.eContainer() != null && isWithin(syntax.eContainer(), holders);
    }

    /** After a plain number on the same line, the keyword of a block without braces would be read as its unit. */
    private static void protect(Patch patch, Spot<Block> holder, int index) {
        List<Member> members = holder.syntax().getMembers();
        if (index < members.size() && members.get(index) instanceof Block inner && !hasBraces(holder.at(inner))) {
            Span span = member(holder, index);
            if (!holder.source().lines().startsLine(span.start())) {
                patch.insert(holder.source(), span.end(), " {}");
            }
        }
    }

    private static Span member(Spot<Block> block, int index) {
        return block.at(block.syntax().getMembers().get(index)).span();
    }

    private static boolean hasBraces(Spot<Block> block) {
        return block.source().text().charAt(block.span().end() - 1) == '}';
    }

    /** The brace follows the keyword, the name and, for each parent, a separator and a name. */
    private static int afterBrace(Spot<Block> block) {
        int before = 2 + 2 * block.syntax().getParents().size();
        return block.tokens(before + 1).get(before).end();
    }
}
