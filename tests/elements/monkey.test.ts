// Random real input and API calls. After each step the screen must match the model.
import { expect } from 'chai';
import { makeBooks, seededRandom } from '../../examples/shared/books.js';
import '../../src/iconview/index.js';
import '../../src/listbox/index.js';
import '../../src/listview/index.js';
import '../../src/table/index.js';
import { click, doubleClick, drag, isChromium, press, wheel } from './support/input.js';
import {
  boxOf,
  eventually,
  find,
  findAll,
  frames,
  inView,
  mount,
  takeErrors,
} from './support/page.js';

const SEEDS = [1];
const STEPS = 110;
const MOVES = 'ArrowDown ArrowDown ArrowUp ArrowLeft ArrowRight PageDown PageUp Home End'.split(
  ' ',
);
const KEYS = ['Enter', 'Escape', ' ', 'F2', 'Delete', 'Control+a', 'Control+z', 't', '7', '*'];

const columns = [
  { key: 'title', width: 200, editable: true, frozen: true },
  ...['author', 'genre', 'publisher'].map((key) => ({ key, width: 150, editable: true })),
  { key: 'year', type: 'number', width: 80, editable: true },
];

function expectAt(element, painted, { x, y }) {
  const [box, origin] = [boxOf(painted), boxOf(find(element, '.viewport'))];
  expect(box.top - origin.top).to.be.closeTo(y, 1);
  if (x !== undefined) expect(box.left - origin.left).to.be.closeTo(x, 1);
}

/** Whatever the model has at these points of the viewport must be painted. */
const probes = (view) =>
  [4, view.visibleHeight() / 2, view.visibleHeight() - 4].map((y) => ({ x: 30, y }));

function checkItems(element) {
  const { view } = element;
  const isList = element.localName === 'coll-listview';
  const painted = inView(element, '.layer > *').map((node) => {
    const item = view.itemAtRow(isList ? node.ariaRowIndex - 2 : node.ariaPosInSet - 1);
    const label = isList ? node.querySelector('.tree') : node;
    expect((label.querySelector('.text') ?? label).textContent).to.equal(item.text(0));
    expect(node.ariaSelected === 'true').to.equal(item.isSelected());
    expectAt(element, node, isList ? { y: view.itemRect(item).y } : view.itemRect(item));
    return item;
  });
  const stuck = findAll(element, '.sticky .text').map(({ textContent }) => textContent);
  for (const item of probes(view).map((point) => view.itemAt(point)))
    expect(!item || painted.includes(item) || stuck.includes(item.text(0))).to.be.true;
}

function checkCells(element) {
  const { view } = element;
  const cells = inView(element, '.layer [role=gridcell]');
  const rows = cells.map((node) => {
    const [row, col] = [node.parentNode.ariaRowIndex - 2, node.ariaColIndex - 2];
    expect(node.textContent).to.equal(view.text(row, col) ?? '');
    expect(node.ariaSelected === 'true').to.equal(view.isSelected(row, col));
    expectAt(element, node, { y: view.rowPos(row) - view.contentsY() });
    return row;
  });
  for (const row of probes(view).map(({ y }) => view.rowAt(y + view.contentsY())))
    expect(row < 0 || rows.includes(row)).to.be.true;
}

