package org.thalweg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.data.Problem;

@ExtendWith(CleanDesk.class)
class EditingTest {
    private String original;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Desk.open(Desk.example("first-basin", folder));
        original = Desk.text();
    }

    private static StyledText caretAfter(String words) {
        StyledText source = Ui.find(StyledText.class, StyledText::getEditable);
        Hands.click(source);
        Ui.run(() -> source.setSelection(source.getText().indexOf(words) + words.length()));
        Ui.settle();
        return source;
    }

    @Test
    void anEditInAScenarioGoesThereAndIsMarked() {
        Desk.choose("HigherDam");
        Hands.click(Desk.at("Dam"));
        Ui.awaitSaying("Scenario HigherDam overrides 120 Mm3");
        Desk.set("capacity", "200");
        assertEquals(original.replace("= 180 Mm3", "= 200 Mm3"), Desk.text());
    }

    @Test
    void aWrongValueShowsInPlaceAsABadgeAndAmongTheProblems() {
        Hands.click(Desk.at("Dam"));
        Desk.set("capacity", "5 MW");
        Ui.awaitSaying("Dam.capacity");
        assertEquals(
                Map.of("Dam", Problem.Severity.ERROR), Desk.picture().scene().badges());
        assertEquals(List.of("first-basin.basin:21"), Desk.rows("1 problem", 1));
    }

    @Test
    void aQuickFixMendsAMisspeltName() {
        caretAfter("node Bridge { to: Sea");
        Hands.type("a");
        Table problems = Ui.find(
                Table.class, table -> "1 problem".equals(table.getColumn(0).getText()));
        Hands.click(Hands.centre(problems, () -> problems.getItem(0).getBounds()));
        Hands.click(Ui.find(
                Link.class,
                link -> link.getText().startsWith("<a") && link.getText().contains("Sea")));
        assertEquals(original, Desk.text());
    }

    @Test
    void theDiagramKeepsItsLastGoodStateWhileTheTextDoesNotParse() {
        caretAfter("outlet Sea");
        assertEquals(List.of("Sea"), Desk.selection());
        Hands.type(" {{");
        Ui.awaitSaying("last good state");
        assertEquals(7, Desk.picture().glyphs().size());
        Hands.keys("BackSpace", "BackSpace");
        Hands.type("outlet Bay");
        Ui.await("the new outlet", () -> Desk.picture().glyphs().containsKey("Bay"));
    }

    @Test
    void theTextCompletesGoesToADefinitionAndRenames() {
        StyledText source = caretAfter("node Bridge { to: Se");
        Hands.keys("F3");
        assertEquals("outlet Sea", Ui.get(() -> source.getLine(source.getLineAtOffset(source.getCaretOffset()))));
        caretAfter("outlet Se");
        Hands.keys("F2");
        Ui.dialog("Rename");
        Hands.enter("Ocean");
        Ui.backInWindow();
        assertEquals(original.replace("Sea", "Ocean"), Desk.text());
        caretAfter("capacity: 120 Mm3");
        Hands.type("\nmaxRel");
        Hands.keys("ctrl+space");
        Ui.await("the proposals", () -> Arrays.stream(Ui.display().getShells())
                .flatMap(shell -> Ui.all(shell, Table.class))
                .anyMatch(list ->
                        list.getItemCount() > 0 && list.getItem(0).getText().startsWith("maxRelease")));
        Hands.keys("Return");
        Ui.await("the completion", () -> Desk.text().contains("120 Mm3\n  maxRelease:"));
    }

    @Test
    void aSeriesIsLinkedToAFile() throws IOException {
        Files.writeString(
                Desk.model().file().resolveSibling("town.csv"),
                IntStream.rangeClosed(1, 12)
                        .mapToObj("2025-%02d,5\n"::formatted)
                        .collect(Collectors.joining("", "month,Need\n", "")));
        Hands.click(Desk.at("Town"));
        Hands.click(Desk.field("demand"));
        Hands.keys("F4");
        Shell dialog = Ui.dialog("Series");
        Ui.run(Ui.find(dialog, Combo.class, any -> true)::setFocus);
        Hands.keys("End");
        Hands.click(Ui.find(dialog, Text.class, file -> file.getText().isEmpty()));
        Hands.type("town.csv\t\tNeed\n");
        Ui.backInWindow();
        assertEquals(
                original.replace("demand: 10 Mm3/month", "demand: csv(\"town.csv\", \"Need\") Mm3/month"), Desk.text());
        // Half the town's demand, and so half of its 60 M$.
        assertEquals(95.6e6, Desk.run(), 1);
    }
}
