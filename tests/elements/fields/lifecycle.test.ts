// The kit's elements when they are hidden, moved or removed, and when an application's code throws.
import { expect } from 'chai';
import { registerFieldType } from '../../../src/fields/index.js';
import { SAMPLES } from '../../headless/fields/samples.js';
import { click, devTools, inChromium, press, type } from '../support/input.js';
import { boxOf, eventually, find, findAll, frames, mount, takeErrors } from '../support/page.js';
import { control, focused, mountField, named, problemOf, textsOf } from './support.js';

const fields = SAMPLES.map(({ field, type }) => ({ ...field, name: type, title: type }));
const values = () => Object.fromEntries(SAMPLES.map(({ type, high }) => [type, high]));
const resources = { imageUrl: () => null };

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const fieldIn = (form, label) => findAll(form, 'coll-field').find((each) => each.label === label);

async function moveElsewhere(element) {
  element.remove();
  await frames();
  (await mount('<div></div>')).append(element);
  await frames();
}

describe('the field kit, made under display: none', () => {
  it('shows a table field, a form and a dialog once it can be seen', async () => {
    const box = await mount('<div hidden></div>');
    const field = create('coll-field', { type: 'table', value: [['Air'], ['Gigue']] });
    const form = create('coll-entry-form', {
      fields: fields.slice(0, 1),
      entries: [{ values: {} }],
    });
    const dialog = create('coll-fields-dialog', { fields });
    box.append(field, form, dialog);
    await frames();
    box.hidden = false;
    await eventually(() => {
      const cell = named(control(field), 'Gigue', '[role=gridcell]');
      expect(boxOf(cell).right).to.be.closeTo(boxOf(field).right, 20);
    });
    await click(control(fieldIn(form, 'text')));
    await type('Emma');
    expect(form.changes).to.deep.equal({ text: 'Emma' });
    dialog.show();
    await frames();
    await click(named(find(dialog, 'coll-listview'), 'number', '[role=gridcell]'));
    expect(find(dialog, '#title').value).to.equal('number');
  });
});

describe('the field kit, removed and appended elsewhere', () => {
  it('keeps what was typed in a field, which joins its new form', async () => {
    const { element } = await mountField({ type: 'date' });
    element.focus();
    await type('2024-03');
    await press('Alt+ArrowDown');
    const form = await mount('<form></form>');
    form.append(element);
    await frames();
    expect([...new FormData(form)]).to.deep.equal([['sample', '2024-03']]);
    expect(findAll(element, '.calendar').length).to.equal(0);
    await click(named(element, 'Choose a date'));
    await press('Enter');
    expect(element.value).to.equal('2024-03-01');
  });

  it('keeps the edits, the tab and the scroll position of a form', async () => {
    const more = Array.from({ length: 30 }, (_, at) => ({
      name: `f${at}`,
      title: `F${at}`,
      type: 'text',
    }));
    const form = await mount('<coll-entry-form style="height: 240px"></coll-entry-form>', {
      fields: [
        ...more,
        ...more.map((each) => ({ ...each, name: `g${each.name}`, category: 'More' })),
      ],
    });
    form.focusField('gf29');
    await type('last');
    const { scrollTop } = find(form, '.panel');
    expect(scrollTop).to.be.above(500);
    await moveElsewhere(form);
    expect(textsOf(form, '[aria-selected=true]')).to.deep.equal(['More']);
    expect([form.changes, find(form, '.panel').scrollTop]).to.deep.equal([
      { gf29: 'last' },
      scrollTop,
    ]);
    await click(named(form, 'General'));
    expect(find(form, '.panel').scrollTop, 'another tab starts at its top').to.equal(0);
  });

  it('keeps an open dialog modal, with its changes', async () => {
    const dialog = await mount('<coll-fields-dialog open></coll-fields-dialog>', { fields });
    await click(named(dialog, 'Add'));
    await type('Shelf');
    await moveElsewhere(dialog);
    expect(find(dialog, 'dialog').matches(':modal')).to.equal(true);
    dialog.addEventListener('coll-fields-changed', ({ detail }) => (dialog.fields = detail.fields));
    await click(named(dialog, 'Apply'));
    expect(dialog.fields[1].name).to.equal('shelf');
  });
});

