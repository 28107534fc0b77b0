import { expect } from 'chai';
import { eventually, find, frames, mount } from '../support/page.js';
import { cell } from './support.js';

it("a table works under default-src 'self' and Trusted Types", async () => {
  const frame = await mount('<iframe width="640" height="420"></iframe>');
  const policy = `default-src ${location.origin}; require-trusted-types-for 'script'`;
  const script = new URL('strict-page.ts', import.meta.url);
  const { violations, ComboTableItem } = await new Promise((ready) => {
    frame.ready = ready;
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${policy}">
      <script type="module" src="${script}"></script><coll-table label="Strict"></coll-table>`;
  });
  const table = frame.contentDocument.querySelector('coll-table');
  const { view } = table;
  view.pasteText('a\tb');
  view.setItem(1, 0, new ComboTableItem(view, ['Red'], true));
  view.on('edit', ({ refuse }) => refuse('No'));
  view.editCell(1, 0);
  view.cellWidget(1, 0).value = 'Blue';
  view.endEdit(1, 0, true, false);
  await eventually(() => expect(find(table, '[part=problem]').textContent).to.equal('No'));
  await frames(5);
  expect([cell(table, 0, 1).offsetWidth, cell(table, 0, 1).textContent]).to.deep.equal([100, 'b']);
  expect(violations).to.deep.equal([]);
});
