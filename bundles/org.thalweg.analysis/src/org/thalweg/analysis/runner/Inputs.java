package org.thalweg.analysis.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.thalweg.data.time.SeriesFiles;
import org.thalweg.dsl.ModelReader;
import org.thalweg.validation.Study;

/**
 * A study's files, for a machine that cannot see them. They keep the names that they have here.
 *
 * @param texts the model's own file first
 * @param data the files that the study has read so far, which are all that the cases it has checked need
 */
public record Inputs(Map<Path, String> texts, Map<Path, byte[]> data) {
    public static Inputs of(Study study) {
        Map<Path, String> texts = new LinkedHashMap<>();
        study.reading().files().forEach(file -> texts.put(file.file(), file.text()));
        return new Inputs(texts, new LinkedHashMap<>(study.dataAsRead()));
    }

    /** The same for the same content, from whichever folder a command names it. */
    String digest() {
        StringBuilder all = new StringBuilder();
        texts.values().forEach(text -> all.append(Parcel.digest(Parcel.pack(text))));
        data.values().forEach(bytes -> all.append(Parcel.digest(bytes)));
        return Parcel.digest(Parcel.pack(all.toString()));
    }

    /** The study again, with copies of its data files in an empty folder. */
    public Study open(Path folder) throws IOException {
        Map<Path, Path> copies = new LinkedHashMap<>();
        for (Map.Entry<Path, byte[]> file : data.entrySet()) {
            Path own = Files.createDirectory(folder.resolve(Integer.toString(copies.size())));
            copies.put(file.getKey(), Files.write(own.resolve(file.getKey().getFileName()), file.getValue()));
        }
        // A file that is included under two names was read under the first, and adds nothing under the second.
        return new Study(
                ModelReader.read(texts.keySet().iterator().next(), file -> texts.getOrDefault(file, "")),
                new SeriesFiles(file -> copies.getOrDefault(file, folder.resolve("absent"))));
    }
}
