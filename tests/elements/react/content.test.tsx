import { expect } from 'chai';
import { createContext, lazy, use, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { CollField, CollIconView, CollListBox, CollListView } from '../../../src/react.js';
import {
  cellOf,
  focused,
  hasKeyboard,
  mountView,
  orders,
  plain,
  rowsOf,
  scrollTo,
  slottedIn,
  slottedText,
} from '../rows/support.js';
import { click, press, type } from '../support/input.js';
import { boxOf, eventually, find, findAll, frames, takeErrors } from '../support/page.js';
import { GRIDS, show } from './support.js';

const Unit = createContext('none');
const live = new Set();

function Counter({ record }) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const mark = { id: record.id };
    live.add(mark);
    return () => live.delete(mark);
  }, [record.id]);
  return (
    <button tabIndex={0} onClick={() => setCount(count + 1)}>
      {record.total} {use(Unit)} {count}
    </button>
  );
}

const counter = () => ({
  key: 'extra',
  width: 150,
  render: (_, record) => <Counter record={record} />,
});
const extraOf = (view, id) => slottedText(cellOf(view, id, 'extra'));

/** Runs after the next frame's callbacks and microtasks, just before it is shown. */
function beforeNextFrameShows(read) {
  const probe = document.body.appendChild(document.createElement('hr'));
  return new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      resolve(read());
    });
    requestAnimationFrame(() => observer.observe(probe));
  }).finally(() => probe.remove());
}

