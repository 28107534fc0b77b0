// The kit's elements by touch, through an IME, inside a modal dialog, and in forced colours.
import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { click, compose, devTools, dragTo, inChromium, keyDown } from '../support/input.js';
import { keyUp, mouseUp, pointOf, press, touch, type } from '../support/input.js';
import { eventually, find, findAll, frames, mount, record } from '../support/page.js';
import { control, focused, mountField, named, pressInIme, problemOf, textsOf } from './support.js';

const fields = [
  { name: 'title', title: 'Title', type: 'text' },
  { name: 'stars', title: 'Stars', type: 'rating' },
  { name: 'state', title: 'State', type: 'choice', choices: ['New', 'Used'] },
  { name: 'bought', title: 'Bought', type: 'date' },
  { name: 'pages', title: 'Pages', type: 'number' },
  { name: 'read', title: 'Read', type: 'checkbox' },
  { name: 'parts', title: 'Parts', type: 'table' },
];

/** One request, since a busy machine can stretch a separate start and end into a long press. */
async function tap(target) {
  const step = (type, touchPoints) => [
    'devTools',
    'Input.dispatchTouchEvent',
    { type, touchPoints },
  ];
  const clicked = new Promise((resolve) =>
    addEventListener('click', resolve, { capture: true, once: true }),
  );
  await executeServerCommand('input', [
    step('touchStart', [pointOf(target)]),
    step('touchEnd', []),
  ]);
  await clicked;
  await frames();
}

async function mountForm(parent, given = fields) {
  const entry = { values: { stars: 2, bought: '2024-03-01', parts: [['Air'], ['Gigue']] } };
  const form = document.createElement('coll-entry-form');
  Object.assign(form, { fields: given, entries: [entry] });
  (parent ?? (await mount('<div></div>'))).append(form);
  await frames();
  const field = (label) => findAll(form, 'coll-field').find((each) => each.label === label);
  return { form, field, entry };
}

async function mountDialog(parent, given = fields) {
  const dialog = Object.assign(document.createElement('coll-fields-dialog'), { fields: given });
  (parent ?? (await mount('<div></div>'))).append(dialog);
  dialog.show();
  await frames();
  const row = (title) => named(find(dialog, 'coll-listview'), title, '[role=gridcell]');
  return { dialog, row, changes: record(dialog, 'coll-fields-changed') };
}

describe('the field kit by touch', () => {
  inChromium('edits and saves an entry', async () => {
    const { form, field, entry } = await mountForm();
    await tap(findAll(field('Stars'), '.star')[3]);
    await tap(control(field('State')));
    await tap(named(field('State'), 'Used', '[role=option]'));
    await tap(named(field('Bought'), 'Choose a date'));
    await tap(named(field('Bought'), 'Friday, March 15, 2024', 'td'));
    await tap(named(field('Pages'), 'Increase'));
    await tap(control(field('Read')));
    await tap(named(form, 'Parts'));
    await tap(named(field('Parts'), 'Rows and columns'));
    await eventually(() => expect(find(field('Parts'), '[role=menu]')).not.to.equal(null));
    await frames();
    await tap(named(field('Parts'), 'Move row down', '[role=menuitem]'));
    await tap(named(form, 'Save'));
    expect(entry.values).to.deep.equal({
      stars: 4,
      state: 'Used',
      bought: '2024-03-15',
      pages: 1,
      read: true,
      parts: [['Gigue'], ['Air']],
    });
  });

  inChromium('pans a form from a rating without changing it', async () => {
    const { form, field } = await mountForm();
    form.style.cssText = 'width: 300px; height: 240px';
    const start = pointOf(findAll(field('Stars'), '.star')[3]);
    await touch('Start', start);
    for (const y of [-30, -60, -90]) await touch('Move', pointOf(start, { y }));
    await touch('End');
    await eventually(() => expect(find(form, '.panel').scrollTop).to.be.above(30));
    expect(form.dirty).to.equal(false);
  });

  inChromium('reorders and hides a field in the dialog', async () => {
    const { dialog, row, changes } = await mountDialog();
    await tap(row('State'));
    await tap(named(dialog, 'Move up'));
    find(dialog, '#hidden').scrollIntoView({ block: 'center' });
    await tap(control(find(dialog, '#hidden')));
    await tap(named(dialog, 'Apply'));
    expect(changes[0].fields[1]).to.deep.equal({ ...fields[2], hidden: true });
  });
});

describe('the field kit while an IME composes', () => {
  inChromium('does not save the form or step a number', async () => {
    const { form, field } = await mountForm();
    const saves = record(form, 'coll-save');
    for (const label of ['Title', 'Pages']) {
      field(label).focus();
      await compose('に');
      await pressInIme('ArrowUp', 'Enter');
      await devTools('Input.insertText', { text: '2' });
    }
    expect([form.changes, saves]).to.deep.equal([{ title: '2', pages: 2 }, []]);
  });

  inChromium('leaves the dialog open, and names the field from the finished text', async () => {
    const { dialog, changes } = await mountDialog();
    await click(named(dialog, 'Add'));
    await compose('ㅊ');
    await compose('책');
    await pressInIme('Escape', 'Enter');
    expect(findAll(dialog, 'dialog')).to.have.length(1);
    await devTools('Input.insertText', { text: '책' });
    await click(named(dialog, 'Apply'));
    expect(changes[0].fields[1].title).to.equal('책');
    expect(changes[0].fields[1].name).to.equal('책');
  });
});

