package org.thalweg.dsl.edit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.syntax.ParsedFile;
import org.thalweg.dsl.syntax.tree.Call;
import org.thalweg.dsl.syntax.tree.Include;
import org.thalweg.dsl.syntax.tree.Word;

/** A model's texts as they must read in another folder. Its data files stay where they are. */
public final class Relocation {
    private Relocation() {}

    /** The text of each file by its new name, side by side in the folder; the first gets the name given. */
    public static Map<String, String> of(List<ParsedFile> files, Path folder, String rootName, Set<String> taken) {
        Map<Path, String> names = new HashMap<>();
        for (ParsedFile file : files) {
            String stem = String.valueOf(file.file().getFileName()).replaceAll("\\.basin$", "");
            String name = names.isEmpty() ? rootName : stem.replaceAll("^\\W|[^\\w.-]", "_") + ".basin";
            for (int n = 2; names.containsValue(name) || taken.contains(name); n++) {
                name = "part" + n + ".basin";
            }
            names.put(real(file.file()), name);
        }
        Map<String, String> texts = new LinkedHashMap<>();
        files.forEach(file -> texts.put(names.get(real(file.file())), moved(file, folder, names)));
        return texts;
    }

    /** The same for one text that includes no other. */
    public static String of(ParsedFile file, Path folder) {
        return moved(file, folder, Map.of());
    }

    private static String moved(ParsedFile file, Path folder, Map<Path, String> names) {
        Source source = new Source(file);
        List<Source.Splice> splices = new ArrayList<>();
        for (var statement : source.statements()) {
            if (statement.syntax() instanceof Include include) {
                Span span = statement.span();
                String name = Objects.requireNonNull(names.get(real(target(file, include.getPath()))));
                splices.add(new Source.Splice(span.start(), span.end(), "include " + Names.quote(name)));
            }
            statement.syntax().eAllContents().forEachRemaining(syntax -> {
                if (syntax instanceof Call call
                        && !call.getArguments().isEmpty()
                        && call.getArguments().get(0) instanceof Word word
                        && word.getText().startsWith("\"")) {
                    Span span = statement.at(word).span();
                    Path data = target(file, word.getText());
                    Path from = folder.toAbsolutePath().normalize();
                    Path path = Objects.equals(data.getRoot(), from.getRoot()) ? from.relativize(data) : data;
                    splices.add(new Source.Splice(
                            span.start(),
                            span.end(),
                            Names.quote(path.toString().replace('\\', '/'))));
                }
            });
        }
        return source.spliced(splices);
    }

    private static Path target(ParsedFile file, String written) {
        return file.file()
                .toAbsolutePath()
                .resolveSibling(Names.read(written).replace('\\', '/'))
                .normalize();
    }

    /** A file may be included under two names, one of them a link. */
    private static Path real(Path path) {
        Path whole = path.toAbsolutePath();
        try {
            return whole.toRealPath();
        } catch (IOException notOnDisk) {
            return whole.normalize();
        }
    }
}
