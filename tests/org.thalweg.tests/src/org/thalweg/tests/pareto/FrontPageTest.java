package org.thalweg.tests.pareto;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.tests.reports.Chromium;

/** The report of the cascade's four corners, in a browser. */
class FrontPageTest {
    private static final String GESTURES = """
            const view = page.defaultView;
            const [lines, dots] = [...page.querySelectorAll('.front .marks')].map(group => [...group.children]);
            const fire = (target, type, place) => {
              const {x, y} = new DOMPoint(place.x, place.y).matrixTransform(target.ownerSVGElement.getScreenCTM());
              target.dispatchEvent(new view.PointerEvent(type, {bubbles: true, clientX: x, clientY: y}));
            };
            const kept = () => [lines, dots].map(marks => marks.map(mark => +!mark.classList.contains('out')).join('')).join();
            const pick = point => {
              fire(dots[point], 'click', {x: dots[point].cx.baseVal.value, y: dots[point].cy.baseVal.value});
              return page.querySelector('.chosen').textContent + ' | '
                + page.querySelector('.schematic:not([hidden]) [data-name=Middle] title').textContent;
            };
            const drag = (from, to) => {
              const strip = page.querySelector('.strip');
              fire(strip, 'pointerdown', from);
              fire(strip, 'pointermove', to);
              fire(strip, 'pointerup', to);
              return kept();
            };
            const [second, third] = [lines[1].points[0], lines[2].points[0]];
            return {
              brushed: drag({x: second.x, y: second.y - 5}, {x: third.x, y: third.y + 5}),
              second: pick(1), third: pick(2), barred: pick(0), cleared: drag(second, second),
              overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth};
            """;

    @Test
    void aBrushFiltersEveryFigureAndAClickPutsThePointOnTheDiagram(@TempDir Path folder)
            throws IOException, InterruptedException {
        Cascade.pareto(Cascade.write(folder, Cascade.TWO), "--out", folder.resolve("out"))
                .exits(0);
        JsonObject seen = new Chromium(folder).ask(folder.resolve("out/pareto.html"), GESTURES);
        assertEquals("0110,0110", seen.get("brushed").getAsString());
        assertEquals("1111,1111", seen.get("cleared").getAsString());
        // Middle gets all of its water at the second corner, and none at the third.
        assertEquals(
                "Point 2: Water 30 Mm3, Power 22 GWh | Middle: 0 %",
                seen.get("second").getAsString());
        assertEquals(
                "Point 3: Water 50 Mm3, Power 12 GWh | Middle: 100 %",
                seen.get("third").getAsString());
        assertEquals(seen.get("third"), seen.get("barred"));
        assertEquals(0, seen.get("overflow").getAsInt());
    }
}
