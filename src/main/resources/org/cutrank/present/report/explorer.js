'use strict';
// Shows stored rankings. It computes none, and writes names only as text.
(async () => {
  const MARKS = { x: '*', s: '†', b: '‡' };
  const AGAINST_FIRST = { S: 'safe', d: 'worse', l: 'level', u: 'undecided' };
  const KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };
  const byId = id => document.getElementById(id);
  const all = selector => document.querySelectorAll(selector);

  const bytes = Uint8Array.from(atob(byId('rankings').textContent), letter => letter.charCodeAt(0));
  const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const text = await new Response(unzipped).text();
  const { views, sentences } = JSON.parse(text);
  for (const view of Object.values(views)) {
    for (const owner of [view, ...view.contestants]) {
      Object.entries(owner.cells).forEach(([key, series]) => { owner[key] = series.split(','); });
    }
    for (const contestant of view.contestants) {
      let sum = 0;
      contestant.cut = contestant.cut.map(step => sum += Number(step));
    }
  }
  let sizes, times;

  const size = byId('size');
  const time = byId('time');

  const fraction = (axis, index) => Math.log(axis[index] / axis[0]) / Math.log(axis.at(-1) / axis[0]);
  const nearest = (axis, place) => axis.reduce((best, _, index) =>
    Math.abs(fraction(axis, index) - place) < Math.abs(fraction(axis, best) - place) ? index : best, 0);

  const percent = regret => regret === '?' ? regret : regret + '%';

  function row(contestant, cell, place) {
    const { name, k, cut, measured, regret, decimals, below, above, finishes, marks } = contestant;
    const shown = offset => ((cut[cell] + offset) / 10 ** decimals[cell]).toFixed(Math.max(0, Math.min(100, decimals[cell])));
    const end = (offset, sign) => offset ? shown(sign * offset) : '?';
    const [verdict, ...flags] = marks[cell];
    const line = document.createElement('tr');
    for (const text of [
      name,
      k[cell],
      shown(Number(measured[cell])),
      percent(regret[cell]),
      [shown(0), ...flags.map(flag => MARKS[flag])].join(' '),
      `${end(below[cell], -1)} … ${end(above[cell], 1)}`,
      (finishes[cell] === '0' ? '<1' : finishes[cell]) + '%',
      place || verdict === 'S' ? AGAINST_FIRST[verdict] : '',
    ]) {
      line.insertCell().textContent = text;
    }
    line.cells[0].style.borderLeftColor = contestant.color;
    return line;
  }

  function conclusion(verdict, ranked, cell) {
    if (!verdict) return ranked.length ? 'no run is likely to finish' : 'no run finishes';
    const [{ name, regret }] = ranked;
    const safe = ranked.filter(each => each.marks[cell][0] === 'S').map(each => each.name);
    const loss = regret[cell] === '?' ? 'the runs do not bound its loss' : `it loses at most ${percent(regret[cell])}`;
    if (verdict === 'decided') return `decided for ${name}`;
    if (verdict === 'level') return `level ${safe.length > 4 ? `among ${safe.length}` : `between ${safe.join(', ')}`}. Run ${name}; ${loss}`;
    return safe.includes(name) ? `run ${name}; ${loss}` : `undecided. ${name} measured best; ${loss}`;
  }

  function leftOutItems(contestants, cell) {
    return contestants.filter(each => each.leftOut[cell]).map(each => Object.assign(
      document.createElement('li'), { textContent: `Left out: ${each.name} (${sentences[each.leftOut[cell]]})` }));
  }

  function show() {
    const model = document.querySelector('#models :checked').value;
    const { flags, units, verdict, advice, assumed, contestants } = views[model];
    const n = sizes[size.value];
    const seconds = times[time.value] * units[size.value];
    const cell = size.valueAsNumber * times.length + time.valueAsNumber;
    const ranked = contestants.filter(each => each.place[cell] >= 0).sort((a, b) => a.place[cell] - b.place[cell]);
    byId('ranking').tBodies[0].replaceChildren(...ranked.map((each, place) => row(each, cell, place)));
    byId('where').textContent = `N = ${n}, τ = ${Number(seconds.toPrecision(3))} s: ${conclusion(verdict[cell], ranked, cell)}`;
    byId('advice').textContent = (advice[cell] && `To decide it: ${sentences[advice[cell]]}. `) + (assumed[cell] && sentences[assumed[cell]]);
    byId('left-out').replaceChildren(...leftOutItems(contestants, cell));
    byId('command').textContent = `${flags} --at ${n},${seconds}`;
    size.setAttribute('aria-valuetext', `${n} vertices`);
    time.setAttribute('aria-valuetext', `${seconds} seconds`);
    all('[data-model]').forEach(part => { part.hidden = part.dataset.model !== model; });
    all('.point').forEach(point => {
      point.style.left = 100 * fraction(sizes, size.value) + '%';
      point.style.bottom = 100 * fraction(times, time.value) + '%';
    });
  }

  function pointAt(event) {
    const box = event.currentTarget.getBoundingClientRect();
    size.value = nearest(sizes, (event.clientX - box.left) / box.width);
    time.value = nearest(times, (box.bottom - event.clientY) / box.height);
    show();
  }

  const state = byId('explorer').classList;
  all('.plane').forEach(plane => {
    plane.addEventListener('pointermove', event => {
      if (event.pointerType !== 'mouse' || !state.contains('held')) pointAt(event);
    });
    plane.addEventListener('pointerup', event => {
      state.toggle('held', event.pointerType === 'mouse' && !state.contains('held'));
      pointAt(event);
    });
    plane.addEventListener('keydown', event => {
      const step = KEYS[event.key];
      if (step) {
        event.preventDefault();
        size.valueAsNumber += step[0];
        time.valueAsNumber += step[1];
        show();
      }
    });
  });

  // Each view has its own axes; the point keeps its size and time as nearly as they allow.
  function chooseView() {
    const view = views[document.querySelector('#models :checked').value];
    for (const [slider, before, axis, start] of [[size, sizes, view.sizes, 0.5], [time, times, view.times, 0.7]]) {
      const place = before ? Math.log(before[slider.value] / axis[0]) / Math.log(axis.at(-1) / axis[0]) : start;
      slider.max = axis.length - 1;
      slider.value = nearest(axis, place);
      slider.disabled = axis.length === 1;
    }
    ({ sizes, times } = view);
    show();
  }

  [size, time].forEach(control => control.addEventListener('input', show));
  byId('models').addEventListener('input', chooseView);
  chooseView();
})();
