import { expect } from 'chai';
import '../../src/index.js';
import { hover } from './support/input.js';
import { boxOf, eventually, find, findAll, mount } from './support/page.js';

const WORDS = { Latin: 'Start', Hebrew: 'שלום' };

function boxOfText(holder, length) {
  const text = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT).nextNode();
  const range = new Range();
  range.setStart(text, 0);
  range.setEnd(text, length ?? text.length);
  return range.getBoundingClientRect();
}

const holdersOf = (element, text) =>
  findAll(element, '.text, .cell:not(.rich)').filter(({ textContent }) => textContent === text);

const VIEWS = {
  listview: '',
  table: '',
  listbox: '',
  iconview: 'word-wrap="false" item-text-pos="right"',
};

for (const dir of ['ltr', 'rtl']) {
  for (const [script, word] of Object.entries(WORDS)) {
    describe(`${script} text on a page that runs ${dir}`, () => {
      const long = `${word} ${`${word.slice(1)} `.repeat(40)}${word}`;
      const mountView = (name, column, text) =>
        mount(`<coll-${name} dir="${dir}" ${VIEWS[name]} style="width: 400px"></coll-${name}>`, {
          columns: [{ key: 'text', label: text, width: 200, ...column }],
          items: [{ text }],
        });

      for (const name of Object.keys(VIEWS)) {
        it(`keeps its start in <coll-${name}>, and has a tooltip`, async () => {
          const element = await mountView(name, {}, long);
          const holders = holdersOf(element, long);
          expect(holders).to.have.length(['listview', 'table'].includes(name) ? 2 : 1);
          for (const holder of holders) {
            const [first, room] = [boxOfText(holder, 1), boxOf(holder)];
            const side = script === 'Latin' ? 'left' : 'right';
            expect(first[side]).to.be.closeTo(room[side], 14);
          }
          await hover({ x: 700, y: 500 });
          await hover(holders.at(-1));
          await eventually(() => expect(find(element, '.tip')?.textContent).to.equal(long), 3000);
        });
      }

      for (const name of ['listview', 'table']) {
        it(`lines up with the page in <coll-${name}>`, async () => {
          for (const align of ['left', 'right']) {
            const element = await mountView(name, { align }, word);
            const side = (align === 'left') === (dir === 'ltr') ? 'left' : 'right';
            const boxes = holdersOf(element, word).map((each) => each.closest('.cell, .section'));
            const gaps = boxes.map((box) => Math.abs(boxOfText(box)[side] - boxOf(box)[side]));
            expect(gaps.map((gap) => gap < 14)).to.deep.equal([true, true]);
          }
        });
      }
    });
  }
}
