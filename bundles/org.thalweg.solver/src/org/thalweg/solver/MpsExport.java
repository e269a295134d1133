package org.thalweg.solver;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.thalweg.data.Numbers;
import org.thalweg.data.units.Quantity;
import org.thalweg.lp.MpsWriter;
import org.thalweg.lp.Rescaled;
import org.thalweg.solver.core.Build;
import org.thalweg.solver.core.Clock;
import org.thalweg.solver.core.Programme;

/** A case's programme as an MPS file, for another solver. */
public final class MpsExport {
    private final Build build;
    private final Programme.Finished finished;

    public MpsExport(Optimisation optimisation) {
        build = optimisation.build();
        finished = optimisation.finished();
    }

    /** Writes free MPS whose optimum is the net benefit, in the model's currency. */
    public void write(Writer out) throws IOException {
        Rescaled rescaled = finished.rescaled();
        Programme programme = build.programme();
        List<String> legend = new ArrayList<>(List.of("Maximise the net benefit. Names read element.role.time."));
        finished.units()
                .forEach((commodity, size) -> legend.add("One unit of "
                        + commodity.name().toLowerCase(Locale.ROOT) + " is "
                        + new Quantity(
                                Numbers.clean(size / commodity.customary().inSi()), commodity.customary()) + "."));
        new MpsWriter(
                        rescaled.program(),
                        row -> name(programme.row(row)),
                        column -> name(programme.column(rescaled.originalColumn(column))),
                        out)
                .write(build.study().basin().getName(), legend, rescaled.gainUnit());
    }

    private static String name(Programme.Meaning meaning) {
        Clock clock = meaning.family().clock();
        String segment = clock.segment(meaning.index());
        String time = clock.date(meaning.index()) + (segment.isEmpty() ? "" : "." + segment);
        return meaning.family().owner().getName() + "." + meaning.family().role() + "." + time;
    }
}
