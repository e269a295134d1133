package org.thalweg.tests.analysis;

import org.thalweg.data.time.Period;
import org.thalweg.tests.Checkout;
import org.thalweg.validation.Case;
import org.thalweg.validation.Study;
import org.thalweg.validation.Window;

/** The two dry years of the Zambezi example, for a check on a whole basin that takes little time. */
final class Drought {
    private Drought() {}

    static Case in(String scenario) {
        Window years = new Window(Period.read("2013-10"), Period.read("2015-09"));
        Study study = Study.open(Checkout.root().resolve("examples/zambezi/zambezi.basin"));
        return study.check(scenario, years).ready().orElseThrow();
    }
}
