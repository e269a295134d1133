package org.thalweg.report.layout;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Lines nodes up. */
public final class Alignment {
    private Alignment() {}

    /** Into a row or a column through their middle. */
    public static Sheet align(Sheet sheet, Set<String> names, boolean row) {
        Spot middle = Spot.centre(Spot.bounds(names.stream().map(sheet::place).toList()))
                .snapped(Arranger.GRID);
        return sheet.placing(names.stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> row
                                ? new Spot(sheet.place(name).x(), middle.y())
                                : new Spot(middle.x(), sheet.place(name).y()))));
    }

    /** At equal distances along the direction in which they are the more spread out. */
    public static Sheet spread(Sheet sheet, Set<String> names) {
        Rectangle2D box = Spot.bounds(names.stream().map(sheet::place).toList());
        boolean across = box.getWidth() >= box.getHeight();
        List<String> order = names.stream()
                .sorted(Comparator.comparingDouble(name ->
                        across ? sheet.place(name).x() : sheet.place(name).y()))
                .toList();
        Map<String, Spot> places = new HashMap<>();
        for (int i = 0; i < order.size(); i++) {
            Spot old = sheet.place(order.get(i));
            double share = i / Math.max(1.0, order.size() - 1);
            places.put(
                    order.get(i),
                    across
                            ? new Spot(Math.rint(box.getX() + share * box.getWidth()), old.y())
                            : new Spot(old.x(), Math.rint(box.getY() + share * box.getHeight())));
        }
        return sheet.placing(places);
    }
}
