import { expect } from 'chai';
import { click, compose, devTools, inChromium, press, tap, type } from '../support/input.js';
import { eventually, find, frames, mount, record, sleep } from '../support/page.js';
import {
  describeViews,
  editor,
  item,
  numbered,
  recordsOf,
  scroller,
  stage,
  texts,
} from './views.js';

describeViews('renames', ({ tag, markup, mountView }) => {
  async function renaming(properties) {
    const view = await mountView({ items: recordsOf('abc'), ...properties });
    await click(item(view, texts(view)[1]));
    await press('F2');
    return view;
  }
  const labelOf = (view, text) => item(view, text).querySelector('.text, .cell');

  it('replaces the text by typing, commits on Enter and discards on Escape', async () => {
    const view = await renaming();
    await type('x y');
    await press('Enter', 'F2', 'z', 'Escape');
    expect([texts(view), view.items[1].text]).to.deep.equal([['a', 'x y', 'c'], 'x y']);
    expect(view.shadowRoot.activeElement).to.equal(stage(view));
  });

  it('takes a rename back on Ctrl+Z, but only when it is undoable', async () => {
    const view = await renaming();
    await press('x', 'Enter', 'Control+z');
    expect(texts(view)).to.deep.equal(['a', 'x', 'c']);
    view.setAttribute('undoable', '');
    await press('F2', 'y', 'Enter', 'Control+z');
    expect(texts(view)).to.deep.equal(['a', 'x', 'c']);
    await press('Control+y');
    expect(texts(view)).to.deep.equal(['a', 'y', 'c']);
  });

  it('starts on a slow second click', async () => {
    const view = await mountView({ items: recordsOf(['a wide name']) });
    await click(labelOf(view, 'a wide name'));
    await sleep(650);
    await click(labelOf(view, 'a wide name'));
    await eventually(() => expect(editor(view).value).to.equal('a wide name'));
  });

  inChromium('starts on a second tap', async () => {
    const view = await mountView({ items: recordsOf(['a wide name']) });
    await tap(labelOf(view, 'a wide name'));
    await sleep(650);
    await tap(labelOf(view, 'a wide name'));
    await eventually(() => expect(view.shadowRoot.activeElement.value).to.equal('a wide name'));
  });

  for (const place of ['inside', 'outside']) {
    it(`commits once on a click ${place}`, async () => {
      const view = await renaming();
      const edits = record(view, 'coll-edit');
      await type('x');
      await click(place === 'inside' ? item(view, 'c') : { x: 750, y: 500 });
      expect([edits.length, texts(view)[1], editor(view)]).to.deep.equal([1, 'x', null]);
    });
  }

  it('keeps an invalid draft, with its reason', async () => {
    const validate = (text) => (text.length < 2 ? 'Too short' : null);
    const view = await renaming({
      columns: [{ key: 'text', width: 200, editable: true, validate }],
    });
    await type('x');
    await click({ x: 750, y: 500 });
    await eventually(() =>
      expect(find(view, '[role=alert]:popover-open').textContent).to.equal('Too short'),
    );
    await click(item(view, 'a'));
    expect([editor(view).value, view.items[1].text]).to.deep.equal(['x', 'b']);
  });

  it('leaves the record alone if coll-edit is prevented', async () => {
    const view = await renaming();
    view.addEventListener('coll-edit', (event) => event.preventDefault());
    await press('x', 'Enter');
    expect(texts(view)).to.deep.equal(['a', 'b', 'c']);
  });

  it('keeps draft and caret through scrolling, inserts, a sort and a resize', async () => {
    const view = await renaming({ items: numbered(3000) });
    await type('draft');
    await press('ArrowLeft');
    scroller(view).scrollTop = 20_000;
    await frames();
    view.view.insertRecords([{ id: 'new', text: 'New' }], { before: 0 });
    view.sort = [{ key: 'text', order: 'descending' }];
    view.style.width = '400px';
    await frames();
    await press('-', 'Enter');
    expect(view.items[1].text).to.equal('draf-t');
  });

  it('ends when its record is removed', async () => {
    const view = await renaming();
    const edits = record(view, 'coll-edit');
    await type('x');
    view.items = recordsOf('ac');
    await frames();
    expect([editor(view), edits, view.shadowRoot.activeElement === stage(view)]).to.deep.equal([
      null,
      [],
      true,
    ]);
  });

  inChromium('leaves Enter and Escape to an IME while it composes', async () => {
    const view = await renaming();
    await compose('ㅎ');
    await compose('한');
    for (const key of ['Enter', 'Escape']) {
      await devTools('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key,
        windowsVirtualKeyCode: 229,
      });
    }
    await devTools('Input.insertText', { text: '한' });
    await press('Enter');
    expect(view.items[1].text).to.equal('한');
  });

  it('closes on the first Escape, inside a shadow root inside a modal dialog', async () => {
    const dialog = await mount('<dialog style="width: 500px"><div></div></dialog>');
    const root = dialog.firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = markup();
    const view = Object.assign(root.querySelector(tag), { items: recordsOf('abc') });
    dialog.showModal();
    await frames();
    await click(item(view, 'b'));
    await press('F2', 'Escape');
    expect([editor(view), dialog.open]).to.deep.equal([null, true]);
    await press('Escape');
    expect(dialog.open).to.be.false;
  });
});
