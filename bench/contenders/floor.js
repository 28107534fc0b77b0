// The least that can be done: a ring of recycled rows with no features at all.
import { KEYS, PICTURES } from '../page/data.js';
import { add } from '../page/host.js';
import { COLUMN, ROW } from '../page/screen.js';

const CSS = `
  .row { position: absolute; top: 0; display: flex; width: 1200px; height: var(--height); contain: strict }
  .row > div { flex: none; width: ${COLUMN}px; overflow: hidden; white-space: nowrap }
  .selected .row { background: #cde }
  .tile { margin-left: 10px; text-align: center }
  .tile img { display: block; width: 64px; height: 64px; margin: auto }`;

function ring(box, height, cellMarkup, fill) {
  const scroller = add(box, 'div', CSS);
  scroller.style.cssText = `overflow: auto; position: relative; --height: ${height}px`;
  scroller.innerHTML = `<div></div>${`<div class="row">${cellMarkup}</div>`.repeat(Math.ceil(800 / height) + 1)}`;
  const [sizer, ...rows] = scroller.children;
  let count = 0;
  const paint = () => {
    const first = Math.floor(scroller.scrollTop / height);
    for (let index = first; index < Math.min(first + rows.length, count); index++) {
      const row = rows[index % rows.length];
      if (row.index === index) continue;
      row.style.top = `${(row.index = index) * height}px`;
      fill(row.children, index);
    }
  };
  scroller.addEventListener('scroll', paint);
  return (rowCount) => {
    sizer.style.height = `${(count = rowCount) * height}px`;
    for (const row of rows) row.index = -1;
    paint();
  };
}

export function show(box, records) {
  const fill = (cells, index) =>
    KEYS.forEach((key, nth) => (cells[nth].firstChild.data = records[index][key]));
  const setCount = ring(box, ROW, '<div> </div>'.repeat(KEYS.length), fill);
  const flatten = (record) => [record, ...(record.children?.flatMap(flatten) ?? [])];
  setCount(records.length);
  return {
    selectAll: () => box.classList.add('selected'),
    expandAll: () => setCount((records = records.flatMap(flatten)).length),
  };
}

export function showTiles(box, records) {
  const fill = (tiles, line) =>
    [...tiles].forEach((tile, nth) => {
      const { id } = records[line * 9 + nth];
      [tile.firstChild.src, tile.lastChild.data] = [PICTURES[id % 16], id];
    });
  ring(
    box,
    130,
    '<div class="tile"><img alt=""> </div>'.repeat(9),
    fill,
  )(Math.floor(records.length / 9));
}