for (const Grid of GRIDS) {
  describe(`JSX in ${Grid.displayName}`, () => {
    const App = ({ unit = 'kg', column = counter, ...props }) => (
      <Unit value={unit}>
        <Grid columns={[...plain(), column()]} {...props} />
      </Unit>
    );

    it('has context and state, which outlast new columns, a newer record and a new place', async () => {
      const items = orders(40);
      const { view, again } = await show(App, { items });
      await click(slottedIn(cellOf(view, 2, 'extra')).firstChild);
      expect(extraOf(view, 2)).to.equal('20 kg 1');
      await again({ unit: 'lb' });
      expect(extraOf(view, 2)).to.equal('20 lb 1');
      await again({ items: items.with(2, { ...items[2], total: 7 }).slice(1) });
      expect([1, 2, 3].map((id) => extraOf(view, id))).to.deep.equal([
        '10 lb 0',
        '7 lb 1',
        '30 lb 0',
      ]);
      expect(focused().textContent).to.equal('7 lb 1');
    });

    it('is unmounted with its row, and with the view', async () => {
      const { view, again, root } = await show(App, { items: orders(400) });
      await scrollTo(view, 0, 5000);
      expect(live.size).to.equal(rowsOf(view).length);
      expect(view.children).to.have.length(live.size);
      await again({ items: orders(2) });
      expect([...live].map(({ id }) => id).sort()).to.deep.equal([0, 1]);
      root.unmount();
      expect(live.size).to.equal(0);
    });

    it('is there in the very frame that shows its row', async () => {
      const { view } = await show(App, { items: orders(4000) });
      for (const y of [30_000, 90_000, 89_900]) {
        view.view.setContentsPos(0, y);
        const shown = await beforeNextFrameShows(() =>
          rowsOf(view).map((row) => [
            row.querySelector('[part~=cell-name]').textContent.slice('Order '.length),
            slottedText(row.querySelector('[part~=cell-extra]')),
          ]),
        );
        expect(shown.map(([id]) => id)).to.include(String(Math.ceil(y / 28)));
        for (const [id, text] of shown) expect(text).to.equal(`${id * 10} kg 0`);
      }
    });

    it('fills a heading, and may be an array, false or plain text', async () => {
      const kinds = [[<i key="a">a</i>, <i key="b">b</i>], false, 'text', null];
      const column = () => ({
        ...counter(),
        render: (_, { id }) => kinds[id],
        renderHeader: () => <Counter record={{ id: 0, total: 'In' }} />,
      });
      const { view, again } = await show(App, { items: orders(4), column });
      const texts = [0, 1, 2, 3].map(
        (id) => extraOf(view, id) ?? cellOf(view, id, 'extra').textContent,
      );
      expect(texts).to.deep.equal(['ab', '', 'text', '']);
      const heading = find(view, '.section:has(slot)');
      await click(slottedIn(heading).firstChild);
      await again();
      expect(slottedText(heading)).to.equal('In kg 1');
      expect(view.sort).to.deep.equal([]);
    });

    it('leaves the view on show while a lazy component loads', async () => {
      let finish;
      const Late = lazy(() => new Promise((resolve) => (finish = resolve)));
      const column = () => ({ ...counter(), render: () => <Late /> });
      const { view } = await show(App, { items: orders(3), column });
      expect(extraOf(view, 1)).to.equal('');
      finish({ default: () => 'here' });
      await eventually(() => expect(extraOf(view, 1)).to.equal('here'));
    });

    it('may be an input whose value is in the records', async () => {
      function Editable() {
        const [items, setItems] = useState(orders(3));
        const render = (_, record) => (
          <input
            value={record.name}
            onChange={({ target }) =>
              setItems(items.with(record.id, { ...record, name: target.value }))
            }
          />
        );
        return <Grid items={items} columns={[...plain(), { ...counter(), render }]} />;
      }
      const { view } = await show(Editable);
      await click(slottedIn(cellOf(view, 1, 'extra')).firstChild);
      await press('Home');
      await type('abc');
      expect(focused().value).to.equal('abcOrder 1');
    });

    it('decides the width of a column that has none', async () => {
      const column = () => ({ key: 'extra', render: () => <div style={{ width: 230 }} /> });
      const { view } = await show(App, { items: orders(3), column });
      expect(boxOf(cellOf(view, 1, 'extra')).width).to.be.within(230, 260);
    });
  });

  describe(`a component as the editor of ${Grid.displayName}`, () => {
    const textEditor = ({ text, setText, label }) => (
      <input aria-label={label} value={text} onChange={(event) => setText(event.target.value)} />
    );
    async function edit(renderEditor, items = orders(5)) {
      const App = () => (
        <Grid
          items={items}
          columns={[plain()[0], { ...plain()[1], editable: true, renderEditor }]}
        />
      );
      const shown = await show(App);
      await click(cellOf(shown.view, 2, 'total'));
      await press('F2');
      return { ...shown, items };
    }

    it('gets the focus, keeps its caret through renders, and has its text parsed', async () => {
      const { view, again, items } = await edit(textEditor);
      const input = view.querySelector('input');
      expect(focused()).to.equal(input);
      expect(boxOf(input).left).to.be.closeTo(boxOf(cellOf(view, 2, 'total')).left, 8);
      await type('15');
      await press('ArrowLeft');
      await again();
      await type('34');
      await press('Enter');
      expect(items[2].total).to.equal(1345);
      expect(view.children).to.have.length(0);
      expect(hasKeyboard(view)).to.be.true;
    });

    it('stays open for a refused draft, and Escape gives that up', async () => {
      const { view, items } = await edit(textEditor);
      await type('x');
      await press('Enter');
      expect(find(view, '#problem:popover-open')).to.exist;
      expect(focused().value).to.equal('x');
      await press('Escape');
      expect([items[2].total, view.children.length]).to.deep.equal([20, 0]);
    });

    it('has the value and the text of one draft', async () => {
      const stepper = (state) => (
        <>
          {textEditor(state)}
          <button
            tabIndex={0}
            style={{ position: 'absolute', right: 0 }}
            onClick={() => state.setValue(state.value + 1)}
          >
            +
          </button>
        </>
      );
      const { view, items } = await edit(stepper);
      await type('50');
      await click(view.querySelector('button'));
      expect(view.querySelector('input').value).to.equal('51');
      await press('Enter');
      expect(items[2].total).to.equal(51);
    });

    it('follows the state that its function closes over', async () => {
      const items = orders(3);
      const App = ({ hint }) => {
        const renderEditor = () => <input placeholder={hint} />;
        return <Grid items={items} columns={[{ ...plain()[0], editable: true, renderEditor }]} />;
      };
      const { view, again } = await show(App, { hint: 'old' });
      await click(cellOf(view, 1, 'name'));
      await press('F2');
      await again({ hint: 'new' });
      expect(focused().placeholder).to.equal('new');
    });

    it('may be a field, whose control comes later', async () => {
      const { items } = await edit(({ label, text, setText }) => (
        <CollField
          label={label}
          labelHidden
          value={text}
          onInput={({ target }) => setText(target.value ?? '')}
        />
      ));
      await eventually(() => expect(focused().localName).to.equal('input'));
      await type('64');
      await press('Enter');
      expect(items[2].total).to.equal(64);
    });

    it('commits when the focus leaves its popup for the page', async () => {
      const { items } = await edit((state) => (
        <>
          <button tabIndex={0} aria-expanded />
          {createPortal(<div role="dialog">{textEditor(state)}</div>, document.body)}
          {createPortal(<input id="elsewhere" />, document.body)}
        </>
      ));
      await click(document.querySelector('[role=dialog] input'));
      await press('End', '5');
      expect(items[2].total).to.equal(20);
      await click(document.querySelector('#elsewhere'));
      expect(items[2].total).to.equal(205);
    });

    it('commits when the focus leaves', async () => {
      const { view, items } = await edit(textEditor);
      await type('9');
      await click(cellOf(view, 4, 'name'));
      expect(items[2].total).to.equal(9);
    });

    it('may have a list at the end of the page, and commit a value from there', async () => {
      function Choice({ setValue, commit }) {
        const [isOpen, setOpen] = useState(false);
        const choose = () => {
          setValue(500);
          commit();
        };
        const list = (
          <div role="listbox">
            <button role="option" id="choice" tabIndex={0} autoFocus onClick={choose}>
              500
            </button>
          </div>
        );
        return (
          <>
            <button tabIndex={0} aria-expanded={isOpen} onClick={() => setOpen(true)} />
            {isOpen && createPortal(list, document.body)}
          </>
        );
      }
      const { view, items } = await edit((state) => <Choice {...state} />);
      await press(' ');
      expect(focused().id).to.equal('choice');
      await click(focused());
      await frames();
      expect(items[2].total).to.equal(500);
      expect(document.querySelector('#choice')).to.be.null;
      expect(hasKeyboard(view)).to.be.true;
    });

    if (Grid !== CollListView)
      it('takes the key that began the edit', async () => {
        const { items } = await edit(textEditor);
        await press('Escape', '7', '8', 'Enter');
        expect(items[2].total).to.equal(78);
      });
  });
}

