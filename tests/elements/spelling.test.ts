import { expect } from 'chai';
import '../../src/index.js';
import { mount } from './support/page.js';

const TAGS =
  'listview table iconview listbox header scrollview field entry-form fields-dialog'.split(' ');

async function warningsFor(tag, types) {
  const [warnings, warn] = [[], console.warn];
  console.warn = (message) => warnings.push(message);
  try {
    const element = await mount(`<coll-${tag}></coll-${tag}>`);
    for (const type of types) element.addEventListener(type, () => {});
    await element.updateComplete;
  } finally {
    console.warn = warn;
  }
  return warnings.filter((message) => message.startsWith('coll-widgets'));
}

describe('a listener for an event', () => {
  for (const [tag, wrong, right] of [
    ['listview', 'coll-selection-change', 'coll-selection-changed'],
    ['listview', 'coll-currentChanged', 'coll-current-changed'],
    ['table', 'coll-double-click', 'coll-double-clicked'],
    ['entry-form', 'coll-saved', 'coll-save'],
  ]) {
    it(`is told that ${wrong} is nearly one of <coll-${tag}>`, async () => {
      expect(await warningsFor(tag, [wrong, wrong])).to.deep.equal([
        `coll-widgets: There is no <coll-${tag}> event "${wrong}". The nearest is "${right}".`,
      ]);
    });
  }

  it('may be for any event of the library or the application, since those bubble', async () => {
    const api = await (await fetch('/api.txt')).text();
    const types = Array.from(api.matchAll(/ events: (.*)/g), ([, type]) => type);
    expect(types).to.include('coll-size-change');
    for (const tag of TAGS)
      expect(await warningsFor(tag, [...types, 'coll-order-shipped', 'click'])).to.deep.equal([]);
  });

  it('is added all the same, with its options', async () => {
    const element = await mount('<coll-listview></coll-listview>');
    let heard = 0;
    element.addEventListener('coll-order-shipped', () => heard++, { once: true });
    for (let nth = 0; nth < 2; nth++) element.dispatchEvent(new Event('coll-order-shipped'));
    expect(heard).to.equal(1);
  });
});