describe('the field kit in a modal dialog in a shadow root', () => {
  async function mountModal() {
    const root = (await mount('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML =
      '<dialog style="overflow: hidden; width: 600px; height: 170px; margin-top: 0">';
    root.firstChild.showModal();
    return root.firstChild;
  }

  it('floats the popups of a form on top, and closes one level with each Escape', async () => {
    const modal = await mountModal();
    const { form, field } = await mountForm(modal);
    await click(named(field('Bought'), 'Choose a date'));
    const day = named(field('Bought'), 'Friday, March 29, 2024', 'td');
    expect(pointOf(day).y).to.be.above(modal.getBoundingClientRect().bottom);
    await click(day);
    expect(form.changes).to.deep.equal({ bought: '2024-03-29' });
    for (const label of ['Bought', 'State']) {
      field(label).focus();
      await press('Alt+ArrowDown');
      expect(findAll(field(label), '.popup')).to.have.length(1);
      await press('Escape');
      expect([find(field(label), '.popup'), modal.open]).to.deep.equal([null, true]);
    }
    await press('Escape');
    expect(modal.open).to.equal(false);
  });

  it('opens the fields dialog above it, and Escape closes that alone', async () => {
    const modal = await mountModal();
    const { dialog } = await mountDialog(modal);
    await click(control(find(dialog, '#type')));
    await press('Escape');
    expect([find(find(dialog, '#type'), '.popup'), dialog.open]).to.deep.equal([null, true]);
    await press('Escape');
    expect([dialog.open, modal.open]).to.deep.equal([false, true]);
  });
});

describe('the field kit in forced colours, with reduced motion', () => {
  inChromium('shows the focus, the open tab, lit stars and what is chosen', async () => {
    const features = [
      { name: 'forced-colors', value: 'active' },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ];
    await devTools('Emulation.setEmulatedMedia', { features });
    try {
      const { form, field } = await mountForm();
      const canvas = getComputedStyle(form).backgroundColor;
      const expectFilled = (element) => {
        const { color, backgroundColor } = getComputedStyle(element);
        expect([canvas, color, 'rgba(0, 0, 0, 0)']).not.to.include(backgroundColor);
      };
      const tab = getComputedStyle(named(form, 'General'), '::after');
      expect([tab.borderBottomWidth, tab.borderBottomColor === canvas]).to.deep.equal([
        '2px',
        false,
      ]);
      const fills = findAll(field('Stars'), 'svg').map((star) => getComputedStyle(star).fill);
      expect(fills.map((fill) => fill !== 'none' && fill !== canvas).join()).to.equal(
        'true,true,false,false,false',
      );

      field('Title').focus();
      await press('Tab');
      for (const ring of [
        focused,
        () => focused().closest('.box') ?? focused(),
        () => focused().parentElement,
      ]) {
        const { outlineStyle, outlineColor } = getComputedStyle(ring());
        expect([outlineStyle, outlineColor === canvas]).to.deep.equal(['solid', false]);
        await press('Tab');
      }
      for (const label of ['State', 'Bought']) {
        field(label).focus();
        await press('Alt+ArrowDown');
        expectFilled(find(field(label), '[aria-selected=true]'));
        expect(field(label).shadowRoot.getAnimations()).to.deep.equal([]);
        await press('Escape');
      }
      const { dialog } = await mountDialog();
      expectFilled(named(dialog, 'Apply'));
      expect(getComputedStyle(find(dialog, 'dialog')).borderTopColor).not.to.equal(canvas);
      expect(dialog.shadowRoot.getAnimations()).to.deep.equal([]);
    } finally {
      await devTools('Emulation.setEmulatedMedia', { features: [] });
    }
  });
});

describe('the field kit with what a user or a file gives it', () => {
  it('reads a pasted number in its language, and refuses the rest by name', async () => {
    for (const [locale, text, value] of [
      ['en', '1,234', 1234],
      ['de', '1,234', 1.234],
      ['de', '1,234.5', '1,234.5'],
    ]) {
      const { element, form } = await mountField({ type: 'number' }, { locale });
      Object.assign(form.querySelector('#before'), { value: text }).select();
      form.querySelector('#before').focus();
      await press('Control+c', 'Tab', 'Control+v', 'Tab');
      expect(element.value).to.equal(value);
      expect(problemOf(element)).to.equal(value === text ? '“1,234.5” is not a number' : '');
    }
  });

  it('shows markup as text in tabs, lists, suggestions and questions', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const hostile = [
      { name: 'title', title: 'Title', type: 'text', category: markup, completion: true },
      { name: 'parts', title: markup, type: 'table', columns: [markup] },
    ];
    const { form, field, entry } = await mountForm(null, hostile);
    form.resources = { completions: () => [markup] };
    form.focus();
    await type('img');
    expect(textsOf(form, '[role=tab]')).to.deep.equal([markup, markup]);
    expect(textsOf(field('Title'), '[role=option]')).to.deep.equal([markup]);
    form.focusField('parts');
    await frames();
    expect(textsOf(control(field(markup)), '[role=columnheader]')).to.include(markup);
    const { dialog, row } = await mountDialog(null, hostile);
    dialog.entries = [entry];
    await click(row(markup));
    await press('Delete');
    await click(named(dialog, 'Apply'));
    expect(textsOf(dialog, '.question p')[0]).to.contain(markup);
  });

  it('ends the drag of a row that is released outside the table', async () => {
    const { form, field } = await mountForm();
    form.focusField('parts');
    await frames();
    const cell = (text) => named(control(field('Parts')), text, '[role=gridcell]');
    await keyDown('Control');
    await dragTo(cell('Air'), { x: 780, y: pointOf(cell('Gigue')).y });
    await mouseUp();
    await keyUp('Control');
    await click(cell('Gigue'));
    expect(form.changes).to.deep.equal({ parts: [['Gigue'], ['Air']] });
  });
});
