package org.thalweg.importers.matpower;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.data.Numbers;
import org.thalweg.data.Place;
import org.thalweg.data.files.TextFile;

/** The tables of a MATPOWER case. The file is read as data: no MATLAB is run, and a statement that computes is refused. */
final class CaseFile {
    private static final Set<String> TABLES = Set.of("bus", "gen", "branch", "gencost", "dcline");
    private static final Pattern ASSIGNMENT = Pattern.compile("mpc\\s*\\.\\s*(\\w+)\\s*(=?)\\s*(.*)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][-+]?\\d++)?");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s\\u00a0,]+");

    private final Path file;
    private final List<String> lines;
    private final Map<String, List<Row>> tables = new HashMap<>();
    private final Map<String, Scalar> scalars = new HashMap<>();
    private int next;

    private record Scalar(String text, Place place) {}

    CaseFile(Path file) {
        this.file = file;
        lines = TextFile.read(file).text().lines().toList();
        while (next < lines.size()) {
            statements(nextLine());
        }
        Scalar version = scalars.get("version");
        if (version != null && !"2".equals(version.text.replaceAll("['\"]", ""))) {
            throw new BadInput(
                    Code.FORMAT_VERSION,
                    version.place,
                    "the case is not of MATPOWER's version 2",
                    "save it anew with savecase");
        }
    }

    /** Without comments, and joined with the lines that {@code ...} continues. */
    private String nextLine() {
        StringBuilder joined = new StringBuilder();
        for (boolean goesOn = true; goesOn && next < lines.size(); ) {
            String line = lines.get(next++);
            if ("%{".equals(line.strip())) {
                while (next < lines.size() && !"%}".equals(lines.get(next).strip())) {
                    next++;
                }
            }
            String code = line.indexOf('%') < 0 ? line : line.substring(0, line.indexOf('%'));
            goesOn = code.contains("...");
            joined.append(goesOn ? code.substring(0, code.indexOf("...")) : code)
                    .append(' ');
        }
        return joined.toString().replace('\u00a0', ' ').strip();
    }

    private Place here() {
        return new Place(file, Math.max(1, next), 1);
    }

    private void statements(String line) {
        for (String rest = line; !rest.isBlank(); ) {
            Matcher statement = ASSIGNMENT.matcher(rest.strip());
            if (!statement.matches()) {
                rest = after(rest, ';');
                continue;
            }
            String name = statement.group(1);
            String value = statement.group(3);
            if (!TABLES.contains(name)) {
                scalars.put(name, new Scalar(value.replaceAll(";.*", "").strip(), here()));
                rest = after(value, ';');
            } else if (statement.group(2).isEmpty() || !value.startsWith("[")) {
                throw new BadInput(
                        Code.CASE_FILE,
                        here(),
                        "this line computes mpc." + name + ", and only tables of numbers are read",
                        "load the case in MATPOWER, and write it out with savecase");
            } else {
                rest = table(name, value.substring(1));
            }
        }
    }

    private static String after(String text, char sign) {
        return text.indexOf(sign) < 0 ? "" : text.substring(text.indexOf(sign) + 1);
    }

    /** Returns what follows the table's statement on its last line. */
    private String table(String name, String firstLine) {
        Place start = here();
        List<Row> rows = new ArrayList<>();
        if (tables.put(name, rows) != null) {
            throw new BadInput(Code.DUPLICATE, start, "mpc." + name + " is given twice", "keep one");
        }
        for (String line = firstLine; ; line = nextLine()) {
            int end = line.indexOf(']');
            if (line.contains("mpc.") && (end < 0 || line.indexOf("mpc.") < end) || end < 0 && next == lines.size()) {
                throw new BadInput(Code.CASE_FILE, start, "mpc." + name + " is not closed", "end it with ];");
            }
            Arrays.stream((end < 0 ? line : line.substring(0, end)).split(";"))
                    .filter(row -> !row.isBlank())
                    .forEach(row -> add(name, row, rows));
            if (end >= 0) {
                String rest = line.substring(end + 1).strip();
                if (!rest.isEmpty() && !rest.startsWith(";")) {
                    throw new BadInput(
                            Code.CASE_FILE,
                            here(),
                            "something is done to mpc." + name + " after its ]",
                            "end it with ];");
                }
                return rest;
            }
        }
    }

    private void add(String name, String text, List<Row> rows) {
        Row row = new Row(
                name,
                here(),
                SEPARATOR
                        .splitAsStream(text)
                        .filter(cell -> !cell.isEmpty())
                        .mapToDouble(cell -> number(cell, here()))
                        .toArray());
        // A lost or split number would shift all columns after it. The rows of costs may differ in length.
        if (!rows.isEmpty()
                && !"gencost".equals(name)
                && row.cells().length != rows.get(0).cells().length) {
            throw row.fault(
                    "has " + Numbers.count(row.cells().length, "column") + ", and the first has "
                            + rows.get(0).cells().length,
                    "give every row the same columns, and write decimals with a point");
        }
        rows.add(row);
    }

    private static double number(String cell, Place place) {
        if (NUMBER.matcher(cell).matches()) {
            return Double.parseDouble(cell.replace('d', 'e').replace('D', 'e'));
        }
        if (cell.matches("[-+]?[Ii]nf")) {
            return cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if ("NaN".equalsIgnoreCase(cell)) {
            return Double.NaN;
        }
        String shown = cell.length() > 30 ? cell.substring(0, 30) + "..." : cell;
        throw new BadInput(Code.CASE_FILE, place, "'" + shown + "' is no number", "write plain numbers, such as 0.05");
    }

    double baseMva() {
        Scalar base = Optional.ofNullable(scalars.get("baseMVA")).orElseThrow(() -> missing("baseMVA"));
        double value = number(base.text, base.place);
        if (!(value > 0 && Double.isFinite(value))) {
            throw new BadInput(Code.OUT_OF_RANGE, base.place, "mpc.baseMVA is " + base.text, "make it above 0");
        }
        return value;
    }

    List<Row> required(String table) {
        return Optional.ofNullable(tables.get(table)).orElseThrow(() -> missing(table));
    }

    List<Row> optional(String table) {
        return tables.getOrDefault(table, List.of());
    }

    private BadInput missing(String name) {
        return new BadInput(
                Code.CASE_FILE,
                Place.startOf(file),
                "the file has no mpc." + name,
                "name a MATPOWER case of version 2, with baseMVA, bus, gen, branch and gencost");
    }
}
