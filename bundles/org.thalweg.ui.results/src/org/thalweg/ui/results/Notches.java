package org.thalweg.ui.results;

import org.thalweg.data.Numbers;
import org.thalweg.ui.open.Dial;

/** The round values that a slider stops at. One of them is the value that it was laid out for. */
record Notches(double origin, double step, int below, int above) {
    private static final int MOST = 100;

    /** From nothing to twice the value, within what the property allows. The model's own value stays within reach. */
    static Notches around(Dial dial, double value) {
        double size = Math.max(Math.abs(value), Math.abs(dial.present()));
        double reach = size > 0 ? size : Math.min(MOST, dial.most() > 0 ? dial.most() : MOST);
        double decade = Math.pow(10, Math.floor(Math.log10(reach / MOST) + 1e-9));
        double step = Math.max(
                dial.kind() == Dial.Kind.WHOLE ? 1 : 0,
                decade * (reach / decade > 5 * MOST - 1e-6 ? 5 : reach / decade > 2 * MOST - 1e-6 ? 2 : 1));
        return new Notches(
                value,
                step,
                count(Math.min(reach, value - dial.least()), step),
                count(Math.min(reach, dial.most() - value), step));
    }

    private static int count(double distance, double step) {
        return (int) Math.max(0, Math.floor(distance / step + 1e-9));
    }

    int last() {
        return below + above;
    }

    double valueAt(int notch) {
        double value = origin + (notch - below) * step;
        return Math.abs(value) < 1e-9 * step ? 0 : Numbers.clean(value);
    }

    /** Beyond the ends for a value out of reach. */
    long notchOf(double value) {
        return below + Math.round((value - origin) / step);
    }
}