describe('the field kit, removed for good', () => {
  inChromium('is collected, even with a popup or a dialog open', async () => {
    const parent = await mount('<form></form>');
    const use = async (tag, properties, open) => {
      const element = parent.appendChild(create(tag, properties));
      await element.updateComplete;
      open(element);
      await element.updateComplete;
      element.remove();
      return new WeakRef(element);
    };
    const used = [];
    while (used.length < 170) {
      const field = fields[used.length % fields.length];
      const open = (element) => find(element, '[aria-haspopup], .select')?.click();
      used.push(await use('coll-field', { field, resources }, open));
    }
    while (used.length < 200) {
      const given = { fields, entries: [{ values: values() }], resources };
      used.push(await use('coll-entry-form', given, (form) => form.focusField('table')));
      used.push(await use('coll-fields-dialog', given, (dialog) => dialog.show()));
    }
    await eventually(async () => {
      await devTools('HeapProfiler.collectGarbage');
      expect(used.filter((element) => element.deref()).length).to.be.below(3);
    });
  });
});

describe('the field kit, with code of the application that throws', () => {
  const fail = (what) => () => {
    throw new Error(what);
  };
  const errors = () => [...new Set(takeErrors())].sort();

  it('shows the value as text, and the other fields still save', async () => {
    const broken = { format: fail('format'), toText: fail('toText'), render: fail('render') };
    registerFieldType('unshowable', broken);
    registerFieldType('uneditable', { createEditor: () => ({ render: fail('editor') }) });
    const entry = { values: { a: 'one', b: 'two', image: 'cover' } };
    const form = await mount('<coll-entry-form></coll-entry-form>', {
      resources: { imageUrl: fail('imageUrl'), completions: fail('completions') },
      fields: [
        { name: 'a', title: 'A', type: 'unshowable', readOnly: true },
        { name: 'b', title: 'B', type: 'uneditable' },
        { name: 'image', title: 'Image', type: 'image' },
        { name: 'title', title: 'Title', type: 'text', completion: true },
      ],
      entries: [entry],
    });
    expect(control(fieldIn(form, 'A')).textContent).to.equal('one');
    expect(find(fieldIn(form, 'B'), '.field').textContent).to.contain('two');
    await click(control(fieldIn(form, 'Title')));
    await type('Emma');
    await press('Enter');
    expect(entry.values).to.deep.equal({ a: 'one', b: 'two', image: 'cover', title: 'Emma' });
    expect(errors()).to.deep.equal([
      'completions',
      'editor',
      'format',
      'imageUrl',
      'render',
      'toText',
    ]);
  });

  it('keeps text that could not be parsed, with the reason, and takes later input', async () => {
    const parse = (text) => (text === 'x' ? fail('No x')() : { value: text });
    registerFieldType('fussy', { parse });
    const { element } = await mountField({ type: 'fussy' });
    element.focus();
    await press('x', 'Enter');
    expect([element.value, problemOf(element), errors()]).to.deep.equal(['x', 'No x', ['No x']]);
    await press('y');
    expect([element.value, element.checkValidity()]).to.deep.equal(['xy', true]);
  });

  it('goes on in the dialog with such a type', async () => {
    registerFieldType('unchecked', { validate: fail('validate') });
    const given = [{ name: 'title', title: 'Title', type: 'unchecked', default: 'x' }];
    const dialog = await mount('<coll-fields-dialog open></coll-fields-dialog>', { fields: given });
    expect(problemOf(find(dialog, '#default'))).to.equal('validate');
    await click(named(dialog, 'Add'));
    expect([focused().value, errors()]).to.deep.equal(['New field', ['validate']]);
  });
});
