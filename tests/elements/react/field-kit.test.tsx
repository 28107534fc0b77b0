// Only this file's component is imported, as a bundler leaves it.
import { expect } from 'chai';
import { createRoot } from 'react-dom/client';
import { CollListView } from '../../../src/react/listview.js';
import { eventually, find, mount } from '../support/page.js';

it('the field kit is fetched for a column that needs it, and only then', async () => {
  const [warnings, { warn }] = [[], console];
  console.warn = (text) => warnings.push(text);
  const box = await mount('<div></div>');
  const root = createRoot(box);
  const items = [{ stars: 3, kind: 'a' }];
  const cell = () => find(box.firstChild, '[part~=cell-stars]');
  try {
    root.render(<CollListView items={items} columns={[{ key: 'stars', type: 'number' }]} />);
    await eventually(() => expect(cell().textContent).to.equal('3'));
    expect(customElements.get('coll-field')).to.be.undefined;
    const columns = [
      { key: 'stars', type: 'rating' },
      { key: 'kind', type: 'misspelt' },
    ];
    root.render(<CollListView items={items} columns={columns} />);
    await eventually(() => expect(cell().querySelector('[role=img]')).to.exist, 25_000);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('"misspelt"');
  } finally {
    console.warn = warn;
    root.unmount();
  }
});
