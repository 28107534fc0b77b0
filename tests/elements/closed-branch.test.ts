import { expect } from 'chai';
import '../../src/listview/index.js';
import '../../src/table/index.js';
import { click } from './support/input.js';
import { eventually, find, mount } from './support/page.js';

for (const tag of ['coll-listview', 'coll-table']) {
  it(`<${tag}> is no longer busy once a branch that has had no answer is closed`, async () => {
    const signals = [];
    const getRows = async ({ parent, signal }) => {
      if (!parent) return [{ id: 1, text: 'Shelf', hasChildren: true }];
      signals.push(signal);
      return new Promise(() => {});
    };
    const view = await mount(`<${tag} label="Items" root-is-decorated></${tag}>`, {
      columns: [{ key: 'text', width: 200 }],
      ...(tag === 'coll-table' && { childrenKey: 'children' }),
      source: { getRows },
    });
    const busy = () => [find(view, '.stage').ariaBusy, !find(view, '.busy').hidden];
    await eventually(() => expect(find(view, '[data-state=closed]')).to.exist);
    await click(find(view, '[data-state=closed]'));
    expect(busy()).to.deep.equal(['true', true]);
    await click(find(view, '[data-state=open]'));
    expect(busy()).to.deep.equal([null, false]);
    expect(signals.map(({ aborted }) => aborted)).to.deep.equal([true]);
  });
}
