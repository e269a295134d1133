package org.thalweg.analysis.ensemble;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Place;
import org.thalweg.data.files.FileFaults;
import org.thalweg.data.time.FileOptions;
import org.thalweg.data.time.Series;
import org.thalweg.model.Origin;
import org.thalweg.model.Parts;
import org.thalweg.validation.Case;

/**
 * One hydrology that the user gives: a file with a column for each site or, for a model with one site, one column.
 *
 * @param series by the names of their sites, such as {@code Hill.inflow}
 */
record Supplied(String name, Map<String, Series> series) {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** Reads and checks them all, so that a faulty file is found before the first solve. */
    static List<Supplied> all(List<Path> paths, Case study) {
        List<Site> sites = Site.all(study).stream().filter(Site::isHydrology).toList();
        List<Supplied> all = new ArrayList<>();
        for (Path file : paths.stream().flatMap(Supplied::files).toList()) {
            try {
                all.addAll(in(file, sites, study));
            } catch (BadInput fault) {
                throw fault.placed(Place.startOf(file));
            }
            Supplied first = all.get(0);
            Supplied last = all.get(all.size() - 1);
            if (!first.series.keySet().equals(last.series.keySet())) {
                throw new BadInput(
                        Code.SERIES_FILE,
                        Place.startOf(file),
                        "it gives " + String.join(", ", last.series.keySet()) + ", but " + first.name + " gives "
                                + String.join(", ", first.series.keySet()),
                        "give the same columns in every file");
            }
        }
        return all;
    }

    /** A folder's data files, with 2 before 10. */
    private static Stream<Path> files(Path path) {
        if (!Files.isDirectory(path)) {
            return Stream.of(path);
        }
        try (Stream<Path> inside = Files.list(path)) {
            List<Path> files = inside.filter(
                            file -> file.getFileName().toString().matches("(?i)[^.~].*\\.(csv|tsv|txt|xlsx)"))
                    .sorted(Comparator.comparing(Supplied::padded).thenComparing(Path::toString))
                    .toList();
            if (files.isEmpty()) {
                throw new BadInput(
                        Code.FILE_UNREADABLE,
                        Place.startOf(path),
                        "this folder holds no csv, tsv, txt or xlsx file",
                        "name the folder with the series, or the files themselves");
            }
            return files.stream();
        } catch (IOException e) {
            throw FileFaults.reading(path, e);
        }
    }

    private static String padded(Path file) {
        return DIGITS.matcher(file.getFileName().toString())
                .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
    }

    private static List<Supplied> in(Path file, List<Site> sites, Case study) {
        String name = file.getFileName().toString();
        Map<String, Series> found = new LinkedHashMap<>();
        List<Site> recorded = sites.stream().filter(Site::isRecorded).toList();
        List<Site> sole = recorded.isEmpty()
                ? sites.stream().filter(site -> !site.isWeather()).toList()
                : recorded;
        // A number tells a column only in a file that is laid out like the model's one.
        boolean alike = recorded.size() > 1
                && recorded.stream()
                                .map(site -> site.written() instanceof Series.Filed filed ? filed.file() : site)
                                .distinct()
                                .count()
                        == 1;
        for (Site site : sites) {
            columns(site, alike)
                    .map(column -> column(file, column, site))
                    .filter(study.sampler()::has)
                    .findFirst()
                    .ifPresent(series -> found.put(site.name(), checked(series, site, study)));
        }
        if (!found.isEmpty()) {
            return List.of(new Supplied(name, found));
        }
        if (sole.size() != 1) {
            throw new BadInput(
                    Code.SERIES_FILE,
                    "no column is headed by the name of a site",
                    sites.isEmpty()
                            ? "give the model an inflow for the file to replace"
                            : "head each like " + sites.get(0).name() + ", or as in the model's own file");
        }
        Site site = sole.get(0);
        List<Integer> numbers = study.sampler().columns(column(file, new Series.Position(2), site));
        return numbers.stream()
                .map(number -> new Supplied(
                        numbers.size() == 1 ? name : name + ", column " + number,
                        Map.of(site.name(), checked(column(file, new Series.Position(number), site), site, study))))
                .toList();
    }

    /** What its column may be called, the most exact first. */
    private static Stream<Series.ColumnName> columns(Site site, boolean byNumber) {
        List<Series.ColumnName> names = new ArrayList<>(List.of(new Series.Heading(site.name())));
        if (site.written() instanceof Series.Filed filed && filed.column() instanceof Series.Heading) {
            names.add(filed.column());
        }
        if (!site.isWeather()) {
            names.add(new Series.Heading(Parts.path(site.part())));
        }
        if (byNumber && site.written() instanceof Series.Filed filed) {
            names.add(filed.column());
        }
        return names.stream();
    }

    /** In the unit of the series that it replaces, and scaled as that is. */
    private static Series.Filed column(Path file, Series.ColumnName column, Site site) {
        if (site.written() instanceof Series.Filed own) {
            FileOptions options = ending(own.file()).equalsIgnoreCase(ending(file)) ? own.options() : FileOptions.NONE;
            return new Series.Filed(file, column, own.unit(), own.amounts(), own.factor(), options);
        }
        return new Series.Filed(file, column, site.written().unit(), false, 1);
    }

    private static String ending(Path file) {
        return file.getFileName().toString().replaceFirst(".*\\.", "");
    }

    private static Series checked(Series.Filed series, Site site, Case study) {
        Origin origin = Origin.of(site.part());
        if (site.written() instanceof Series.Listed
                && !origin.place(site.property()).equals(origin.valuePlace(site.property()))) {
            throw new BadInput(
                    Code.CONTRADICTION,
                    origin.place(site.property()),
                    "the scenario changes the numbers of " + site.name() + ", which " + series.file() + " replaces",
                    "let the model read it with csv(...), so that the change holds for every file");
        }
        site.checkRange(series, study.sampler());
        return series;
    }
}
