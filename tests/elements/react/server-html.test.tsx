import { expect } from 'chai';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { CollHeader, CollListView, CollScrollView, CollTable } from '../../../src/react.js';
import { orders, plain } from '../rows/support.js';
import { boxOf, frames, mount } from '../support/page.js';
import { GRIDS, unmountAfterwards, VIEWS } from './support.js';

const data = { items: orders(7), columns: plain() };
const summed = [plain()[0], { ...plain()[1], aggregate: 'sum', group: 'Money' }];

const cases = [
  ...VIEWS.map((View) => ['by default', <View {...data} />]),
  ['by default', <CollScrollView />],
  ['by default', <CollHeader labels={['A']} />],
  ['with a style', <CollListView {...data} style={{ height: 150 }} />],
  ['without a header', <CollListView {...data} autoHeight headerHidden />],
  ['of cells', <CollTable numRows={4} numCols={2} autoHeight />],
  ...GRIDS.flatMap((Grid) => [
    ['as high as its rows', <Grid {...data} autoHeight />],
    ['with no rows', <Grid {...data} items={[]} autoHeight />],
    ['with totals and grouped headings', <Grid {...data} columns={summed} autoHeight />],
    ['on its last page', <Grid {...data} pageSize={5} page={2} autoHeight />],
    ['with higher rows', <Grid {...data} autoHeight style={{ '--coll-row-height': '40px' }} />],
  ]),
];

describe("the server's HTML has the final height of", () => {
  for (const [name, jsx] of cases)
    it(`${jsx.type.displayName} ${name}`, async () => {
      const html = renderToString(jsx);
      // Under another name, the tag is as it is before any script has loaded.
      const bare = await mount(html.replace(/(<\/?)coll-/g, '$1bare-'));
      const box = await mount(`<div>${html}</div>`);
      const heights = new Set([boxOf(box.firstChild).height]);
      unmountAfterwards(hydrateRoot(box, jsx));
      for (let frame = 0; frame < 8; frame++) {
        await frames(1);
        // After the frame, since the view paints in it.
        await new Promise((resolve) => setTimeout(resolve));
        heights.add(boxOf(box.firstChild).height);
      }
      expect(box.firstChild.style.visibility).to.equal('');
      expect([...heights]).to.deep.equal([boxOf(bare).height]);
    });
});
