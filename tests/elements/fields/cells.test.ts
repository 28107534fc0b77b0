import { expect } from 'chai';
import { SAMPLES } from '../../headless/fields/samples.js';
import { click, compose, devTools, inChromium, pointOf, press, type } from '../support/input.js';
import { find, findAll, frames, mount, record } from '../support/page.js';
import { control, enter, focused, named } from './support.js';

const resources = { imageUrl: () => null };

for (const tag of ['coll-listview', 'coll-table']) {
  const markup = `<${tag} label="Books" lang="en" style="height: 120px"></${tag}>`;

  /** A view of one record with one column, whose cell is current. */
  async function mountCell(field, value, view) {
    const item = { sample: value };
    const columns = [
      { key: 'sample', type: field.type, field, resources, editable: true, width: 240 },
    ];
    view = Object.assign(view ?? (await mount(markup)), { columns, items: [item] });
    await view.updateComplete;
    await click(find(view, '[role=gridcell]'), { x: 235 });
    const editor = () => find(view, 'coll-field');
    return { view, item, editor, edits: record(view, 'coll-edit') };
  }

  describe(`field editors in ${tag}`, () => {
    // A table ticks a checkbox in place, with no editor.
    const without = tag === 'coll-table' ? ['dependent', 'checkbox'] : ['dependent'];

    for (const sample of SAMPLES.filter(({ type }) => !without.includes(type))) {
      it(`${sample.type}: commits once on a click elsewhere`, async () => {
        const { item, editor, edits } = await mountCell(sample.field, null);
        await press('F2');
        expect(editor()).not.to.equal(null);
        await enter(sample);
        await click({ x: 700, y: 550 });
        expect([item.sample, edits.length, editor()]).to.deep.equal([sample.high, 1, null]);
      });

      it(`${sample.type}: opening and closing changes nothing, even of a bad value`, async () => {
        const { item, editor, edits } = await mountCell(sample.field, sample.bad);
        await press('F2');
        await click({ x: 700, y: 550 });
        expect([item.sample, edits, editor()]).to.deep.equal([sample.bad, [], null]);
      });
    }

    it('needs only the type to show stars, ticks and safe links', async () => {
      const columns = ['rating', 'url', 'choice'].map((name) => ({ key: name, type: name }));
      const items = [
        { rating: 3, url: 'https://example.org/', choice: '<img src=x>' },
        { rating: 9, url: 'javascript:alert(1)' },
      ];
      const view = await mount(markup, { columns, items });
      expect(findAll(view, '[role=img]').map((stars) => stars.ariaLabel)).to.deep.equal([
        '3 of 5 stars',
      ]);
      expect(findAll(view, 'a').map((link) => link.href)).to.deep.equal(['https://example.org/']);
      const texts = findAll(view, '[role=gridcell]').map((cell) => cell.textContent.trim());
      expect(texts.slice(2, 5)).to.deep.equal(['<img src=x>', '9', 'javascript:alert(1)']);
    });

    it('commits a misprinted ISBN', async () => {
      const { item, editor } = await mountCell({ name: 'isbn', type: 'text' }, null);
      await press('F2');
      await type('0140270769');
      await press('Enter');
      expect([item.sample, editor()]).to.deep.equal(['0140270769', null]);
    });

    it('keeps an invalid draft with its reason, until Escape', async () => {
      const { view, item, editor } = await mountCell({ type: 'number', maximum: 9 }, 5);
      await press('F2');
      await type('12');
      await click({ x: 700, y: 550 });
      expect(control(editor()).value).to.equal('12');
      expect(find(view, '#problem').textContent).to.equal('12 is above the maximum, 9');
      await click(control(editor()));
      await press('Escape');
      expect([item.sample, editor()]).to.deep.equal([5, null]);
    });

    it('ends the edit with a click on a star', async () => {
      const { item, editor } = await mountCell({ type: 'rating' }, 1);
      await press('F2');
      await click(findAll(editor(), '.star')[3]);
      expect([item.sample, editor()]).to.deep.equal([4, null]);
    });

    it('breaks a paragraph with Shift+Enter, and ends a panel with its button', async () => {
      const { item, editor } = await mountCell({ type: 'paragraph' }, null);
      await press('F2', 'a', 'Shift+Enter', 'b', 'Tab');
      expect(focused() === named(editor(), 'Done')).to.equal(true);
      await press('Enter');
      expect(item.sample).to.equal('a\nb');
    });

    it('floats a popup over a modal dialog in a shadow root, one Escape to a level', async () => {
      const root = (await mount('<div></div>')).attachShadow({ mode: 'open' });
      root.innerHTML = `<dialog style="overflow: hidden; width: 400px; margin-top: 0">${markup}</dialog>`;
      const dialog = root.firstChild;
      dialog.showModal();
      const { item, editor } = await mountCell({ type: 'date' }, '2024-03-01', dialog.firstChild);
      await press('F2', 'Alt+ArrowDown');
      const { x, y } = pointOf(named(editor(), 'Today'));
      expect(y).to.be.above(dialog.getBoundingClientRect().bottom);
      expect(editor().shadowRoot.elementFromPoint(x, y).textContent.trim()).to.equal('Today');
      await click(named(editor(), 'Next month'));
      await click(find(editor(), '#month'));
      await press('Escape');
      expect(find(editor(), '.calendar')).to.equal(null);
      await press('Escape');
      expect([editor(), dialog.open, item.sample]).to.deep.equal([null, true, '2024-03-01']);
      await press('F2', 'Alt+ArrowDown');
      await click(named(editor(), 'Friday, March 15, 2024', 'td'));
      expect([editor(), item.sample]).to.deep.equal([null, '2024-03-15']);
    });

    if (tag !== 'coll-table') return;

    for (const sample of SAMPLES.filter(({ type }) =>
      /text|number|date|rating|choice|paragraph/.test(type),
    )) {
      it(`${sample.type}: typing on the cell replaces its value`, async () => {
        const { item } = await mountCell(sample.field, sample.low);
        await type(sample.text);
        await press('Enter');
        expect(item.sample).to.deep.equal(sample.high);
      });
    }

    inChromium('takes the first syllable from an IME whole', async () => {
      const { item } = await mountCell({ type: 'text', multiple: true }, ['old']);
      await compose('ㅎ');
      await compose('한');
      await devTools('Input.insertText', { text: '한' });
      await press('Enter');
      expect(item.sample).to.deep.equal(['한']);
    });

    it('reads pasted numbers in its language, and refuses the rest by name', async () => {
      const { view, item } = await mountCell({ type: 'number' }, null);
      view.view.pasteText('1,234');
      expect(item.sample).to.equal(1234);
      view.locale = 'de';
      await frames();
      view.view.pasteText('1,234');
      expect(view.view.pasteText('1.5').refused[0].reason).to.equal('“1.5” is not a number');
      expect(item.sample).to.equal(1.234);
    });
  });
}
