import { expect } from 'chai';
import { SAMPLES } from '../../headless/fields/samples.js';
import { eventually, find, findAll, frames, mount } from '../support/page.js';
import { makeImage, named, pickFile } from './support.js';

// In a srcdoc frame Firefox gives 'self' no meaning, so the origin is spelled out.
const POLICY = `default-src ${location.origin}; require-trusted-types-for 'script'`;

describe('the field kit under a strict CSP', () => {
  it('shows every editor, popup and cell with no violation', async () => {
    const frame = await mount('<iframe width="640" height="560"></iframe>', { violations: [] });
    const kit = await new Promise((loaded) => {
      const srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">
        <script type="module" src="${new URL('strict-page.ts', import.meta.url)}"></script>`;
      Object.assign(frame, { loaded, srcdoc });
    });
    const page = frame.contentDocument;
    const add = (tag, properties) =>
      page.body.appendChild(Object.assign(page.createElement(tag), properties));
    const fields = SAMPLES.map(({ field, type }) => ({ ...field, name: type, title: type }));
    const values = Object.fromEntries(SAMPLES.map(({ type, high }) => [type, high]));
    const resources = { imageUrl: () => null };

    const list = add('coll-listview', {
      columns: kit.columnsFor(fields, undefined, resources).reverse(),
      items: [values],
    });
    add('coll-entry-form', { fields, entries: [{ values }], resources, readOnly: true });
    const editors = Object.fromEntries(
      fields.map((field) => [
        field.name,
        add('coll-field', { field, value: values[field.name], resources }),
      ]),
    );
    await frames();
    await eventually(() =>
      expect(find(list, '[part=stars]').style.display).to.equal('inline-flex'),
    );
    pickFile(editors.image, await makeImage());
    await eventually(() => expect(findAll(editors.image, 'canvas')).to.have.length(1));
    find(editors.choice, '#control').click();
    named(editors.table, 'Rows and columns').click();
    named(editors.date, 'Choose a date').click();
    expect(findAll(editors.date, '.day')).to.have.length(42);
    add('coll-fields-dialog', { fields }).show();
    await frames(5);
    expect(frame.violations).to.deep.equal([]);
  });
});
