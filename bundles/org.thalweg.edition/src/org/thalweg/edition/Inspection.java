package org.thalweg.edition;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.Problem;
import org.thalweg.data.Spelling;
import org.thalweg.data.edition.Edition;
import org.thalweg.data.edition.Edition.Written;
import org.thalweg.data.edition.EditionFile;
import org.thalweg.data.files.FileFaults;
import org.thalweg.model.Kinds;
import org.thalweg.model.Parts;
import org.thalweg.model.basin.Basin;
import org.thalweg.model.basin.Part;
import org.thalweg.report.layout.Layout;
import org.thalweg.report.layout.LayoutFile;
import org.thalweg.report.network.View;
import org.thalweg.report.page.Provenance;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/**
 * What an edition makes of its bundled models. They are read in a Java of their own, which has just the edition's
 * features and plug-ins.
 *
 * @param files for each model, the files that it reads
 */
record Inspection(List<Problem> problems, List<List<Path>> files) {
    static Inspection of(Edition edition, Path description, List<Path> classPath, Path work) throws IOException {
        Path answer = work.resolve("inspection");
        // In a file, as Windows allows no long command.
        String paths = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        Path options = Files.write(
                work.resolve("options"),
                ("-cp \"" + paths.replace("\\", "\\\\").replace("\"", "\\\"") + "\"")
                        .getBytes(Charset.defaultCharset()));
        Tools.Outcome outcome = Tools.run(List.of(
                Runtimes.home().resolve("bin/java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "@" + options,
                Inspection.class.getName(),
                description.toString(),
                answer.toString()));
        if (!outcome.done()) {
            throw new BadInput(
                    Code.WRONG_VALUE,
                    edition.name() + " does not start: "
                            + outcome.output().lines().findFirst().orElse("no reason given"),
                    "check its plug-ins");
        }
        try (DataInputStream in = new DataInputStream(Files.newInputStream(answer))) {
            return read(in, edition.models().size());
        }
    }

    /** Takes the description, and the file for the answer. */
    public static void main(String[] arguments) throws IOException {
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(Path.of(arguments[1])))) {
            here(EditionFile.read(Path.of(arguments[0]))).write(out);
        }
    }

    private static Inspection here(Edition edition) {
        List<Problem> problems = new ArrayList<>();
        List<List<Path>> files = new ArrayList<>();
        Set<String> properties = new TreeSet<>();
        for (Written<Path> model : edition.models()) {
            Set<Path> read = new TreeSet<>();
            try {
                Study study = Study.open(model.value());
                study.checkAll(Window.WHOLE).stream().filter(Problem::isError).forEach(problems::add);
                read.addAll(filesOf(study, model.value()));
                study.reading().model().stream()
                        .flatMap(whole -> Parts.all(whole).stream())
                        .flatMap(Inspection::propertiesOf)
                        .forEach(properties::add);
            } catch (BadInput fault) {
                problems.add(fault.at(model.place()));
            }
            files.add(List.copyOf(read));
        }
        boolean allRead = problems.isEmpty();
        for (Written<String> input : edition.inputs()) {
            if (allRead && !properties.contains(input.value())) {
                problems.add(Code.UNKNOWN_PROPERTY.at(
                        input.place(),
                        "no bundled model has the input " + input.value(),
                        Spelling.remedy(
                                input.value(), properties, "write it as Element.property, and bundle its model")));
            }
        }
        return new Inspection(problems, files);
    }

    private static List<Path> filesOf(Study study, Path model) {
        List<Path> files = new ArrayList<>(Provenance.dataFiles(study));
        study.reading().files().forEach(file -> files.add(file.file()));
        Path layout = LayoutFile.beside(model);
        if (Files.exists(layout)) {
            files.add(layout);
            files.addAll(maps(LayoutFile.read(layout), model));
        }
        return files;
    }

    /** A shapefile and a picture have companions of the same name. */
    private static List<Path> maps(Layout layout, Path model) {
        List<Path> files = new ArrayList<>();
        for (View view : View.values()) {
            layout.sheet(view)
                    .map()
                    .map(frame -> model.resolveSibling(frame.file()))
                    .ifPresent(map -> {
                        String stem = map.getFileName().toString().replaceFirst("[^.]*$", "");
                        try (Stream<Path> siblings =
                                Files.list(map.toAbsolutePath().resolveSibling(""))) {
                            siblings.filter(file ->
                                            file.getFileName().toString().startsWith(stem))
                                    .forEach(files::add);
                        } catch (IOException e) {
                            throw FileFaults.reading(map, e);
                        }
                    });
        }
        return files;
    }

    private static Stream<String> propertiesOf(Part part) {
        String owner = part instanceof Basin ? "basin" : Parts.path(part);
        return Kinds.properties(part.eClass()).values().stream().map(property -> owner + "." + property.name());
    }

    private void write(DataOutputStream out) throws IOException {
        out.writeInt(problems.size());
        for (Problem problem : problems) {
            out.writeUTF(problem.code());
            out.writeUTF(problem.place().file().toString());
            out.writeInt(problem.place().line());
            out.writeInt(problem.place().column());
            out.writeUTF(problem.cause());
            out.writeUTF(problem.remedy());
        }
        for (List<Path> read : files) {
            out.writeInt(read.size());
            for (Path file : read) {
                out.writeUTF(file.toString());
            }
        }
    }

    private static Inspection read(DataInputStream in, int models) throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            problems.add(new Problem(
                    Problem.Severity.ERROR,
                    in.readUTF(),
                    new Place(Path.of(in.readUTF()), in.readInt(), in.readInt()),
                    in.readUTF(),
                    in.readUTF()));
        }
        List<List<Path>> files = new ArrayList<>();
        while (files.size() < models) {
            List<Path> read = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                read.add(Path.of(in.readUTF()));
            }
            files.add(read);
        }
        return new Inspection(problems, files);
    }
}
