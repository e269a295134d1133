package org.thalweg.extension;

import java.util.List;

/** A section of the web page and the workbook, for each scenario that a report draws. One that says nothing is left out. */
public interface ReportSection {
    void write(Optimum optimum, Page page);

    /** A solved scenario. */
    interface Optimum {
        ModelView model();

        /** The net benefit over the horizon. */
        double objective();

        boolean has(Block element, String result);

        /** A result's mean in each step. */
        double[] series(Block element, String result);
    }

    /** Takes plain text, never markup. */
    interface Page {
        void say(String sentence);

        /** A cell that is a {@link Number} stays one in the workbook. */
        void table(String title, List<String> headings, List<? extends List<?>> rows);
    }
}
