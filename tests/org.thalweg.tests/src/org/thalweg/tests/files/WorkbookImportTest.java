package org.thalweg.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.files.Inflow.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.data.BadInput;
import org.thalweg.extension.registry.Imported;
import org.thalweg.importers.whatif.WhatIfImporter;
import org.thalweg.tests.Checkout;

/** WHAT-IF's example workbooks, after what users and other spreadsheets do to them. */
class WorkbookImportTest {
    private static final String WATER = "WaterModule_ex.xlsx";
    private static final Pattern NUMBER_CELL = Pattern.compile("<c r=\"(\\w+)\"(?: s=\"\\d+\")?><v>([^<]+)</v>");

    @TempDir
    Path folder;

    /** Imports a copy in which the workbooks whose names start with {@code prefix} are changed. */
    private Imported changed(String prefix, UnaryOperator<Xlsx> change) throws IOException {
        try (Stream<Path> books = Files.list(Checkout.shared("data/whatif/example"))) {
            for (Path book : books.toList()) {
                String name = book.getFileName().toString();
                Xlsx parts = Xlsx.read(book);
                (name.startsWith(prefix) ? change.apply(parts) : parts).write(folder.resolve(name));
            }
        }
        return WhatIfImporter.read(folder, progress -> {});
    }

    private static UnaryOperator<Xlsx> inParts(String prefix, UnaryOperator<String> change) {
        return book -> {
            Map<String, String> before = Map.copyOf(book.parts());
            book.parts().replaceAll((part, xml) -> part.startsWith(prefix) ? change.apply(xml) : xml);
            assertNotEquals(before, book.parts());
            return book;
        };
    }

    private static UnaryOperator<Xlsx> numbersAsText(UnaryOperator<String> text) {
        return inParts("xl/worksheets/sheet", xml -> NUMBER_CELL
                .matcher(xml)
                .replaceAll(cell -> "<c r=\"$1\" t=\"inlineStr\"><is><t>" + text.apply(cell.group(2)) + "</t></is>"));
    }

    private void assertSameModel(Imported imported) throws IOException {
        Map<String, String> files = new HashMap<>(imported.files());
        Map<String, String> original = new HashMap<>(changed("", book -> book).files());
        files.remove(Imported.NOTES);
        original.remove(Imported.NOTES);
        assertEquals(original, files);
    }

    @Test
    void anExtraSheetIsNotedAndChangesNothing() throws IOException {
        Imported imported = changed("", book -> book.sheet("My sums", "total;f:1+1"));
        assertSameModel(imported);
        assertSays(imported.files().getOrDefault(Imported.NOTES, ""), "`My sums`");
    }

    @Test
    void wholeNumbersMayBeSavedWithADecimal() throws IOException {
        assertSameModel(changed("", inParts("xl/worksheets/sheet", xml -> NUMBER_CELL
                .matcher(xml)
                .replaceAll(cell -> "<c r=\"$1\" t=\"n\"><v>" + Double.parseDouble(cell.group(2)) + "</v>"))));
    }

    @Test
    void numbersMayBeStoredAsTextWithEitherDecimalMark() throws IOException {
        assertSameModel(changed("", numbersAsText(number -> " " + number + " ")));
        assertSameModel(changed("", numbersAsText(number -> number.replaceFirst("^0\\.", "0,"))));
    }

    @Test
    void otherTextInANumberCellIsNamed() {
        BadInput fault = assertThrows(
                BadInput.class, () -> changed(WATER, numbersAsText(number -> number.contains(".") ? "tbd" : number)));
        assertTrue(fault.toString().matches(".*sheet \\w+, cell [A-Z]+\\d+: 'tbd' is no number.*"), fault.toString());
    }

    @Test
    void aLabelBecomesNoMarkupInTheNotes() throws IOException {
        String notes = changed(WATER, book -> book.sheet("`&lt;script&gt;[x](y)`", "x"))
                .files()
                .getOrDefault(Imported.NOTES, "");
        String outsideCode = notes.replaceAll("`+", "`").replaceAll("`[^`\n]*`", "");
        assertTrue(notes.contains("script>"), notes);
        assertFalse(outsideCode.contains("<") || outsideCode.contains("["), outsideCode);
    }
}
