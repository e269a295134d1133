package org.thalweg.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.thalweg.data.BadInput;
import org.thalweg.data.Numbers;
import org.thalweg.data.files.CsvWriter;
import org.thalweg.data.files.OutputFolder;
import org.thalweg.data.files.WholeFile;
import org.thalweg.data.time.Horizon;
import org.thalweg.lp.curved.Convergence;
import org.thalweg.model.Kinds;
import org.thalweg.model.ResultInfo;
import org.thalweg.model.ResultInfo.Resolution;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Sited;
import org.thalweg.solver.results.Benefit;
import org.thalweg.solver.results.Bottleneck;
import org.thalweg.solver.results.ResultSeries;
import org.thalweg.solver.results.Results;
import org.thalweg.solver.results.Segments;

/** Results as tidy CSV: a table for each kind and resolution, a row for each element and time, a column for each result. */
public final class Tables {
    private final Results results;
    private final Horizon horizon;
    private final String currency;

    private record Shape(EClass kind, Resolution resolution, String item) {
        String fileName() {
            return Kinds.keyword(kind) + "_by_"
                    + (item.isEmpty() ? resolution.name().toLowerCase(Locale.ROOT) : item) + ".csv";
        }
    }

    private record Subject(Element element, String item) {}

    private Tables(Results results) {
        this.results = results;
        horizon = results.study().horizon();
        currency = results.study().currency();
    }

    /** Takes the place of the tables last written there, and returns the files. */
    public static List<Path> write(Results results, Path folder) {
        return write(results, folder, Map.of());
    }

