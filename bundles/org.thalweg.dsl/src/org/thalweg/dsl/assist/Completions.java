package org.thalweg.dsl.assist;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.thalweg.data.units.Unit;
import org.thalweg.dsl.syntax.Lexeme.Role;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.Model;

/** What can be typed at a point of a text, which need not parse. */
public final class Completions {
    private Completions() {}

    /**
     * The proposals that begin with what is typed before the caret. Each replaces the whole word there.
     *
     * @param model the last model that was read, for the names in other files
     */
    public static List<Completion> at(String text, int offset, Optional<Model> model) {
        if (offset < 0 || offset > text.length()) {
            return List.of();
        }
        Outline outline = new Outline(text);
        int start = offset;
        int end = offset;
        boolean colon = false;
        for (Token token : outline.tokens()) {
            if (token.offset() >= offset) {
                break;
            }
            if (token.role() == Role.SIGN && token.text().startsWith("\"")) {
                // A name whose closing quote is yet to be typed.
                if (!Token.breaksLine(text, token.offset(), offset)) {
                    start = token.offset();
                    end = offset;
                    break;
                }
            } else if (offset <= token.end() && token.role() != Role.SIGN) {
                if (token.role() == Role.COMMENT || token.role() == Role.NUMBER) {
                    return List.of();
                }
                start = token.offset();
                end = token.end();
                colon = token.role() == Role.KEY;
            }
        }
        Offers offers = new Offers(new Known(outline, model), currency(model), start);
        Optional<Outline.Site> before = outline.before(start);
        if (before.isPresent()) {
            offers.after(
                    before.get(), Token.breaksLine(text, before.get().token().end(), start));
        } else {
            offers.atTop();
        }
        return fitting(offers.all(), text.substring(start, offset), start, end, colon);
    }

    private static List<Completion> fitting(
            List<Offers.Offer> offers, String typed, int start, int end, boolean hasColon) {
        String prefix = typed.replace("\"", "").toLowerCase(Locale.ROOT);
        return offers.stream()
                .filter(offer -> offer.label().toLowerCase(Locale.ROOT).startsWith(prefix))
                .map(offer -> new Completion(
                        start,
                        end - start,
                        hasColon && offer.insert().endsWith(": ") ? offer.label() : offer.insert(),
                        offer.label(),
                        offer.help()))
                .toList();
    }

    private static String currency(Optional<Model> model) {
        return model.map(Model::getBasin)
                .map(Basin::getCurrency)
                .filter(Unit::isCurrency)
                .orElse("$");
    }
}
