package org.thalweg.dsl.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.jspecify.annotations.Nullable;
import org.thalweg.dsl.syntax.parser.antlr.lexer.InternalBasinLexer;
import org.thalweg.dsl.syntax.tree.Addend;
import org.thalweg.dsl.syntax.tree.Block;
import org.thalweg.dsl.syntax.tree.Call;
import org.thalweg.dsl.syntax.tree.Edit;
import org.thalweg.dsl.syntax.tree.Formula;
import org.thalweg.dsl.syntax.tree.Property;
import org.thalweg.dsl.syntax.tree.Sequence;

/** Replaces ANTLR's wording. The data holds the remedy and, if known, the offset of the offending token. */
public final class SyntaxMessages extends SyntaxErrorMessageProvider {
    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException fault = context.getRecognitionException();
        if (fault == null || fault.token == null) {
            // The lexer's own fault, since it takes any single character. Its node is the place.
            return new SyntaxErrorMessage("this quotation or comment is not closed", "syntax", new String[] {
                "end a quotation with \" on the same line, and a comment with */"
            });
        }
        Token token = fault.token;
        if (token.getType() == Token.EOF) {
            return message("the file ends too early", "close what is open with } or ]", -1);
        }
        int offset = token instanceof CommonToken common ? common.getStartIndex() : -1;
        int first = token.getText().codePointAt(0);
        if (token.getType() == InternalBasinLexer.RULE_OTHER && (first < ' ' || first > '~')) {
            // It may be invisible, or look just like the right sign.
            String name = Objects.requireNonNullElse(Character.getName(first), "unnamed");
            return message(
                    String.format(
                            Locale.ROOT,
                            "the character U+%04X, %s, is not expected here",
                            first,
                            name.toLowerCase(Locale.ROOT)),
                    "remove it, or type the plain sign that it stands for",
                    offset);
        }
        return message(
                "'" + token.getText() + "' is not expected here",
                remedy(context.getCurrentContext(), token, followsNumber(fault)),
                offset);
    }

    /** The parser looks past a number to see whether a sum begins, and so finds a fault there while still in the property. */
    private static boolean followsNumber(RecognitionException fault) {
        if (fault.input instanceof TokenStream tokens) {
            for (int i = fault.token.getTokenIndex() - 1;
                    i >= 0 && !":".equals(tokens.get(i).getText());
                    i--) {
                if (tokens.get(i).getType() == InternalBasinLexer.RULE_NUMBER) {
                    return true;
                }
            }
        }
        return false;
    }

    private static String remedy(@Nullable EObject within, Token token, boolean followsNumber) {
        if (within instanceof Sequence || within instanceof Call) {
            return "separate the items by commas, close the bracket, and put one unit after it";
        }
        if (within instanceof Formula
                || within instanceof Addend
                || List.of(".", "*", "+", "-", "(", "<", ">").contains(token.getText()) && isInRule(within)) {
            return "write sum: Town.withdrawal - 0.3 * Dam.outflow, with each factor before its result and no brackets,"
                    + " and give the limit as atMost: or atLeast:";
        }
        if (within instanceof Edit) {
            return "write set Element.property = value, scale Element.property by 0.5, or disable Element";
        }
        if (within instanceof Property && !followsNumber) {
            return "write a value after the colon";
        }
        if (",".equals(token.getText())) {
            return "write decimals with a point, and nothing but space between properties";
        }
        return "write kind Name { property: value }, with quotes round a name that holds spaces or signs";
    }

    private static boolean isInRule(@Nullable EObject syntax) {
        return syntax instanceof Block block && "rule".equals(block.getKind())
                || syntax instanceof Property property && "sum".equals(property.getKey());
    }

    private static SyntaxErrorMessage message(String cause, String remedy, int offset) {
        return new SyntaxErrorMessage(cause, "syntax", new String[] {remedy, Integer.toString(offset)});
    }
}
