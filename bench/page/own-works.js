// Works that only this library does, or that are about its own claims.
import { exportView } from '../../dist/export/index.js';
import { seededRandom } from '../../examples/shared/books.js';
import { KEYS, makeBooks } from './data.js';
import { afterPaint, COLUMN, framesUntil, numberAt, scrollerIn } from './screen.js';
import { scrolling, shown, showsIds, timed } from './works.js';

const settled = (view) => framesUntil(() => !view.isBusy());

/** The time includes loading the library for xlsx. */
const exporting = (format) => async (contender, box) => {
  const { view } = (await shown(contender, box, 100_000)).grid;
  return async () => {
    let ms;
    const block = await longestBlock(async () => {
      const start = performance.now();
      await exportView(view, { format });
      ms = performance.now() - start;
    }, view);
    return { ms, block };
  };
};

export const ownWorks = {
  exportXlsx: exporting('xlsx'),
  exportCsv: exporting('csv'),

  async sideways(contender, box) {
    const columns = Array.from({ length: 1000 }, (_, nth) => ({
      key: `c${nth}`,
      width: COLUMN,
      value: ({ id }) => nth * 100 + (id % 100),
    }));
    contender.show(box, makeBooks(100_000), { columns });
    await framesUntil(() => numberAt(600, 400) > 0);
    const scroller = scrollerIn(box, 'Width');
    return scrolling((_step, looks) => {
      const before = looks && numberAt(1100, 400);
      scroller.scrollLeft += COLUMN;
      return () => numberAt(1100, 400) === before + 100;
    });
  },

  async filter(contender, box, count) {
    const { grid, records } = await shown(contender, box, count);
    const ids = records
      .filter(({ title }) => title.includes('Château'))
      .slice(0, 40)
      .map(({ id }) => id);
    return async () => ({
      ms: await timed(
        () => grid.view.setFilter('chateau'),
        () => showsIds(ids),
      ),
    });
  },

  /** Three seconds of price changes, a thousand a second, in a list that is sorted by price. */
  async updates(contender, box, count) {
    const { grid, records } = await shown(contender, box, count);
    const random = seededRandom(2);
    grid.sort('price');
    await settled(grid.view);
    return async () => {
      for (let start = performance.now(), sent = 0; sent < 3000; await afterPaint()) {
        for (const due = Math.min(3000, performance.now() - start); sent < due; sent++) {
          grid.view.updateRecords([
            { ...records[Math.floor(random() * count)], price: Math.floor(random() * 6000) / 100 },
          ]);
        }
      }
      return { per: 3 };
    };
  },

  async construct(contender, box) {
    const texts = makeBooks(100_000).map((book) => KEYS.map((key) => String(book[key])));
    const { view } = contender.show(box, []);
    await afterPaint();
    const construct = () => texts.forEach((row) => new contender.Item(view, ...row));
    return async () => ({ ms: await timed(construct, () => numberAt(215, 732) > 20) });
  },

  /** One thing after another that a user can do. The runner notes the longest task. */
  async actions(contender, box, count) {
    const { grid } = await shown(contender, box, count);
    const { view } = grid;
    const press = (key, modifiers) => () => view.keyPressEvent({ key, ...modifiers });
    const actions = {
      'sort by text': () => grid.sort('title'),
      'select to the end': () =>
        [press('ArrowDown'), press('End', { shiftKey: true })].forEach((act) => act()),
      'sort by number': () => grid.sort('price'),
      'select all': () => grid.selectAll(),
      filter: () => view.setFilter('e'),
      'select all matches': () => grid.selectAll(),
      'clear the filter': () => view.setFilter(''),
      'type what is not there': press('§'),
      'select all in a form': () => {
        box.firstChild.name = 'books';
        view.clearSelection();
        grid.selectAll();
      },
      'copy 200,000 rows': () => {
        view.clearSelection();
        view.setCurrentItem(view.itemAtRow(199_999));
        press('Home', { shiftKey: true })();
        return view.copyText();
      },
      'rename during a sort': async () => {
        view.clearSelection();
        grid.sort('title');
        await afterPaint();
        view.currentItem().setText(0, 'Renamed');
      },
      'take new items, sorted': () => view.setItems(view.items().slice(1)),
      'group, sorted': () => view.setGroupBy('genre'),
      'collapse the groups': () => view.collapseAll(),
      'end the grouping': () => view.setGroupBy(null),
    };
    return longestBlocks(actions, view);
  },

  async tableActions(contender, box, count) {
    const { grid, records } = await shown(contender, box, count);
    const { view } = grid;
    const header = view.horizontalHeader();
    const click = (col) => () => {
      const event = { x: header.sectionPos(col) + 40, y: 5 };
      header.mousePressEvent(event);
      header.mouseReleaseEvent(event);
    };
    // A script may copy only for seconds after a click and never paste, so it sends the events.
    const command = (type, text = '') => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      const event = new ClipboardEvent(type, { clipboardData, bubbles: true, composed: true });
      return () => {
        box.firstChild.focus();
        box.firstChild.shadowRoot.activeElement.dispatchEvent(event);
      };
    };
    view.setSorting(true);
    const actions = {
      'sort by text': click(0),
      'sort by number': click(7),
      'select all': () => grid.selectAll(),
      'select a column': () => (view.clearSelection(), view.selectColumn(2)),
      'copy it': command('copy'),
      'clear it': () => view.keyPressEvent({ key: 'Delete' }),
      'undo that': () => view.keyPressEvent({ key: 'z', ctrlKey: true }),
      'redo that': () => view.keyPressEvent({ key: 'y', ctrlKey: true }),
      'paste a column': command('paste', records.map(({ title }) => title).join('\n')),
      'fill down': () => view.keyPressEvent({ key: 'd', ctrlKey: true }),
    };
    return longestBlocks(actions, view);
  },

  /** Putting groups into the view is not sliced, so its time grows with their number. */
  async manyGroups(contender, box, count) {
    const { view } = (await shown(contender, box, count)).grid;
    return longestBlocks({ '70,400 groups': () => view.setGroupBy('year,author') }, view);
  },

  /** Filters, groups and totals, in a list view or a table. */
  async questions(contender, box, count) {
    const { grid, records } = await shown(contender, box, count);
    const [{ view }, element] = [grid, box.firstChild];
    const aggregates = { price: 'sum', pages: 'average', author: 'distinct' };
    const find = (selector) => element.shadowRoot.querySelector(selector);
    const listed = () => framesUntil(() => find('.values-box')?.ariaBusy === 'false');
    const open = (label) => () => (find(`[aria-label="Filter ${label}"]`).click(), listed());
    const search = (value) => () => {
      Object.assign(find('[type=search]'), { value }).dispatchEvent(new Event('input'));
      return listed();
    };
    const clickHeading = (col) => () => {
      const header = view.header?.() ?? (view.setSorting(true), view.horizontalHeader());
      const event = { x: header.sectionPos(col) + 40, y: 5 };
      header.mousePressEvent(event);
      header.mouseReleaseEvent(event);
    };
    const totalsShow = (act) => async () => (act(), await settled(view), afterPaint());
    const actions = {
      'show totals': totalsShow(() => {
        element.columns = element.columns.map((each) => ({
          ...each,
          aggregate: aggregates[each.key],
        }));
        element.filterable = true;
      }),
      'a range of numbers': totalsShow(() =>
        view.setWhere({ key: 'price', op: 'between', value: [5, 50] }),
      ),
      'list the authors': open('Author'),
      'tick one': totalsShow(() => find('.value').click()),
      'clear all': totalsShow(() => find('.clear-all').click()),
      'list the titles': open('Title'),
      'search them': search('winter'),
      'group by one column': totalsShow(() => (find('.primary').click(), view.setGroupBy('genre'))),
      'by two, 3,200 groups': totalsShow(() => view.setGroupBy('genre,author')),
      'sort in the groups': totalsShow(clickHeading(7)),
      'filter in the groups': totalsShow(() =>
        view.setWhere({ key: 'title', op: 'contains', value: 'e' }),
      ),
      'move a record': totalsShow(() => view.updateRecords([{ ...records[9], genre: 'New' }])),
      'take new items, grouped': totalsShow(() => view.setItems(records.slice(1))),
      'close all': totalsShow(() => view.collapseAll()),
      'open all': totalsShow(() => view.expandAll()),
      'by three, 14,400 groups': totalsShow(() => view.setGroupBy('language,publisher,author')),
      'end the grouping': totalsShow(() => view.setGroupBy(null)),
      'select all': () => grid.selectAll(),
    };
    return longestBlocks(actions, view);
  },
};

function longestBlocks(actions, view) {
  return async () => {
    const blocks = {};
    for (const [name, act] of Object.entries(actions)) blocks[name] = await longestBlock(act, view);
    return { ms: Math.max(...Object.values(blocks)), blocks };
  };
}

/** The longest that a timer had to wait while an action and its aftermath ran. */
async function longestBlock(act, view) {
  let [longest, last] = [0, performance.now()];
  const timer = setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  });
  await act();
  await settled(view);
  await new Promise((resolve) => setTimeout(resolve, 30));
  clearInterval(timer);
  return Math.round(longest);
}