    /**
     * The same with a report, but alone if that cannot be made: the tables of a long solve are worth keeping.
     *
     * @param failed is told why there is no report, once the tables are written
     */
    public static List<Path> writeWithReport(
            Results results, Path folder, Supplier<Map<String, WholeFile.Bytes>> report, Consumer<Throwable> failed) {
        try {
            return write(results, folder, report.get());
        } catch (BadInput folderOrDisk) {
            throw folderOrDisk;
        } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
            List<Path> tables = write(results, folder);
            failed.accept(fault);
            return tables;
        }
    }

    /** The same, with further files that appear together with the tables or not at all. */
    public static List<Path> write(Results results, Path folder, Map<String, WholeFile.Bytes> further) {
        Map<String, WholeFile.Bytes> ahead = WholeFile.ahead(further);
        Map<Shape, List<ResultSeries>> tables = new LinkedHashMap<>();
        results.all().forEach(series -> {
            Resolution resolution = series.info().resolution();
            Consumer<Resolution> file = as -> tables.computeIfAbsent(
                            new Shape(
                                    series.element().eClass(), as, series.info().item()),
                            shape -> new ArrayList<>())
                    .add(series);
            file.accept(resolution == Resolution.SEGMENT ? Resolution.STEP : resolution);
            if (resolution == Resolution.SEGMENT && results.segments().count() > 1) {
                file.accept(resolution);
            }
        });
        Tables writer = new Tables(results);
        Map<String, WholeFile.Content> files = new LinkedHashMap<>();
        tables.forEach(
                (shape, series) -> files.put(shape.fileName(), out -> writer.table(shape, series, new CsvWriter(out))));
        files.put("benefits.csv", out -> writer.benefits(new CsvWriter(out)));
        files.put("bottlenecks.csv", out -> writer.bottlenecks(new CsvWriter(out)));
        results.convergence()
                .ifPresent(reached -> files.put("convergence.csv", out -> convergence(reached, new CsvWriter(out))));
        Map<String, WholeFile.Bytes> all = new LinkedHashMap<>();
        files.forEach((name, content) -> all.put(name, WholeFile.utf8(content)));
        all.putAll(ahead);
        return new OutputFolder(folder).replaceBytes("tables", all);
    }

    private void table(Shape shape, List<ResultSeries> all, CsvWriter csv) throws IOException {
        // Rules differ in their units, so one result may take several columns.
        List<String> declared = List.copyOf(ResultInfo.of(shape.kind()).keySet());
        List<ResultInfo> columns = all.stream()
                .map(ResultSeries::info)
                .distinct()
                .sorted(Comparator.comparingInt(info -> declared.indexOf(info.name())))
                .toList();
        csv.text("element");
        if (!shape.item().isEmpty()) {
            csv.text(shape.item());
        }
        csv.text(
                switch (shape.resolution()) {
                    case STEP -> new String[] {"date"};
                    case SEGMENT -> new String[] {"date", "segment"};
                    case YEAR -> new String[] {"year"};
                });
        csv.text(columns.stream()
                        .map(info -> info.name() + " (" + info.unit().symbolIn(currency) + ")")
                        .toArray(String[]::new))
                .endRow();

        Map<Subject, double[][]> rows = new LinkedHashMap<>();
        for (ResultSeries series : all) {
            rows.computeIfAbsent(
                                    new Subject(series.element(), series.item()),
                                    subject -> new double[columns.size()][0])[columns.indexOf(series.info())] =
                    shape.resolution() == Resolution.STEP ? results.inTime(series) : series.values();
        }
        List<String[]> times = times(shape.resolution());
        for (Map.Entry<Subject, double[][]> row : rows.entrySet()) {
            for (int i = 0; i < times.size(); i++) {
                csv.text(row.getKey().element().getName());
                if (!shape.item().isEmpty()) {
                    csv.text(row.getKey().item());
                }
                csv.text(times.get(i));
                for (double[] values : row.getValue()) {
                    csv.number(values.length == 0 ? "" : Numbers.result(values[i]));
                }
                csv.endRow();
            }
        }
    }

    private List<String[]> times(Resolution resolution) {
        Segments segments = results.segments();
        return switch (resolution) {
            case STEP ->
                IntStream.range(0, horizon.steps())
                        .mapToObj(t -> new String[] {horizon.period(t).toString()})
                        .toList();
            case SEGMENT ->
                IntStream.range(0, segments.slots())
                        .mapToObj(slot -> new String[] {
                            horizon.period(segments.stepOf(slot)).toString(), segments.name(slot)
                        })
                        .toList();
            case YEAR ->
                IntStream.range(0, horizon.years())
                        .mapToObj(y -> new String[] {Integer.toString(horizon.yearLabel(y))})
                        .toList();
        };
    }

    private void benefits(CsvWriter csv) throws IOException {
        csv.text("element", "kind", "region", "sector", "account", "year", "benefit (" + currency + ")")
                .endRow();
        for (Benefit benefit : results.benefits()) {
            Element element = benefit.element();
            String region = element instanceof Sited sited && sited.getRegion() != null
                    ? sited.getRegion().getName()
                    : "";
            for (int y = 0; y < horizon.years(); y++) {
                csv.text(element.getName(), Kinds.keyword(element.eClass()), region)
                        .text(
                                benefit.account().sector().toString(),
                                benefit.account().toString(),
                                Integer.toString(horizon.yearLabel(y)))
                        .number(Numbers.result(benefit.byYear()[y]))
                        .endRow();
            }
        }
    }

    /** Tells a reader of the folder alone whether the other tables show a local optimum. */
    private static void convergence(Convergence reached, CsvWriter csv) throws IOException {
        csv.text("optimum", "iterations", "gap", "residual", "meaning").endRow();
        csv.text(reached.local() ? "local" : "global")
                .number(Integer.toString(reached.iterations()))
                .number(Numbers.result(reached.gap()))
                .number(Numbers.result(reached.residual()))
                .text(Summary.of(reached))
                .endRow();
    }

    private void bottlenecks(CsvWriter csv) throws IOException {
        csv.text(
                        "element",
                        "item",
                        "property",
                        "unit",
                        "worth (" + currency + " per unit)",
                        "rent (" + currency + ")",
                        "binding",
                        "periods")
                .endRow();
        for (Bottleneck limit : results.bottlenecks()) {
            csv.text(
                            limit.element().getName(),
                            limit.item(),
                            limit.property(),
                            limit.unit().symbol())
                    .number(Numbers.result(limit.worth()))
                    .number(Numbers.result(limit.rent()))
                    .number(Integer.toString(limit.binding()))
                    .number(Integer.toString(limit.periods()))
                    .endRow();
        }
    }
}
