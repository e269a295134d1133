package org.thalweg.tests.batches;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.analysis.Batch;
import org.thalweg.analysis.runner.Archive;
import org.thalweg.analysis.runner.Bench;
import org.thalweg.analysis.runner.Inputs;
import org.thalweg.analysis.runner.Job;
import org.thalweg.analysis.runner.Parcel;
import org.thalweg.analysis.runner.Venue;
import org.thalweg.data.BadInput;
import org.thalweg.data.Code;
import org.thalweg.lp.Control;
import org.thalweg.model.water.Catchment;
import org.thalweg.solver.SolverChoice;
import org.thalweg.tests.Models;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;

/** The runner's promises, with a job whose answers show all that its worker has seen. */
class RunnerTest {
    private static final String BASIN = "start: 2023-01 end: 2023-02 step: month";
    private static final String MODEL = Models.text(BASIN, "catchment Hill { inflow: 1 m3/s to: Sea } outlet Sea");
    private static final Study STUDY = Models.open(MODEL);
    private static final List<Integer> SOLVED = new CopyOnWriteArrayList<>();

    private final List<String> notices = new CopyOnWriteArrayList<>();

    private record Recall(int failing) implements Job<Integer, String> {
        @Override
        public Worker<Integer, String> open(Study study, Bench bench) {
            List<Integer> seen = new ArrayList<>();
            return member -> {
                SOLVED.add(member);
                if (member == failing) {
                    throw new BadInput(Code.OUT_OF_RANGE, "too dry", "add water");
                }
                seen.add(member);
                return seen.toString();
            };
        }

        @Override
        public String label(Integer member) {
            return "member " + member;
        }
    }

    /** Cancelled once so many members have been solved. */
    private Batch batch(int workers, int most) {
        SOLVED.clear();
        Control control = new Control(Double.POSITIVE_INFINITY, () -> SOLVED.size() >= most, progress -> {});
        return new Batch(SolverChoice.AUTO, workers, control, progress -> {}, notices::add);
    }

    private static List<String> answers(Batch batch, Study study, int members, int failing) {
        List<String> answers = new ArrayList<>();
        batch.run(
                study,
                new Recall(failing),
                IntStream.range(0, members).boxed().toList(),
                (member, answer) -> answers.add(answer.value().orElse(member + ": " + answer.failure())));
        return answers;
    }

    private List<String> journalled(Path folder, Study study, int members, int most) {
        try (Archive archive = new Archive(folder, "1", notices::add)) {
            Venue venue = new Venue(Optional.empty(), Optional.of(archive));
            List<String> answers = answers(batch(1, most).at(venue), study, members, -1);
            archive.finish();
            return answers;
        }
    }

    /** Chains of 10, of which three are finished. */
    private Path interrupted(Path folder) throws IOException {
        assertThrows(CancellationException.class, () -> journalled(folder, STUDY, 100, 35));
        return files(folder).get(0);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    @Property(tries = 30, seed = "7")
    void whatAMemberStartsFromDoesNotDependOnTheWorkers(
            @ForAll @IntRange(max = 300) int members,
            @ForAll @IntRange(min = 2, max = 9) int workers,
            @ForAll @IntRange(max = 300) int failing) {
        List<String> alone = answers(batch(1, 999), STUDY, members, failing);
        assertEquals(members, alone.size());
        assertEquals(alone, answers(batch(workers, 999), STUDY, members, failing));
    }

    @Test
    void aFailedMemberIsReportedAndTheNextStartsClean() {
        assertEquals(
                List.of("[10]", "[10, 11]", "12: too dry; add water", "[13]", "[13, 14]"),
                answers(batch(3, 999), STUDY, 100, 12).subList(10, 15));
    }

    @Test
    void anInterruptedBatchGoesOnFromItsLastWholeChain(@TempDir Path folder) throws IOException {
        List<String> whole = answers(batch(1, 999), STUDY, 100, -1);
        interrupted(folder);
        assertEquals(whole, journalled(folder, STUDY, 100, 999));
        assertEquals(IntStream.range(30, 100).boxed().toList(), SOLVED);
        assertEquals(List.of("resuming: 30 of 100 runs done before"), notices);
        assertEquals(List.of(), files(folder));
    }

    @Test
    void anEntryThatWasCutShortOrDamagedIsSolvedAgain(@TempDir Path folder) throws IOException {
        List<String> whole = answers(batch(1, 999), STUDY, 100, -1);
        Path journal = interrupted(folder);
        byte[] bytes = Files.readAllBytes(journal);
        Files.write(journal, Arrays.copyOf(bytes, bytes.length - 5));
        assertEquals(whole, journalled(folder, STUDY, 100, 999));
        assertEquals(80, SOLVED.size());

        bytes[bytes.length / 2] ^= 1;
        Files.write(journal, bytes);
        assertEquals(whole, journalled(folder, STUDY, 100, 999));
        assertEquals(90, SOLVED.size());
    }

    @Test
    void aJournalOfAnotherVersionIsNotRead(@TempDir Path folder) throws IOException {
        Path journal = interrupted(folder);
        byte[] bytes = Files.readAllBytes(journal);
        bytes["Thalweg journal ".length()] = '2';
        Files.write(journal, bytes);
        journalled(folder, STUDY, 100, 999);
        assertEquals(100, SOLVED.size());
        assertTrue(notices.get(0).startsWith("starting afresh"), notices::toString);
    }

    @Test
    void changedDataOrOptionsStartAfreshAndSpareTheOldJournal(@TempDir Path folder, @TempDir Path home) {
        assertThrows(CancellationException.class, () -> journalled(folder, filed(home, 2), 100, 35));
        journalled(folder, filed(home, 3), 100, 999);
        assertEquals(100, SOLVED.size());
        journalled(folder, filed(home, 2), 101, 999);
        assertEquals(101, SOLVED.size());
        assertEquals(
                2,
                notices.stream()
                        .filter(text -> text.startsWith("starting afresh"))
                        .count());
        journalled(folder, filed(home, 2), 100, 999);
        assertEquals(70, SOLVED.size());
    }

    @Test
    void aFolderThatCannotBeWrittenCostsOnlyTheResuming(@TempDir Path folder) {
        assertEquals(
                5, journalled(Models.write(folder, "file", ""), STUDY, 5, 999).size());
        assertTrue(notices.get(0).startsWith("this batch cannot be resumed"), notices::toString);
    }

    private static Study filed(Path folder, int february) {
        Models.write(folder, "data/flows.csv", "Date,Hill\n2023-01,1\n2023-02," + february + "\n");
        Models.write(
                folder, "parts/hill.basin", "catchment Hill { inflow: csv(\"../data/flows.csv\", 2) m3/s to: Sea }");
        Study study = Study.open(
                Models.write(folder, "m.basin", Models.text(BASIN, "include \"parts/hill.basin\" outlet Sea")));
        Models.ready(study, "");
        return study;
    }

    @Test
    void inputsCarryAModelToWhereItsFilesAreNot(@TempDir Path here, @TempDir Path there) throws IOException {
        byte[] packed = Parcel.pack(Inputs.of(filed(here.resolve("model"), 2)));
        Files.move(here.resolve("model"), here.resolve("gone"));
        Case study = Models.ready(Parcel.unpack(packed, Inputs.class).open(there), "");
        assertArrayEquals(
                new double[] {1, 2},
                study.sampler().means(study.all(Catchment.class).get(0).getInflow()));
    }
}
