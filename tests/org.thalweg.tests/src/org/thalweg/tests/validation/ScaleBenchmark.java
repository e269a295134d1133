package org.thalweg.tests.validation;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.data.Problem;
import org.thalweg.dsl.ModelReader;
import org.thalweg.dsl.Names;
import org.thalweg.dsl.edit.Rewriter;
import org.thalweg.model.basin.Element;
import org.thalweg.model.basin.Model;
import org.thalweg.model.basin.Scenario;
import org.thalweg.model.energy.LoadSegment;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** Times validation on copies of an imported model. */
public final class ScaleBenchmark {
    private static final String MARK = "_copyNumber";
    private static final String ROOT = "model.basin";
    private static final int ROUNDS = 5;
    private static final double MOST_RATIO = 13;

    private final Path original;
    private final Model model;
    private final List<String> scenarios;
    private final Map<Path, String> marked;

    private ScaleBenchmark(Path original) {
        this.original = original;
        Study study = Study.open(original.resolve(ROOT));
        model = study.reading().model().orElseThrow();
        scenarios = study.scenarios();
        Rewriter rewriter = new Rewriter(study.reading());
        for (Element element : model.getElements()) {
            // A model has one set of load segments, which all copies share.
            if (!(element instanceof LoadSegment)) {
                rewriter.rename(List.of(element.getName()), element.getName() + MARK);
            }
        }
        for (Scenario scenario : model.getScenarios()) {
            rewriter.renameScenario(scenario.getName(), scenario.getName() + MARK);
        }
        marked = rewriter.changed();
    }

    /** The arguments are the imported model's folder, and one to write the copies into. */
    public static void main(String[] arguments) throws IOException {
        ScaleBenchmark benchmark = new ScaleBenchmark(Path.of(arguments[0]));
        Path scratch = Path.of(arguments[1]);
        Path one = benchmark.copies(1, scratch.resolve("one"));
        Path three = benchmark.copies(3, scratch.resolve("three"));
        Path ten = benchmark.copies(10, scratch.resolve("ten"));
        double[] seconds = medians(List.of(
                () -> Study.open(one).checkAll(Window.WHOLE),
                () -> Study.open(ten).checkAll(Window.WHOLE),
                () -> Study.open(one).check("", Window.WHOLE).problems(),
                () -> Study.open(ten).check("", Window.WHOLE).problems()));
        ModelReader.Reading reading = ModelReader.read(three);
        Study before = new Study(reading);
        double[] edit = medians(List.of(
                () -> ModelReader.read(three).problems(),
                () -> before.edited(reading).check("", Window.WHOLE).problems()));

        print("%-36s%10s%10s%8s%n", "", "one", "ten", "ratio");
        print("%-36s%10d%10d%n", "elements", elements(one), elements(ten));
        boolean met = row("read, validate all scenarios, s", seconds[0], seconds[1])
                & row("read, validate as written, s", seconds[2], seconds[3]);
        print("%,d elements: read %.0f ms, check %.0f ms%n", elements(three), 1e3 * edit[0], 1e3 * edit[1]);
        System.exit(met ? 0 : 1);
    }

    /** Each copy has its own names and data files, and each scenario changes all copies. */
    private Path copies(int count, Path folder) throws IOException {
        StringBuilder root = new StringBuilder("format 1\n");
        for (int copy = 0; copy < count; copy++) {
            Path own = folder.resolve("copy" + copy);
            try (Stream<Path> files = Files.walk(original)) {
                Files.createDirectories(folder);
                for (Path file : files.toList()) {
                    Files.copy(file, own.resolve(original.relativize(file)));
                }
            }
            for (Map.Entry<Path, String> file : marked.entrySet()) {
                String text = file.getValue().replace(MARK, "_" + copy).replaceAll("(?m)^scenario ", "variant ");
                Files.writeString(
                        own.resolve(original.relativize(file.getKey())),
                        copy == 0 ? text : text.replaceAll("(?m)^(basin|loadSegment) [^}]*}", ""));
            }
            root.append("include \"copy" + copy + "/" + ROOT + "\"\n");
        }
        for (String scenario : scenarios) {
            root.append(IntStream.range(0, count)
                    .mapToObj(copy -> Names.write(scenario + "_" + copy))
                    .collect(Collectors.joining(", ", "scenario " + Names.write(scenario) + " extends ", "\n")));
        }
        return Files.writeString(folder.resolve(ROOT), root);
    }

    /** The tasks take turns, so that other work on the machine slows them alike. The first round is a warm-up. */
    private static double[] medians(List<Supplier<List<Problem>>> tasks) {
        double[][] seconds = new double[tasks.size()][ROUNDS];
        for (int round = -1; round < ROUNDS; round++) {
            for (int task = 0; task < tasks.size(); task++) {
                System.gc();
                double start = busySeconds();
                List<Problem> problems = tasks.get(task).get();
                seconds[task][Math.max(0, round)] = busySeconds() - start;
                if (!problems.isEmpty()) {
                    throw new IllegalStateException("The copies are not sound: " + problems.get(0));
                }
            }
        }
        return Stream.of(seconds)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[ROUNDS / 2])
                .toArray();
    }

    /** This thread's processor time and the collector's pauses. Unlike the clock, it leaves out other programs. */
    private static double busySeconds() {
        long collecting = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9 + collecting / 1e3;
    }

    private static int elements(Path file) {
        return ModelReader.read(file).model().orElseThrow().getElements().size();
    }

    private static boolean row(String name, double one, double ten) {
        boolean met = ten / one <= MOST_RATIO;
        print("%-36s%10.3f%10.3f%8.1f  goal %.0f %s%n", name, one, ten, ten / one, MOST_RATIO, met ? "met" : "MISSED");
        return met;
    }

    private static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format, values);
    }
}