function actionsFor(element, random) {
  const { view } = element;
  const below = (limit) => Math.floor(random() * limit);
  const pick = (list) => list[below(list.length)];
  const point = () => {
    const { left, top, width, height } = boxOf(element);
    return { x: left + 3 + below(width - 24), y: top + 3 + below(height - 24) };
  };
  const books = () => {
    const all = makeBooks(pick([0, 3, 60, 3000])).filter(() => random() < 0.9);
    return all.map((book, nth) =>
      nth % 5 ? book : { ...book, children: [{ id: -book.id, title: 'Sequel' }] },
    );
  };
  const any = {
    // Ctrl with a Page key belongs to the browser's tabs.
    move: () =>
      press((pick(['', '', 'Shift+', 'Control+']) + pick(MOVES)).replace('Control+Page', 'Page')),
    key: () => press(pick(KEYS)),
    click: () => click(point(), { hold: pick([[], [], ['Shift'], ['Control']]) }),
    doubleClick: () => doubleClick(point()),
    drag: () => drag(point(), point()),
    wheel: () => wheel(element, below(200) - 100, below(1200) - 400),
    resize: () =>
      Object.assign(element.style, {
        width: `${280 + below(500)}px`,
        height: `${150 + below(400)}px`,
      }),
    items: () => (element.items = books()),
    scroll: () => view.setContentsPos(below(400), below(view.contentsHeight())),
    sort: () =>
      view.setSortKeys(
        pick([[], [{ key: pick(columns).key, order: pick(['ascending', 'descending']) }]]),
      ),
  };
  const someItem = () => view.itemAtRow(below(view.rowCount()));
  const itemView = {
    filter: () => (element.filter = pick(['', '', 'the', 'sequel', 'zzz'])),
    mode: () => (element.selectionMode = pick(['single', 'multi', 'extended', 'none'])),
    movable: () => (element.itemsMovable = isChromium && random() < 0.5),
    insert: () => view.insertRecords([{ id: random(), title: 'New' }]),
    remove: () => someItem()?.destroy(),
    rename: () => view.updateRecords([{ id: 1 + below(20), title: `Take ${below(9)}` }]),
  };
  const own = {
    'coll-listview': {
      ...itemView,
      group: () => (element.groupBy = pick([null, 'genre', 'genre,publisher'])),
      expand: () => view[pick(['expandAll', 'collapseAll'])](),
      height: () => someItem()?.setHeight(20 + below(50)),
    },
    'coll-iconview': {
      ...itemView,
      look: () =>
        Object.assign(element, {
          iconSize: 24 + below(80),
          arrangement: pick(['left-to-right', 'top-to-bottom']),
        }),
      place: () => someItem()?.move(below(600), below(600)),
    },
    'coll-listbox': {
      ...itemView,
      shape: () => (element[pick(['columnMode', 'rowMode'])] = pick([1, 3, 'fit-to-width'])),
    },
    'coll-table': {
      insert: () => view.insertRows(below(view.numRows()), 2),
      remove: () => view.removeRow(below(view.numRows())),
      height: () => view.setRowHeight(below(12), 20 + below(50)),
      paste: () => view.pasteText('a\tb\nc\td'),
      redo: () => view.redo(),
    },
  };
  return Object.entries({
    ...any,
    ...own[element.localName],
    again: any.move,
    clickAgain: any.click,
  });
}

for (const tag of ['coll-listview', 'coll-iconview', 'coll-listbox', 'coll-table']) {
  for (const seed of SEEDS) {
    it(`<${tag}> matches its model through random input, seed ${seed}`, async function () {
      this.timeout(200_000);
      const element = await mount(`<${tag} label="Books"></${tag}>`, {
        columns,
        items: makeBooks(300),
      });
      const random = seededRandom(seed);
      const actions = actionsFor(element, random);
      const history = [];
      element.focus();
      for (let step = 0; step < STEPS; step++) {
        const [name, act] = actions[Math.floor(random() * actions.length)];
        history.push(name);
        try {
          await act();
          // Reading the model would finish a sort that is still being sliced, ahead of the screen.
          await eventually(() => expect(element.view.isBusy()).to.be.false);
          await frames();
          // Smooth scrolling may still be under way, and only then is there more than one look.
          await eventually(
            () => (tag === 'coll-table' ? checkCells : checkItems)(element),
            name === 'wheel' ? 2000 : 0,
          );
          const active = find(element, '[aria-activedescendant]')?.getAttribute(
            'aria-activedescendant',
          );
          if (active) expect(findAll(element, `#${active}`).length).to.equal(1);
          expect(takeErrors()).to.deep.equal([]);
        } catch (error) {
          throw new Error(`${error.message}\nafter ${history.join(', ')}\n${error.stack}`, {
            cause: error,
          });
        }
      }
    });
  }
}
