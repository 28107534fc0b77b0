import { expect } from 'chai';
import '../../src/fields/index.js';
import '../../src/index.js';
import { SAMPLES } from '../headless/fields/samples.js';
import { click } from './support/input.js';
import { find, frames, mount } from './support/page.js';

const views = ['scrollview', 'listview', 'iconview', 'listbox', 'table'].map((name) => ({
  tag: `coll-${name}`,
  named: (element) => find(element, '.stage'),
}));
const fields = SAMPLES.map(({ field }) => ({
  tag: 'coll-field',
  settings: `field='${JSON.stringify({ ...field, title: '' })}'`,
  title: field.type,
  named(element) {
    const control = find(element, '#control');
    return control.shadowRoot ? find(control, '.stage') : control;
  },
}));
const others = [
  { tag: 'coll-header', named: (element) => find(element, '.header') },
  { tag: 'coll-entry-form', named: (element) => find(element, 'form') },
];

for (const { tag, settings = '', title = '', named } of [...views, ...fields, ...others]) {
  describe(`the name of <${tag}> ${title}`, () => {
    async function mountIn(around, attributes = '') {
      const own = `<${tag} ${settings} ${attributes}></${tag}>`;
      const page = await mount(`<div>${around.replace('@', own)}</div>`);
      const element = page.querySelector(tag);
      const name = async () => (await frames(), named(element).getAttribute('aria-label'));
      return { page, element, name };
    }

    it('follows aria-labelledby and the text that it points to', async () => {
      const { page, element, name } = await mountIn(
        '<b id="a">Old</b><b id="b">books</b>@',
        'aria-labelledby="a gone b" aria-label="Other"',
      );
      expect(await name()).to.equal('Old books');
      page.querySelector('#a').textContent = 'New';
      expect(await name()).to.equal('New books');
      element.removeAttribute('aria-labelledby');
      expect(await name()).to.equal('Other');
    });

    it('follows a label around it or for it', async () => {
      const { page, name } = await mountIn('<label>Books <i aria-hidden="true">*</i>@</label>');
      expect(await name()).to.equal('Books');
      page.querySelector('label').firstChild.data = 'Films';
      expect(await name()).to.equal('Films');
      const beside = await mountIn('<label for="it">Maps</label>@', 'id="it"');
      expect(await beside.name()).to.equal('Maps');
    });

    it('follows aria-label', async () => {
      const { element, name } = await mountIn('@', 'aria-label="Books"');
      expect(await name()).to.equal('Books');
      element.ariaLabel = 'Films';
      expect(await name()).to.equal('Films');
    });
  });
}

it("a label's name leaves out what is inside the element", async () => {
  const label = await mount(
    '<label>Cities <coll-listview><ul><li>Oslo</li></ul></coll-listview></label>',
  );
  expect(find(label.lastElementChild, '.stage').ariaLabel).to.equal('Cities');
});

it('a label that comes later names the element by the time it has the focus', async () => {
  const table = await mount('<coll-table aria-labelledby="late"></coll-table>');
  table.insertAdjacentHTML('beforebegin', '<h2 id="late">Orders</h2>');
  table.focus();
  await frames();
  expect(table.shadowRoot.activeElement.ariaLabel).to.equal('Orders');
});

it('a check field in a label toggles once, by its box and by the text', async () => {
  const label = await mount('<label><b>Read</b><coll-field type="checkbox"></coll-field></label>');
  const field = label.lastElementChild;
  await click(find(field, '#control'));
  expect(field.value).to.equal(true);
  await click(label.firstElementChild);
  expect(field.value).to.equal(false);
});
