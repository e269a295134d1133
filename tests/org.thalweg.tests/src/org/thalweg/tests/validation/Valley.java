package org.thalweg.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.thalweg.data.Problem;
import org.thalweg.dsl.ModelReader;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** A sound model with all three sectors, to which a test adds a line. */
final class Valley {
    static final Path FILE = Path.of("valley.basin");
    static final String TEXT = """
            format 1
            basin Valley { start: 2023-01  end: 2023-12 }
            catchment Hills { inflow: 100 m3/s  evaporation: 120 mm/month  to: Dam }
            reservoir Dam { capacity: 500 Mm3  initial: 100 Mm3  to: Sea }
            outlet Sea
            powerMarket Grid { demand: 60 MW  value: 240 $/MWh }
            hydropower Turbine { at: Dam  market: Grid  capacity: 50 MW  yield: 0.2 kWh/m3 }
            crop Maize
            culture Summer { crop: Maize  sowingMonth: mar  phase All { length: 120 days  kc: 1  ky: 1 } }
            farmZone Farm { at: Dam  weather: Hills  land: 900 ha  market: Bazaar  grows Summer { yield: 5 t/ha } }
            cropMarket Bazaar { trades Maize { demand: 3000 t/year  value: 250 $/t } }
            """;
    static final int ADDED_LINE = 12;

    private static final Pattern CHOICE = Pattern.compile("«([^«»¦]*)¦([^«»]*)»");

    private Valley() {}

    /** With the first of each {@code «faulty¦sound»}. */
    static String faulty(String line) {
        return TEXT + CHOICE.matcher(line).replaceAll("$1") + "\n";
    }

    static String sound(String line) {
        return TEXT + CHOICE.matcher(line).replaceAll("$2") + "\n";
    }

    static Study study(String text) {
        return new Study(ModelReader.read(FILE, file -> text));
    }

    static List<Problem> problems(String text) {
        return study(text).checkAll(Window.WHOLE);
    }

    static Problem only(String text) {
        List<Problem> problems = problems(text);
        assertEquals(1, problems.size(), problems::toString);
        return problems.get(0);
    }
}
