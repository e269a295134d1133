package org.thalweg.report.drawing;

import org.eclipse.emf.ecore.EClass;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.report.network.View;
import org.thalweg.report.run.Overlay;

/** The colours of a diagram, apart from those that show values. */
public record Theme(int paper, int ink, int faint, int land, int accent, int water, int power, int crops) {
    public static final Theme LIGHT =
            new Theme(0xfffcfcfa, 0xff1f2933, 0xff66737f, 0xffeeeee4, 0xffe8590c, 0xff3d8fd1, 0xffd9962b, 0xff5c9e4f);
    public static final Theme DARK =
            new Theme(0xff1e2329, 0xffe6ebef, 0xff9aa7b2, 0xff2a3138, 0xffff922b, 0xff4d9fe0, 0xffd9a441, 0xff6cb35e);

    public static final int ERROR = 0xffd6282f;
    public static final int WARNING = 0xfff5b400;
    public static final int WHITE = 0xffffffff;
    public static final int BLACK = 0xff14181c;

    /** Stops of Viridis (Smith and van der Walt 2015), whose lightness runs one way for colour-blind readers too. */
    private static final int[] SCALE = {
        0xfffde725, 0xffaadc32, 0xff5ec962, 0xff28ae80, 0xff21918c, 0xff2c728e, 0xff3b528b, 0xff472d7b, 0xff440154
    };

    /** Orange for less and purple for more, after ColorBrewer (Harrower and Brewer 2003). */
    private static final int[] DIVERGING = {0xffb35806, 0xfff1a340, 0xfff7f7f7, 0xff998ec3, 0xff542788};

    /** The colour of a value, from 0 for the least to 1 for the greatest. */
    public static int scale(double position) {
        return along(SCALE, position);
    }

    public static int colourOf(double value, Overlay overlay) {
        double position = overlay.range().position(value);
        return overlay.isDifference()
                ? along(DIVERGING, 0.5 + Math.signum(value) * Math.sqrt(Math.abs(2 * position - 1)) / 2)
                : scale(position);
    }

    private static int along(int[] stops, double position) {
        double along = position * (stops.length - 1);
        int stop = Math.min((int) along, stops.length - 2);
        return mix(stops[stop], stops[stop + 1], along - stop);
    }

    public static int mix(int from, int to, double share) {
        int mixed = 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share) << shift;
        }
        return mixed;
    }

    public static int translucent(int colour, double opacity) {
        return (int) Math.round(255 * opacity) << 24 | colour & 0xffffff;
    }

    public static boolean isDark(int colour) {
        return 0.299 * (colour >> 16 & 0xff) + 0.587 * (colour >> 8 & 0xff) + 0.114 * (colour & 0xff) < 128;
    }

    public int of(View view) {
        return view == View.RIVER ? water : view == View.GRID ? power : crops;
    }

    /** The fill of a symbol that shows no value. */
    public int tint(EClass kind) {
        return mix(
                paper,
                switch (kind.getEPackage().getName()) {
                    case "water" -> water;
                    case "energy" -> power;
                    case "agriculture", "environment" -> crops;
                    default -> EnergyPackage.Literals.GENERATOR.isSuperTypeOf(kind) ? power : faint;
                },
                0.45);
    }
}
