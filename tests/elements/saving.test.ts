import { expect } from 'chai';
import '../../src/iconview/index.js';
import '../../src/listbox/index.js';
import '../../src/listview/index.js';
import '../../src/table/index.js';
import { click, press, type } from './support/input.js';
import { find, findAll, frames, mount, record } from './support/page.js';

const textsOf = (element, part) =>
  findAll(element, `[part~=${part}]`).map(({ textContent }) => textContent.trim());

for (const tag of ['coll-listview', 'coll-table', 'coll-iconview', 'coll-listbox']) {
  describe(`<${tag}> with save`, () => {
    /** Edits the first of two frozen records, and leaves the save pending. */
    async function mountEdited() {
      const calls = [];
      const element = await mount(`<${tag} label="Books"></${tag}>`, {
        columns: [{ key: 'text', editable: true, width: 200 }],
        items: ['Emma', 'Kim'].map((text, id) => Object.freeze({ id, text })),
        save: async (changes) => {
          await new Promise((resolve, reject) => calls.push({ resolve, reject }));
          element.items = element.items.with(0, Object.freeze(changes[0].next));
        },
      });
      await click(find(element, '[role=gridcell], [role=option]'));
      await press('F2', 'Control+a');
      await type('Ivanhoe');
      await press('Enter');
      const settle = async (how, reason) => {
        calls.at(-1)[how](reason);
        await frames(3);
      };
      return { element, calls, settle };
    }

    it('marks a cell while it is pending, and undoes with Ctrl+Z', async () => {
      const { element, settle } = await mountEdited();
      expect(textsOf(element, 'pending-cell')).to.deep.equal(['Ivanhoe']);
      await settle('resolve');
      expect([textsOf(element, 'pending-cell'), element.items[0].text]).to.deep.equal([
        [],
        'Ivanhoe',
      ]);
      await press('Control+z');
      expect(textsOf(element, 'pending-cell')).to.deep.equal(['Emma']);
    });

    it('says why a save failed, as text, and saves again from the button', async () => {
      const { element, settle } = await mountEdited();
      const failures = record(element, 'coll-save-failed');
      await settle('reject', new Error('<b>Offline</b>'));
      const message = '1 change was not saved: <b>Offline</b>';
      expect([textsOf(element, 'failed-cell'), failures.length]).to.deep.equal([['Emma'], 1]);
      expect(find(element, '[part=save-problem] > span').textContent).to.equal(message);
      expect(textsOf(element, 'status')).to.deep.equal([message]);
      await click(find(element, '[part=save-problem] > [part=retry]'));
      await settle('resolve');
      expect([element.items[0].text, find(element, '[part=save-problem]')]).to.deep.equal([
        'Ivanhoe',
        null,
      ]);
      expect(document.activeElement).to.equal(element);
    });

    it('has what was typed in the editor again', async () => {
      const { element, calls, settle } = await mountEdited();
      await settle('reject', new Error('Offline'));
      await press('Control+Home', 'F2');
      expect(find(element, '[part=editor] > input').value).to.equal('Ivanhoe');
      await press('Enter');
      expect([calls.length, textsOf(element, 'pending-cell')]).to.deep.equal([2, ['Ivanhoe']]);
    });

    it('lets the keyboard reach the buttons, and give the edit up', async () => {
      const { element, calls, settle } = await mountEdited();
      await settle('reject', new Error('Offline'));
      await press('Escape', 'Tab', 'Tab');
      expect(element.shadowRoot.activeElement.part.value).to.equal('discard');
      await press('Enter');
      await frames();
      expect([calls.length, textsOf(element, 'failed-cell')]).to.deep.equal([1, []]);
    });
  });
}
