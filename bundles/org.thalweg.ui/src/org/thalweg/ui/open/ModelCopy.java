package org.thalweg.ui.open;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.files.Limits;
import org.thalweg.data.files.TextFile;
import org.thalweg.data.files.WholeFile;
import org.thalweg.report.layout.Layout;
import org.thalweg.report.layout.LayoutFile;

/** Save As: the model's file under a new name, and the files that it names at the same relative places. */
record ModelCopy(Path source, Path target, Map<Path, String> texts, Set<Path> data, Layout layout) {
    void write() {
        Path from = source.resolveSibling(".").normalize();
        Path to = target.resolveSibling(".").normalize();
        Map<Path, byte[]> copies = new HashMap<>();
        if (!from.equals(to)) {
            Set<Path> needed = new HashSet<>(data);
            needed.addAll(texts.keySet());
            layout.sheets().values().forEach(sheet -> sheet.map()
                    .ifPresent(map -> needed.add(from.resolve(map.file()).normalize())));
            needed.remove(source);
            needed.stream()
                    .filter(file -> file.startsWith(from) && Files.exists(file))
                    .forEach(file -> copies.put(to.resolve(from.relativize(file)), content(file)));
        } else {
            texts.keySet().stream()
                    .filter(file -> !file.equals(source))
                    .forEach(file -> copies.put(file, content(file)));
        }
        copies.forEach((file, content) -> {
            if (Files.exists(file) && !Arrays.equals(Limits.bytesOf(file), content) && !holdsText(file, content)) {
                throw new BadInput(
                        Code.FILE_IN_THE_WAY,
                        Place.startOf(file),
                        "the model needs this file, and it exists with other content",
                        "choose an empty folder");
            }
        });
        copies.keySet().removeIf(Files::exists);
        copies.forEach((file, content) -> WholeFile.writeBytes(file, out -> out.write(content)));
        WholeFile.writeBytes(target, out -> out.write(content(source)));
        WholeFile.write(LayoutFile.beside(target), out -> out.write(LayoutFile.text(layout)));
    }

    /** A model's file may hold the same text in another encoding. */
    private static boolean holdsText(Path file, byte[] content) {
        return file.toString().endsWith(".basin")
                && TextFile.read(file).text().equals(new String(content, StandardCharsets.UTF_8));
    }

    private byte[] content(Path file) {
        String text = texts.get(file);
        return text == null ? Limits.bytesOf(file) : text.getBytes(StandardCharsets.UTF_8);
    }
}
