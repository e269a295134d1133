package org.thalweg.tests.promises;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.tests.Cli;

/** The command line as a script sees it. */
final class CommandFacts {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}((?:-[\\w-]+, )*--[a-z-]+)(\\[?=)?(\\S*)");
    /** The keys whose values a script compares with fixed words. A finding's unit depends on the solver's path. */
    private static final Pattern WORD = Pattern.compile(
            ".*\\.(status|severity|code|sense|stop|optimum|level|share|commodity|pays|indicators\\[]\\.name)"
                    + "|(?!\\.causes|.*\\.chain|.*\\.limits).*\\.unit");

    private static final Pattern NEEDED = Pattern.compile("--[a-z-]+|(?<= )[A-Z]+");
    private static final Pattern OPTIONAL = Pattern.compile("\\[[^\\[\\]]*]");

    private CommandFacts() {}

    /** Each command's options, by its help. */
    static Facts options() {
        Facts facts = new Facts();
        String commands = Cli.run("--help").exits(0).out().split("Commands:")[1];
        for (MatchResult command : COMMAND.matcher(commands).results().toList()) {
            String help = Cli.run(command.group(1), "--help").exits(0).out();
            Set<String> own = facts.about(command.group(1));
            OPTION.matcher(help).results().forEach(option -> {
                for (String name : option.group(1).split(", ")) {
                    own.add(name + (option.group(2) == null ? " stands alone" : " takes a value"));
                }
                if (option.group(3).matches("\\w+(\\|\\w+)+")) {
                    Stream.of(option.group(3).split("\\|")).forEach(word -> own.add(option.group(1) + " " + word));
                }
            });
            own.add("needs just " + needed(help));
        }
        return facts;
    }

    /** A new option that must be given would break every call. */
    private static Set<String> needed(String help) {
        String synopsis = help.split("\\R(?! )")[0].replaceAll("\\R +", "");
        while (OPTIONAL.matcher(synopsis).find()) {
            synopsis = OPTIONAL.matcher(synopsis).replaceAll(" ");
        }
        return new TreeSet<>(
                NEEDED.matcher(synopsis).results().map(MatchResult::group).toList());
    }

    /** Each call's exit code, JSON keys, files and columns. {@code IN} is the fixtures' folder, {@code OUT} a new one. */
    static Facts outputs(Collection<String> calls, Path fixtures, Path scratch) throws IOException {
        Facts facts = new Facts();
        for (String call : calls) {
            Path out = Files.createTempDirectory(scratch, "out");
            Cli run = Cli.run(Stream.of(call.split(" "))
                    .map(word -> word.startsWith("IN/")
                            ? fixtures + word.substring(2)
                            : word.startsWith("OUT") ? out + word.substring(3) : word)
                    .toArray());
            Set<String> own = facts.about(call);
            own.add("exits " + run.exit());
            if (call.contains("--json") && !run.out().isEmpty()) {
                keys("", run.json(), own);
                if (call.startsWith("run ") && run.exit() == 0) {
                    own.add(String.format(Locale.ROOT, "finds about %.3e", run.objective()));
                }
            }
            files(out, own);
        }
        return facts;
    }

    private static void keys(String path, JsonElement json, Set<String> facts) {
        if (json.isJsonObject()) {
            json.getAsJsonObject().asMap().forEach((key, value) -> keys(path + "." + key, value, facts));
        } else if (json.isJsonArray()) {
            facts.add(path + " is a list");
            json.getAsJsonArray().forEach(item -> keys(path + "[]", item, facts));
        } else if (json instanceof JsonPrimitive one) {
            boolean isWord = WORD.matcher(path).matches();
            facts.add(
                    path + " is " + (one.isNumber() ? "a number" : one.isBoolean() ? "a flag" : isWord ? one : "text"));
        } else if (!path.contains("[]")) {
            // Which entries of a list are null is no promise.
            facts.add(path + " is null");
        }
    }

    private static void files(Path out, Set<String> facts) throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(one -> !one.getFileName().toString().startsWith("."))
                    .toList()) {
                String name = out.relativize(file).toString().replace('\\', '/');
                facts.add("writes " + name);
                if (name.endsWith(".csv")) {
                    String headings = Files.readAllLines(file).get(0).replace("\ufeff", "");
                    Stream.of(headings.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)"))
                            .forEach(heading -> facts.add(name + " has " + heading));
                }
            }
        }
    }
}
