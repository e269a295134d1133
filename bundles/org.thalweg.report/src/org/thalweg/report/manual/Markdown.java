package org.thalweg.report.manual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.thalweg.report.manual.Passage.Phrase;

/** Reads as much of Markdown as the manual uses. Anything else stays text. */
public final class Markdown {
    private static final Pattern HEADING = Pattern.compile("(#{1,6}) (.*)");
    private static final Pattern ITEM = Pattern.compile(" *([-*]|\\d{1,2}\\.) (.*)");
    private static final Pattern PICTURE = Pattern.compile("!\\[(.*)]\\((.*)\\)");
    private static final Pattern MARK = Pattern.compile("(?<ticks>`+)(?<code>.+?)\\k<ticks>"
            + "|\\[(?<words>[^\\[\\]]+)]\\((?<link>[^() ]+)\\)|<(?<address>https?://[^>]+)>"
            + "|\\*\\*(?<bold>.+?)\\*\\*|(?<!\\w)\\*(?<italic>\\S[^*]*)\\*(?!\\w)");
    private static final String FENCE = "```";

    private final List<String> lines;
    private int next;

    private Markdown(String text) {
        lines = text.lines().toList();
    }

    public static List<Passage> read(String text) {
        Markdown reader = new Markdown(text);
        List<Passage> passages = new ArrayList<>();
        for (reader.take(String::isBlank); reader.next < reader.lines.size(); reader.take(String::isBlank)) {
            passages.add(reader.passage(reader.lines.get(reader.next++)));
        }
        return passages;
    }

    private List<String> take(Predicate<String> belongs) {
        int first = next;
        while (next < lines.size() && belongs.test(lines.get(next))) {
            next++;
        }
        return lines.subList(first, next);
    }

    private Passage passage(String line) {
        Matcher heading = HEADING.matcher(line);
        Matcher picture = PICTURE.matcher(line);
        Matcher item = ITEM.matcher(line);
        if (line.strip().startsWith(FENCE)) {
            List<String> code = take(other -> !other.strip().startsWith(FENCE));
            next = Math.min(next + 1, lines.size());
            return new Passage.Listing(code);
        } else if (line.startsWith("    ")) {
            next--;
            return new Passage.Listing(take(other -> other.startsWith("    ")));
        } else if (heading.matches()) {
            return new Passage.Heading(heading.group(1).length(), phrases(heading.group(2)));
        } else if (picture.matches()) {
            return new Passage.Illustration(picture.group(2), picture.group(1));
        } else if (line.startsWith("|")) {
            next--;
            return rows(take(other -> other.startsWith("|")));
        }
        String bullet = item.matches() ? item.group(1).replaceAll("[-*]", "•") : "";
        String rest = take(other -> !other.isBlank()
                        && !other.matches(" *(```|\\||#+ ).*")
                        && !ITEM.matcher(other).matches())
                .stream()
                .map(other -> " " + other.strip())
                .collect(Collectors.joining());
        return new Passage.Paragraph(bullet, phrases((item.matches() ? item.group(2) : line.strip()) + rest));
    }

    private static Passage rows(List<String> lines) {
        return new Passage.Rows(lines.stream()
                .filter(line -> !line.matches("[|: -]*--[|: -]*"))
                .map(line -> Arrays.stream(line.strip().substring(1).split("(?<!\\\\)\\|"))
                        .map(cell -> phrases(cell.strip().replace("\\|", "|")))
                        .toList())
                .toList());
    }

    private static List<Phrase> phrases(String text) {
        return phrases(text, false, false, "");
    }

    private static List<Phrase> phrases(String text, boolean bold, boolean italic, String link) {
        List<Phrase> phrases = new ArrayList<>();
        Matcher mark = MARK.matcher(text);
        int done = 0;
        while (mark.find()) {
            phrases.add(new Phrase(text.substring(done, mark.start()), false, bold, italic, link));
            done = mark.end();
            if (mark.group("code") != null) {
                phrases.add(new Phrase(mark.group("code"), true, bold, italic, link));
            } else if (mark.group("link") != null) {
                phrases.addAll(phrases(mark.group("words"), bold, italic, mark.group("link")));
            } else if (mark.group("address") != null) {
                phrases.add(new Phrase(mark.group("address"), false, bold, italic, mark.group("address")));
            } else if (mark.group("bold") != null) {
                phrases.addAll(phrases(mark.group("bold"), true, italic, link));
            } else {
                phrases.addAll(phrases(mark.group("italic"), bold, true, link));
            }
        }
        phrases.add(new Phrase(text.substring(done), false, bold, italic, link));
        return phrases.stream().filter(phrase -> !phrase.text().isEmpty()).toList();
    }
}
