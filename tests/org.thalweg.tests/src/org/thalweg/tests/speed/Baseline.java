package org.thalweg.tests.speed;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.thalweg.lp.Control;
import org.thalweg.lp.MpsWriter;
import org.thalweg.lp.highs.HighsApi;
import org.thalweg.solver.MpsExport;
import org.thalweg.solver.Optimisation;
import org.thalweg.solver.SolverChoice;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** HiGHS, cold, on one thread and otherwise with its default options, on the exported MPS. Reading that file is not counted. */
record Baseline(double seconds, double objective) {
    /** HiGHS with its own reader. */
    public interface Reader extends HighsApi {
        int readModel(Pointer highs, String file);
    }

    static Baseline of(Path model, String scenario) throws IOException {
        Path mps = model.resolveSibling("baseline.mps");
        try (Writer out = Files.newBufferedWriter(mps)) {
            MpsExport.of(optimisation(Study.open(model), scenario), SolverChoice.HIGHS, Control.NONE, notice -> {})
                    .write(out, MpsWriter.Sense.MAXIMISE);
        }
        FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
        Reader api = Native.load(
                Native.extractFromResourcePath("/ortools-" + Platform.RESOURCE_PREFIX + "/libhighs.so.1")
                        .getPath(),
                Reader.class,
                Map.of(Library.OPTION_FUNCTION_MAPPER, prefix));
        Pointer highs = api.create();
        api.setBoolOptionValue(highs, "output_flag", 0);
        // As in the product. HiGHS refuses to run with another number than this thread has used before.
        api.setIntOptionValue(highs, "threads", 1);
        api.readModel(highs, mps.toString());
        long start = System.nanoTime();
        api.run(highs);
        Baseline baseline = new Baseline(Timed.since(start), api.getObjectiveValue(highs));
        api.destroy(highs);
        return baseline;
    }

    static Optimisation optimisation(Study study, String scenario) {
        Study.Checked checked = study.check(scenario, Window.WHOLE);
        return new Optimisation(checked.ready()
                .orElseThrow(() -> new IllegalStateException(checked.problems().toString())));
    }
}
