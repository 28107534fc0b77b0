import { expect } from 'chai';
import {
  click,
  doubleClick,
  dragTo,
  hover,
  inChromium,
  mouseUp,
  pointOf,
  press,
  tap,
  touch,
  type,
  wheel,
  withRightButton,
} from '../support/input.js';
import {
  boxOf,
  eventually,
  find,
  findAll,
  frames,
  mount,
  record,
  sleep,
  takeErrors,
} from '../support/page.js';
import {
  describeViews,
  item,
  items,
  numbered,
  recordsOf,
  selectedIds,
  stage,
  texts,
} from './views.js';

describeViews('takes input', ({ tag, forward, markup, mountView }) => {
  it('selects by mouse and keyboard, and says so in events that bubble', async () => {
    const view = await mountView({ items: recordsOf('abcde') });
    const changes = record(document.body, 'coll-selection-changed');
    await click(item(view, 'a'));
    await click(item(view, 'c'), { hold: ['Control'] });
    await press(`Shift+${forward}`);
    expect([selectedIds(view), changes.length]).to.deep.equal([['a', 'c', 'd'], 3]);
    expect(
      items(view)
        .map(({ ariaSelected }) => ariaSelected)
        .join(),
    ).to.equal('true,false,true,true,false');
    await type('e');
    await click(item(view, 'c'), { hold: ['Shift'] });
    expect(selectedIds(view)).to.deep.equal(['c', 'd', 'e']);
    await press('Control+a');
    expect(view.selectedItems.length).to.equal(5);
  });

  withRightButton('tells of double clicks, Enter and the context menu', async () => {
    const view = await mountView({ items: recordsOf('abc') });
    const logs = ['double-clicked', 'return-pressed', 'context-menu-requested'].map((name) =>
      record(view, `coll-${name}`),
    );
    view.addEventListener('coll-context-menu-requested', (event) => event.preventDefault());
    await doubleClick(item(view, 'a'));
    await press(forward, 'Enter');
    await click(item(view, 'c'), { button: 'right' });
    expect(logs.map((log) => log.map((detail) => detail.item.data.id).join())).to.deep.equal([
      'a',
      'b',
      'c',
    ]);
  });

  it('is one tab stop', async () => {
    const box = await mount(`<div><button>Before</button>${markup()}<button>After</button></div>`);
    const [before, view, after] = box.children;
    view.items = numbered(500);
    before.focus();
    await press('Tab');
    expect(view.shadowRoot.activeElement).to.equal(stage(view));
    await press('Tab');
    expect(document.activeElement).to.equal(after);
    await press('Shift+Tab', 'Shift+Tab');
    expect(document.activeElement).to.equal(before);
  });

  it('goes on from the current item after a wheel took that out of view', async () => {
    const view = await mountView({ items: numbered(5000) });
    await click(item(view, 'Row 3'));
    await wheel(view, 0, 5000);
    await eventually(() => expect(texts(view)).not.to.include('Row 3'));
    await sleep(400);
    expect(items(view).filter((shown) => shown.matches('.current, .selected'))).to.be.empty;
    expect(
      find(view, `#${stage(view).getAttribute('aria-activedescendant')}`).textContent,
    ).to.equal('Row 3');
    await press(forward);
    expect(item(view, 'Row 4').ariaSelected).to.equal('true');
  });

  it('scrolls under a selecting drag that rests outside, until Escape', async () => {
    const view = await mountView({ items: numbered(5000) });
    await dragTo(item(view, 'Row 1'), { x: 200, y: boxOf(view).bottom + 60 });
    await eventually(() => expect(view.view.selectedCount()).to.be.above(40));
    await press('Escape');
    const position = view.view.contentsY();
    await sleep(100);
    await mouseUp();
    expect(view.view.contentsY()).to.equal(position);
  });

  inChromium('pans without selecting, selects by tap, and adds after a long press', async () => {
    const view = await mountView({ items: numbered(5000) });
    const menus = record(view, 'coll-context-menu-requested');
    const start = pointOf(view);
    await touch('Start', start);
    for (const y of [-30, -60, -90]) await touch('Move', pointOf(start, { y }));
    await sleep(200);
    await touch('End');
    expect([view.view.contentsY() > 50, view.selectedItems]).to.deep.equal([true, []]);
    await sleep(400);
    const [first, second, third] = items(view).slice(5, 8);
    await tap(first);
    await eventually(() => expect(view.selectedItems.length).to.equal(1));
    await touch('Start', second);
    await eventually(() => expect(menus.length).to.equal(1));
    await touch('End');
    await tap(third);
    await eventually(() => expect(view.selectedItems.length).to.equal(3));
  });

  inChromium('copies the selection', async () => {
    const view = await mountView({ items: recordsOf(['a', '=b']) });
    await click(item(view, 'a'));
    await press('Control+a', 'Control+c');
    expect(await navigator.clipboard.readText()).to.equal("a\n'=b");
  });

  it('shows markup as text, in the item and in its tooltip', async () => {
    const text = `<img src=x onerror=alert(1)> ${'and so on '.repeat(30)}`;
    const view = await mountView({ items: [{ text }], filter: 'img' });
    await hover(find(view, 'mark'));
    await eventually(() =>
      expect(find(view, '[role=tooltip]:popover-open').textContent).to.contain('<img src=x'),
    );
    expect(findAll(view, 'img')).to.be.empty;
  });

  it('goes on working when a renderer throws on one item', async () => {
    const render = (text) => (text === 'b' ? JSON.parse('!') : `<${text}>`);
    const view = await mountView({
      columns: [{ key: 'text', width: 200, render }],
      items: recordsOf('abc'),
    });
    await click(item(view, '<c>'));
    expect([texts(view), selectedIds(view)]).to.deep.equal([['<a>', 'b', '<c>'], ['c']]);
    expect(takeErrors()).not.to.be.empty;
  });

  it('takes part in a form', async () => {
    const form = await mount(`<form>${markup('name="pick" required')}</form>`);
    const view = Object.assign(form.querySelector(tag), { items: recordsOf('abc') });
    await frames();
    expect([form.checkValidity(), view.validationMessage]).to.deep.equal([false, 'Select an item']);
    await click(item(view, 'b'));
    await press(`Shift+${forward}`);
    expect([new FormData(form).getAll('pick'), form.checkValidity()]).to.deep.equal([
      ['b', 'c'],
      true,
    ]);
    form.reset();
    view.disabled = true;
    await frames();
    await click(item(view, 'a'));
    expect(view.selectedItems).to.be.empty;
  });

  it('gives a form a long selection too, for as long as it belongs there', async () => {
    const form = await mount(`<form><fieldset>${markup('name="pick"')}</fieldset></form>`);
    const view = Object.assign(form.querySelector(tag), { items: numbered(3000) });
    const picked = () => new FormData(form).getAll('pick');
    await frames();
    await click(item(view, 'Row 1'));
    await press('Control+a');
    expect([picked().length, picked().at(-1)]).to.deep.equal([3000, '2999']);
    form.firstChild.disabled = true;
    expect(picked()).to.be.empty;
    form.firstChild.disabled = false;
    expect(picked().length).to.equal(3000);
    view.remove();
    expect(picked()).to.be.empty;
  });

  it('refuses bad properties by name and keeps what it shows', async () => {
    const view = await mountView({
      selectedItems: ['b'],
      sort: [{ key: 'text', order: 'descending' }],
      items: recordsOf('ab'),
    });
    expect(() => (view.items = 'ab')).to.throw(/items/);
    expect(() => (view.items = Promise.resolve([]))).to.throw(/items must be an array.*Promise/);
    expect(() => (view.selectionMode = 'some')).to.throw(/selectionMode/);
    expect(() => (view.columns = [{ key: 'a' }, { key: 'a' }])).to.throw(/columns\[1\].key/);
    await frames();
    expect([texts(view), selectedIds(view)]).to.deep.equal([['b', 'a'], ['b']]);
  });

  it('takes null for nothing yet, and a sort as text', async () => {
    const view = await mountView({ items: null, columns: null, sort: '-text' });
    view.items = recordsOf('ab');
    await frames();
    expect(texts(view)).to.deep.equal(['b', 'a']);
    view.items = null;
    await frames();
    expect(texts(view)).to.be.empty;
  });

  it('shows its empty and loading slots', async () => {
    const view = await mountView(
      { loading: true },
      '',
      '<b slot="empty">Nothing</b><i slot="loading">Wait</i>',
    );
    const showing = () =>
      [...view.querySelectorAll('[slot]')]
        .filter((slotted) => slotted.checkVisibility())
        .map(({ slot }) => slot);
    expect(showing()).to.deep.equal(['loading']);
    view.loading = false;
    await view.updateComplete;
    expect(showing()).to.deep.equal(['empty']);
  });
});
