// What makes a screen reader say the right thing. `npm run test:orca` listens to a real one.

import { expect } from 'chai';
import { html } from 'lit';
import '../../src/index.js';
import { click, isChromium, press, type } from './support/input.js';
import { eventually, find, findAll, frames, mount } from './support/page.js';

const internals = new WeakMap();
const { attachInternals } = HTMLElement.prototype;
HTMLElement.prototype.attachInternals = function () {
  return internals.set(this, attachInternals.call(this)).get(this);
};

const books = (length) =>
  Array.from({ length }, (_, index) => ({
    id: index + 1,
    title: `Book ${index + 1}`,
    year: 1800 + index,
    genre: ['Novel', 'Drama'][index % 2],
    read: index === 0,
  }));

const shelves = (length) =>
  Array.from({ length }, (_, id) => ({
    id,
    title: `Shelf ${id}`,
    children: id % 3 === 2 ? undefined : [{ id: `${id}a`, title: 'Atlas' }],
  }));

const title = { key: 'title', label: 'Title', editable: true };
const year = { key: 'year', label: 'Year', type: 'number', editable: true };
const read = { key: 'read', label: 'Read', type: 'checkbox', editable: true };

async function enter(name, properties = {}) {
  const view = await mount(`<coll-${name} label="Books" locale="en"></coll-${name}>`, {
    columns: [title, year],
    items: books(5000),
    ...properties,
  });
  view.focus();
  await frames();
  return view;
}

async function keys(...chords) {
  for (const chord of chords) {
    await press(chord);
    await frames();
  }
}

const activeId = ({ shadowRoot }) => shadowRoot.activeElement.getAttribute('aria-activedescendant');
const active = (view) => view.shadowRoot.getElementById(activeId(view));
const nameOf = (element) => element.getAttribute('aria-label');
const announced = (view) => find(view, '[part=status]').textContent;

function positionOf(cell) {
  const { ariaColIndexText, ariaRowIndexText } = internals.get(cell);
  return ariaColIndexText + ariaRowIndexText;
}

for (const name of ['listview', 'iconview', 'listbox', 'table']) {
  describe(`what is spoken in the ${name}`, () => {
    it('gives each jump a new node and a new id, and leaves the old node in the page', async () => {
      const view = await enter(name);
      const ends = name === 'table' ? ['Control+End', 'Control+Home'] : ['End', 'Home'];
      await keys('PageDown', 'PageDown');
      for (const key of ends) {
        const [painted, old, oldId] = [findAll(view, '*'), active(view), activeId(view)];
        await keys(key);
        expect(painted).not.to.include(active(view));
        expect(activeId(view)).not.to.equal(oldId);
        expect(old.isConnected).to.equal(true);
      }
    });

    if (name === 'table') return;
    it('counts a selection that is chosen, and not one that follows the arrows', async () => {
      const view = await enter(name, { selectionMode: 'extended' });
      await keys('End', 'Home');
      expect(announced(view)).to.equal('');
      await keys('Shift+End');
      expect(announced(view)).to.equal('5,000 items selected');
      await keys('Control+ ');
      expect(announced(view)).to.equal('4,999 items selected');
      await keys('Control+a');
      expect(announced(view)).to.equal('All 5,000 items selected');
    });
  });
}

describe('what is spoken of a row in a list', () => {
  it('is each value after its column, as painted, and also where that is scrolled out', async () => {
    const view = await enter('listview', {
      columns: [
        title,
        { key: 'id', label: 'Actions', render: () => html`<button aria-label="Lend">+</button>` },
        { key: 'missing', label: 'Note', width: 3000 },
        year,
      ],
    });
    await keys('ArrowDown');
    expect(nameOf(active(view))).to.equal('Title Book 2, Actions Lend, Year 1801');
    expect(findAll(view, '.row[aria-label]')).to.deep.equal([active(view)]);
  });

  it('has the text once, and the state of each box', async () => {
    const view = await enter('listview', { checkable: true, columns: [title, read] });
    await keys(' ');
    expect(nameOf(active(view))).to.equal('Title Book 1, checked, Read checked');
    const cells = findAll(view, '#row-1 > .cell');
    expect(cells.map(nameOf)).to.deep.equal(['Book 2, not checked', 'not checked']);
  });

  it('tells of its details, and of a value that is being saved', async () => {
    const save = () => new Promise(() => {});
    const view = await enter('listview', { renderDetail: () => 'More', save });
    await keys('ArrowRight');
    expect(announced(view)).to.equal('details shown');
    await keys('F2', 'x', 'Enter');
    expect(nameOf(active(view))).to.equal('Title x, Year 1800, details shown, being saved');
  });

  it('has the level where the browser drops it', async () => {
    const view = await enter('listview', { items: shelves(2), columns: [title] });
    await keys('ArrowRight', 'ArrowDown');
    expect(nameOf(active(view))).to.equal(isChromium ? 'Atlas' : 'Atlas, level 2');
  });
});

