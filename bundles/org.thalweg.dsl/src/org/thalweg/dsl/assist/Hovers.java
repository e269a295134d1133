package org.thalweg.dsl.assist;

import java.util.List;
import java.util.Optional;
import org.thalweg.data.BadInput;
import org.thalweg.data.units.Unit;
import org.thalweg.dsl.assist.Slot.Stage;
import org.thalweg.dsl.edit.Keywords;
import org.thalweg.dsl.syntax.Lexeme.Role;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;

/** Explains the word at a point of a text, which need not parse. */
public final class Hovers {
    private Hovers() {}

    /**
     * Plain text of a few lines.
     *
     * @param model the last model that was read, for the names in other files
     */
    public static Optional<String> at(String text, int offset, Optional<Model> model) {
        Outline outline = new Outline(text);
        Known known = new Known(outline, model);
        return outline.at(offset).flatMap(site -> Mentions.of(site, known)
                .map(mention -> name(mention, known, model))
                .orElseGet(() -> word(site, known)));
    }

    private static Optional<String> name(Mention mention, Known known, Optional<Model> model) {
        if (mention.scenario()) {
            return Optional.of(mention.name())
                    .filter(known.scenarios()::contains)
                    .map(name -> Keywords.SCENARIO + " " + name);
        }
        String note = model.stream()
                .flatMap(read -> read.getElements().stream())
                .filter(element -> element.getName().equals(mention.name()))
                .findFirst()
                .map(Element::getNote)
                .map(remark -> "\n" + remark)
                .orElse("");
        return known.find(List.of(mention.name())).map(entry -> Help.name(entry) + note);
    }

    private static Optional<String> word(Outline.Site site, Known known) {
        Token token = site.token();
        if (site.next() instanceof Slot.Name) {
            return Frame.kind(site.block(), token.text()).map(kind -> Help.kind(token.text(), kind));
        }
        if (site.next() instanceof Slot.Stepped step) {
            return known.find(step.path()).map(Help::name).or(() -> property(site, known, step.path()));
        }
        if (site.next() instanceof Slot.Term term && term.named()) {
            return known.find(term.path().subList(0, 1))
                    .map(element -> ResultInfo.of(element.kind()).get(token.name()))
                    .map(result -> result.name() + "\n" + Help.result(result));
        }
        if (token.role() == Role.KEY) {
            return site.fills() instanceof Slot.Value
                    ? Help.word(token.text())
                    : property(site, known, List.of(token.text()));
        }
        if (token.role() == Role.UNIT) {
            return unit(token.text());
        }
        boolean isForm = site.fills() instanceof Slot.Value value && value.stage() == Stage.FIRST;
        return isForm || token.role() == Role.KEYWORD ? Help.word(token.text()) : Optional.empty();
    }

    private static Optional<String> property(Outline.Site site, Known known, List<String> path) {
        return known.property(site.block(), path).map(info -> info.name() + "\n" + Help.property(info));
    }

    private static Optional<String> unit(String symbol) {
        try {
            return Optional.of(
                    symbol + "\nThe unit of " + Unit.of(symbol).dimension().noun() + ".");
        } catch (BadInput unknown) {
            return Optional.empty();
        }
    }
}
