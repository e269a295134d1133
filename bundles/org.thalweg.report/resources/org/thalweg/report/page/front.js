// A front's figures hold a mark for each point, in the same order. The schematics' sliders run over the points too.
for (const front of document.querySelectorAll('.front')) {
  const texts = JSON.parse(front.querySelector('script').textContent);
  const figures = [...front.querySelectorAll('.marks')].map(group => [...group.children]);
  const [lines] = figures;
  const axes = lines[0].ownerSVGElement;
  const sliders = [...document.querySelectorAll('.schematic input')];
  const brushes = new Map();
  let chosen;

  const admits = point => [...brushes].every(([axis, [top, bottom]]) => {
    const {y} = lines[point].points[axis];
    return y >= top && y <= bottom;
  });
  const filter = () => {
    const admitted = texts.map((_, point) => admits(point));
    figures.forEach(marks => marks.forEach((mark, point) => mark.classList.toggle('out', !admitted[point])));
    front.querySelector('output').textContent = `${admitted.filter(Boolean).length} of ${texts.length} points pass.`;
  };
  const choose = point => {
    chosen = point;
    front.querySelectorAll('.picked').forEach(copy => copy.remove());
    for (const marks of figures) {
      const copy = marks[point].cloneNode();
      copy.setAttribute('class', 'picked');
      marks[point].parentNode.after(copy);
    }
    front.querySelector('.chosen').textContent = texts[point];
    for (const slider of sliders.filter(other => other.valueAsNumber !== point + 1)) {
      slider.value = point + 1;
      slider.dispatchEvent(new Event('input'));
    }
  };
  const within = (svg, event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  const distance = (mark, at) => {
    if (!mark.points) {
      return Math.hypot(mark.cx.baseVal.value - at.x, mark.cy.baseVal.value - at.y);
    }
    const places = [...mark.points];
    const next = places.findIndex(place => place.x > at.x);
    if (next < 1) {
      return Infinity;
    }
    const [from, to] = places.slice(next - 1);
    const slope = (to.y - from.y) / (to.x - from.x);
    return Math.abs(from.y + slope * (at.x - from.x) - at.y) / Math.hypot(1, slope);
  };

  for (const marks of figures) {
    const svg = marks[0].ownerSVGElement;
    svg.addEventListener('click', event => {
      const at = within(svg, event);
      const distances = marks.map((mark, point) => admits(point) ? distance(mark, at) : Infinity);
      const least = Math.min(...distances);
      if (least <= 9 && !event.target.matches('.strip')) {
        choose(distances.indexOf(least));
      }
    });
  }
  front.querySelectorAll('.strip').forEach((strip, axis) => strip.addEventListener('pointerdown', down => {
    const start = within(axes, down).y;
    const drag = event => {
      const end = within(axes, event).y;
      const length = Math.abs(end - start) < 3 ? 0 : Math.abs(end - start);
      strip.previousElementSibling.setAttribute('y', Math.min(start, end));
      strip.previousElementSibling.setAttribute('height', length);
      if (length > 0) {
        brushes.set(axis, [Math.min(start, end), Math.max(start, end)]);
      } else {
        brushes.delete(axis);
      }
      filter();
    };
    const held = new AbortController();
    document.addEventListener('pointermove', drag, {signal: held.signal});
    for (const type of ['pointerup', 'pointercancel']) {
      document.addEventListener(type, () => held.abort(), {signal: held.signal});
    }
    down.preventDefault();
    drag(down);
  }));
  for (const slider of sliders) {
    slider.min = 1;
    slider.setAttribute('aria-label', 'Point');
    slider.dispatchEvent(new Event('input'));
    slider.addEventListener('input', () => slider.valueAsNumber === chosen + 1 || choose(slider.valueAsNumber - 1));
  }
  front.querySelector('.hint').hidden = false;
  filter();
  choose(Number(front.dataset.first));
}