describe('reading a list cell by cell', () => {
  const place = (view) => `${active(view).textContent}: ${positionOf(active(view))}`;

  it('goes across with Right, keeps the column with Down, and leaves with Escape or Left', async () => {
    const view = await enter('listview');
    await keys('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown');
    expect(place(view)).to.equal('1801: Year row 2');
    expect(getComputedStyle(active(view)).outlineStyle).to.equal('solid');
    await keys('Escape');
    expect(active(view).role).to.equal('row');
    await keys('ArrowRight');
    expect(place(view)).to.equal('Book 2: Title row 2');
    await keys('ArrowLeft');
    expect(active(view).role).to.equal('row');
  });

  it('takes Ctrl where Right opens or scrolls, and scrolls to the cell', async () => {
    const view = await enter('listview', { columns: [{ ...title, width: 2000 }, year] });
    await keys('ArrowRight');
    expect([active(view).role, view.view.contentsX() > 0]).to.deep.equal(['row', true]);
    await keys('Control+ArrowRight', 'ArrowRight');
    expect(place(view)).to.equal('1800: Year row 1');
    expect(view.view.contentsX()).to.be.above(1000);
  });

  it('edits that cell on F2, and ends with a click', async () => {
    const view = await enter('listview');
    await keys('ArrowRight', 'ArrowRight', 'F2');
    expect(nameOf(view.shadowRoot.activeElement)).to.equal('Edit Year');
    await keys('Escape');
    await click(find(view, '#row-3'));
    await frames();
    expect(activeId(view)).to.equal('row-3');
  });
});

describe('what is spoken in a table', () => {
  it('is the column and the row number that shows, also after recycling and on a later page', async () => {
    const view = await enter('table');
    await keys('Control+End', 'ArrowUp');
    expect(positionOf(active(view))).to.equal('Year row 4999');
    await keys('F2');
    expect(nameOf(view.shadowRoot.activeElement)).to.equal('Edit Year');
    await keys('Escape');
    Object.assign(view, { pageSize: 10, page: 3 });
    await keys('Control+Home');
    expect(positionOf(active(view))).to.equal('Title row 21');
  });

  it('is the state of a check cell', async () => {
    const view = await enter('table', { columns: [read] });
    expect(nameOf(active(view))).to.equal('checked');
    await keys(' ');
    expect(nameOf(active(view))).to.equal('not checked');
  });

  it('is the range that is selected', async () => {
    const view = await enter('table', { columns: [title, year, read] });
    await keys('Shift+ArrowDown', 'Shift+ArrowRight');
    expect(announced(view)).to.equal(
      '4 cells selected, from row 1, column Title to row 2, column Year',
    );
    await keys('Control+a');
    expect(announced(view)).to.equal('5,000 rows selected, 1 to 5000');
  });

  it('is a refusal as an alert, and not as a description too', async () => {
    const view = await enter('table', { columns: [year] });
    await type('x');
    await keys('Enter');
    const editor = view.shadowRoot.activeElement;
    expect(find(view, `#${editor.getAttribute('aria-errormessage')}`).role).to.equal('alert');
    expect(editor.hasAttribute('aria-describedby')).to.equal(false);
  });

  it('is whether a value could be saved', async () => {
    const view = await enter('table', { save: () => Promise.reject(new Error('No room')) });
    await keys('x', 'Enter', 'ArrowUp');
    await eventually(() =>
      expect(active(view).getAttribute('aria-description')).to.equal('not saved'),
    );
  });
});

for (const name of ['listview', 'table']) {
  describe(`what is spoken of the structure of a ${name}`, () => {
    it('changes the expanded state of the opened row and its cell, and of no other', async () => {
      const view = await enter(name, { items: shelves(40), childrenKey: 'children' });
      const changed = [];
      const observer = new MutationObserver((records) => changed.push(...records));
      observer.observe(view.shadowRoot, { subtree: true, attributeFilter: ['aria-expanded'] });
      const painted = findAll(view, '*');
      await keys('ArrowRight');
      const targets = changed.map(({ target }) => target).filter((each) => painted.includes(each));
      expect(targets.map((each) => `${each.role} ${each.ariaExpanded}`)).to.have.members([
        'row true',
        'gridcell true',
      ]);
    });

    it('is the size and totals of a group, and the totals below the last row', async () => {
      const view = await enter(name, {
        items: books(4),
        columns: [title, { ...year, aggregate: 'max' }, { key: 'genre' }],
        groupBy: 'genre',
      });
      await keys('Control+Home');
      expect(nameOf(active(view))).to.equal('Drama, group of 2, Year Max 1803');
      await keys('Control+End');
      expect(announced(view)).to.equal('');
      await keys('ArrowDown');
      expect(announced(view)).to.equal('Total: Year Max 1803');
    });

    it('is a sort, unless the browser tells of it', async () => {
      const view = await enter(name, { items: books(4), sorting: true });
      await keys('ArrowUp', 'Enter');
      expect(active(view).ariaSort).to.equal('ascending');
      expect(announced(view)).to.equal(isChromium ? '' : 'Sorted by Title, ascending');
    });
  });
}
