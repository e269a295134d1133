'use strict';

// Each part of a schematic has a track: the index of its look in each period.
for (const schematic of document.querySelectorAll('.schematic')) {
  const slider = schematic.querySelector('input');
  let data;
  slider.hidden = false;
  slider.addEventListener('input', () => {
    data ??= JSON.parse(schematic.querySelector('script').textContent);
    const [periods, looks, tracks] = data;
    const look = track => looks[tracks[track][slider.valueAsNumber]];
    const restyle = (kind, first, second) => {
      for (const part of schematic.querySelectorAll(`[data-${kind}]`)) {
        const [text, one, other] = look(part.dataset[kind]);
        part.querySelector('title').textContent = `${part.dataset.name}: ${text}`;
        part.style.setProperty(first, one);
        part.style.setProperty(second, other);
      }
    };
    restyle('value', '--body', '--detail');
    restyle('flow', '--width', '--arrow');
    for (const label of schematic.querySelectorAll('[data-text]')) {
      label.querySelector('text').textContent = look(label.dataset.text)[0];
    }
    const period = periods[slider.valueAsNumber];
    schematic.querySelector('output').textContent = period;
    slider.setAttribute('aria-valuetext', period);
  });
}

for (const select of document.querySelectorAll('.choice select')) {
  const schematics = [...select.parentElement.querySelectorAll('.schematic')];
  select.hidden = false;
  select.addEventListener('change', () => {
    const period = schematics.find(schematic => !schematic.hidden).querySelector('input').value;
    schematics.forEach((schematic, index) => { schematic.hidden = index !== select.selectedIndex; });
    const slider = schematics[select.selectedIndex].querySelector('input');
    slider.value = period;
    slider.dispatchEvent(new Event('input'));
  });
}
