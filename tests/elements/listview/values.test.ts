import { expect } from 'chai';
import '../../../src/listview/index.js';
import { click, press, type } from '../support/input.js';
import { eventually, find, findAll, frames, mount } from '../support/page.js';

describe('a checkbox column of a list view, without the field kit', () => {
  async function mountChecks(editable) {
    const items = [
      { id: 1, paid: 0 },
      { id: 2, paid: 1 },
    ];
    const columns = [{ key: 'id' }, { key: 'paid', type: 'checkbox', editable }];
    const list = await mount('<coll-listview label="Orders"></coll-listview>', { columns, items });
    return { list, items, boxes: () => findAll(list, '[role=checkbox]') };
  }

  it('flips on a click, and keeps the kind of its values', async () => {
    const { items, boxes } = await mountChecks(true);
    await click(boxes()[0]);
    await frames();
    expect([items[0].paid, boxes().map((box) => box.getAttribute('aria-checked'))]).to.deep.equal([
      1,
      ['true', 'true'],
    ]);
  });

  it('is edited by F2, Space and Enter', async () => {
    const { list, items } = await mountChecks(true);
    await click(findAll(list, '[part~=cell-id]')[1]);
    await press('F2', ' ', 'Enter');
    expect(items[1].paid).to.equal(0);
  });

  it('stays as it is unless it is editable', async () => {
    const { items, boxes } = await mountChecks(false);
    await click(boxes()[0]);
    expect(items[0].paid).to.equal(0);
  });
});

describe('a list view in a form', () => {
  async function mountInForm(properties) {
    const form = await mount(
      '<form><coll-listview name="pick" label="Pick" selection-mode="extended"></coll-listview></form>',
    );
    const list = Object.assign(
      form.firstChild,
      { columns: [{ key: 'text', editable: true }] },
      properties,
    );
    await eventually(() => expect(find(list, '[role=gridcell]')?.textContent).to.equal('r0'));
    await click(find(list, '[role=gridcell]'));
    return { form, list, value: () => new FormData(form).getAll('pick') };
  }

  const rows = (start, end) =>
    Array.from({ length: end - start }, (_, nth) => ({ id: start + nth, text: `r${start + nth}` }));

  it('is invalid until a source has sent all that is selected', async () => {
    let open;
    const gate = new Promise((resolve) => (open = resolve));
    const getRows = async ({ start, end }) => (start > 0 && (await gate), rows(start, end));
    const { form, list, value } = await mountInForm({ source: { count: 1000, getRows } });
    await press('Control+a');
    expect([form.checkValidity(), list.validationMessage]).to.deep.equal([
      false,
      'The selected rows are still being loaded',
    ]);
    open();
    await eventually(() => expect(form.checkValidity()).to.equal(true));
    expect(value()).to.deep.equal(rows(0, 1000).map(({ id }) => `${id}`));
  });

  it('stays invalid, and says why, if the source fails or has too many', async () => {
    const getRows = async ({ start, end }) =>
      start > 0 ? Promise.reject(new Error('Offline')) : rows(start, end);
    const { list } = await mountInForm({ source: { count: 1000, getRows } });
    await press('Control+a');
    await eventually(() => expect(list.validationMessage).to.equal('Could not load: Offline'));
    list.source = { count: 1_000_000, getRows };
    await press('Control+a');
    expect(list.validationMessage).to.match(/^No more than 100000/);
  });

  it('keeps the selection while a source sends it again', async () => {
    const getRows = async ({ start, end }) => rows(start, end);
    const { form, list, value } = await mountInForm({
      required: true,
      source: { count: 9, getRows },
    });
    list.view.reload();
    expect([value(), form.checkValidity()]).to.deep.equal([['0'], true]);
  });

  it('follows a rename, another id key and new items at once', async () => {
    const { list, value } = await mountInForm({ items: [{ text: 'r0', code: 'A' }] });
    await press('F2', 'Control+a');
    await type('renamed');
    await press('Enter');
    expect(value()).to.deep.equal(['renamed']);
    list.idKey = 'code';
    expect(value()).to.deep.equal(['A']);
    list.view.itemAtRow(0).data = { code: 'B' };
    expect(value()).to.deep.equal(['B']);
    list.items = [];
    expect(value()).to.deep.equal([]);
  });
});