describe('JSX', () => {
  it('in the details has its room in the frame that shows it, and its signals to itself', async () => {
    const heard = [];
    const renderDetail = () => (
      <CollListView style={{ height: 120 }} items={orders(2)} columns={plain()} />
    );
    const props = { items: orders(9), columns: plain(), renderDetail };
    const { view } = await show(CollListView, { ...props, onClicked: () => heard.push('outer') });
    view.view.setDetailOpen(1, true);
    const gap = await beforeNextFrameShows(
      () => boxOf(cellOf(view, 2, 'name')).top - boxOf(cellOf(view, 1, 'name')).bottom,
    );
    expect(gap).to.be.within(120, 160);
    await frames();
    const inner = view.querySelector('coll-listview');
    await click(cellOf(inner, 1, 'name'));
    expect([inner.selectedItems.length, heard.length]).to.deep.equal([1, 0]);
    await click(cellOf(view, 0, 'name'));
    expect(heard).to.deep.equal(['outer']);
  });

  for (const View of [CollIconView, CollListBox])
    it(`in ${View.displayName} keeps its state for a newer record in another place`, async () => {
      const items = orders(3);
      const { view, again } = await show(View, { items, columns: [{ ...counter(), key: 'name' }] });
      const texts = () => findAll(view, '[part~=label]').map(slottedText);
      await click(slottedIn(findAll(view, '[part~=label]')[1]).firstChild);
      await again({ items: items.with(1, { ...items[1], total: 5 }).slice(1) });
      expect(texts()).to.deep.equal(['5 none 1', '20 none 0']);
    });

  it('in a raw tag is an error that says what to use', async () => {
    await mountView('coll-listview', '', { columns: [counter()], items: orders(1) });
    expect(takeErrors()[0]).to.contain('coll-widgets/react');
  });
});
