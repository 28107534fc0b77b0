import { expect } from 'chai';
import { exportView } from '../../src/export/index.js';
import '../../src/listview/index.js';
import '../../src/table/index.js';
import { mount } from './support/page.js';

const items = [
  { id: 1, title: 'Kim', year: 1901 },
  { id: 2, title: 'Emma', year: 1815 },
];

for (const tag of ['coll-listview', 'coll-table']) {
  describe(`exporting <${tag}>`, () => {
    const markup = `<${tag} label="Books">
      <coll-column key="year"></coll-column>
      <coll-column key="title" label="Book"></coll-column>
    </${tag}>`;

    it('takes the columns of its markup, and a filter that has only just been set', async () => {
      const element = await mount(markup, { items });
      element.filter = 'emm';
      const file = await exportView(element, { format: 'csv' });
      expect(await file.text()).to.equal('Year,Book\r\n1815,Emma\r\n');
    });

    it('loads the library for xlsx, and gives a zip archive', async () => {
      const file = await exportView(await mount(markup, { items }), { format: 'xlsx' });
      expect(await file.slice(0, 60).text()).to.match(/^PK.*xl\/worksheets\/sheet1\.xml/s);
    });
  });
}
