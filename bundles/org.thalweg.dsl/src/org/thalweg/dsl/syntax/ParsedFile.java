package org.thalweg.dsl.syntax;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.files.Limits;
import org.thalweg.dsl.syntax.tree.Document;
import org.thalweg.dsl.syntax.tree.TreeFactory;

/** One file's syntax tree, which can say where each of its nodes stands. */
public final class ParsedFile {
    private static final IParser PARSER = new BasinStandaloneSetupGenerated()
            .createInjectorAndDoEMFRegistration()
            .getInstance(IParser.class);

    private final Path file;
    private final String text;
    private final int[] lineStarts;
    private final Document document;
    private final List<Problem> problems = new ArrayList<>();

    public ParsedFile(Path file, String text) {
        this.file = file;
        this.text = text;
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(i ->
                        i == 0 || text.charAt(i - 1) == '\n' || text.charAt(i - 1) == '\r' && !text.startsWith("\n", i))
                .toArray();
        IParseResult result = PARSER.parse(new StringReader(isShort() && hasShortWords() && isShallow() ? text : ""));
        document = result.getRootASTElement() instanceof Document root ? root : TreeFactory.eINSTANCE.createDocument();
        // After the first fault the parser is guessing, and what it then finds is mostly that fault's echo.
        Iterator<INode> faults = result.getSyntaxErrors().iterator();
        if (faults.hasNext()) {
            report(faults.next());
        }
    }

    private boolean isShort() {
        if (text.length() > Limits.MODEL_FILE_BYTES) {
            problems.add(Code.TOO_LARGE.at(
                    place(0),
                    "the file is larger than " + Limits.MODEL_FILE_BYTES / Limits.MEGABYTE + " MB",
                    "move long lists into data files"));
        }
        return problems.isEmpty();
    }

    /** Looking for the nearest name takes time in the square of its length. */
    private boolean hasShortWords() {
        if (text.lines().anyMatch(line -> line.length() > Limits.WORD_LETTERS)) {
            Lexeme.of(text).stream()
                    .filter(lexeme -> lexeme.length() > Limits.WORD_LETTERS && lexeme.role() != Lexeme.Role.COMMENT)
                    .findFirst()
                    .ifPresent(lexeme -> problems.add(Code.TOO_LARGE.at(
                            place(lexeme.offset()),
                            "this name or text has over " + Numbers.count(Limits.WORD_LETTERS, "letter"),
                            "shorten it")));
        }
        return problems.isEmpty();
    }

    /** The parser recurses into blocks, so their depth is limited before it starts. */
    private boolean isShallow() {
        if (depthAtMost() <= Limits.NESTING) {
            return true;
        }
        int depth = 0;
        for (Lexeme lexeme : Lexeme.of(text)) {
            char first = text.charAt(lexeme.offset());
            depth = Math.max(0, depth + (first == '{' ? 1 : first == '}' ? -1 : 0));
            if (depth > Limits.NESTING) {
                problems.add(Code.SYNTAX.at(
                        place(lexeme.offset()),
                        "blocks are nested over " + Limits.NESTING + " deep",
                        "close each with }"));
                return false;
            }
        }
        return true;
    }

    /** Spares most files the lexer. It counts every opening brace, and no closing one that may be in a comment or text. */
    private int depthAtMost() {
        boolean blockComments = text.contains("/*");
        boolean doubtful = false;
        boolean quoted = false;
        int depth = 0;
        int deepest = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            doubtful = letter != '\n' && (doubtful || letter == '\\' || letter == '\r' || text.startsWith("//", i));
            quoted = letter != '\n' && quoted != (letter == '"');
            depth = Math.max(
                    0, depth + (letter == '{' ? 1 : letter == '}' && !blockComments && !doubtful && !quoted ? -1 : 0));
            deepest = Math.max(deepest, depth);
        }
        return deepest;
    }

    private void report(INode node) {
        SyntaxErrorMessage fault = node.getSyntaxErrorMessage();
        String[] data = fault.getIssueData();
        String remedy = data == null || data.length == 0 ? "correct the text here" : data[0];
        int offset = data == null || data.length < 2 ? node.getOffset() : Integer.parseInt(data[1]);
        problems.add(
                Code.SYNTAX.at(place(offset < 0 ? text.stripTrailing().length() : offset), fault.getMessage(), remedy));
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public Document document() {
        return document;
    }

    public List<Problem> problems() {
        return problems;
    }

    public Place place(EObject syntax) {
        ICompositeNode node = NodeModelUtils.getNode(syntax);
        return place(node == null ? 0 : node.getOffset());
    }

    public Place place(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Place(file, line + 1, offset - lineStarts[line] + 1);
    }
}
