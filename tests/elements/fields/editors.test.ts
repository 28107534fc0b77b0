import { expect } from 'chai';
import { registerFieldType } from '../../../src/fields/index.js';
import { click, compose, devTools, inChromium, press, type } from '../support/input.js';
import { boxOf, eventually, find, findAll, frames, mount } from '../support/page.js';
import { control, focused, makeImage, mountField, named, pickFile } from './support.js';
import { pressInIme, problemOf, textsOf, transferOf } from './support.js';

const optionsOf = (element) => textsOf(element, '[role=option]');

describe('the text editor', () => {
  const resources = { completions: () => [['Jane Austen', 'Émile Zola'], 'Emily Brontë', '한강'] };
  const authors = { multiple: true, completion: true };

  it('completes the value at the caret, by key and by click', async () => {
    const { element, events } = await mountField(authors, { resources });
    element.focus();
    await type('emil');
    expect(optionsOf(element)).to.deep.equal(['Émile Zola', 'Emily Brontë']);
    await press('ArrowDown', 'ArrowDown');
    expect(control(element).getAttribute('aria-activedescendant')).to.equal('option-1');
    await press('Enter');
    await type(';aus');
    await click(find(element, '[role=option]'));
    expect(element.value).to.deep.equal(['Emily Brontë', 'Jane Austen']);
    expect(focused() === control(element)).to.equal(true);
    expect(events).not.to.include('submit');
  });

  inChromium('leaves Enter, Escape and the arrows to an IME', async () => {
    const { element, events } = await mountField(authors, { resources });
    element.focus();
    await compose('한');
    await pressInIme('ArrowDown', 'Enter', 'Escape');
    expect(optionsOf(element)).to.deep.equal(['한강']);
    await devTools('Input.insertText', { text: '한' });
    expect([element.value, events.includes('submit')]).to.deep.equal([['한'], false]);
  });

  it('completes an ISBN, and points out a wrong check digit without touching it', async () => {
    const { element, form } = await mountField({ name: 'isbn' });
    element.focus();
    await type('014027076');
    await press('Tab');
    expect(control(element).value).to.equal('0-14-027076-0');
    element.focus();
    await press('End', 'Backspace', '9', 'Tab');
    expect(element.value).to.equal('0-14-027076-9');
    expect(textsOf(element, '#warning')[0]).to.contain('should be 0');
    expect([problemOf(element), form.checkValidity()]).to.deep.equal(['', true]);
  });
});

describe('the number editor', () => {
  it('steps by key and button, up to its limit', async () => {
    const { element } = await mountField(
      { type: 'number', maximum: 12 },
      { value: 1.5, locale: 'de' },
    );
    element.focus();
    await press('ArrowUp');
    expect(control(element).value).to.equal('2,5');
    await press('PageUp');
    await click(named(element, 'Decrease'));
    expect([element.value, control(element).getAttribute('aria-valuenow')]).to.deep.equal([
      11,
      '11',
    ]);
  });

  it('keeps and names what is no number, even under a stepper', async () => {
    const { element } = await mountField({ type: 'number' }, { locale: 'de' });
    element.focus();
    await type('1.5');
    await press('ArrowUp');
    expect([control(element).value, element.validity.badInput]).to.deep.equal(['1.5', true]);
    expect(problemOf(element)).to.equal('“1.5” is not a number');
  });
});

describe('the URL editor', () => {
  const resources = { baseUrl: 'https://example.org/shelf/' };

  it('links only to safe schemes, relative to the base', async () => {
    const { element } = await mountField({ type: 'url' }, { resources });
    for (const readOnly of [false, true]) {
      await Object.assign(element, { readOnly, value: 'a.pdf' }).updateComplete;
      expect(find(element, 'a').href).to.equal('https://example.org/shelf/a.pdf');
      await Object.assign(element, { value: 'javascript:alert(1)' }).updateComplete;
      expect(find(element, 'a')).to.equal(null);
    }
  });

  it('takes a picked file by its name, or by the address that the application gives', async () => {
    const { element } = await mountField({ type: 'url', relative: true }, { resources });
    pickFile(element, new File([''], 'a #1.pdf'));
    await eventually(() => expect(element.value).to.equal('a%20%231.pdf'));
    element.resources = { ...resources, fileUrl: async () => `${resources.baseUrl}scans/7.pdf` };
    pickFile(element, new File([''], 'b.pdf'));
    await eventually(() => expect(element.value).to.equal('scans/7.pdf'));
  });
});

describe('the choice editor', () => {
  const field = { type: 'choice', choices: ['Red', 'Red Rosé', '<b>White</b>'] };

  it('picks by click, as text, and can go back to none', async () => {
    const { element } = await mountField(field);
    await click(control(element));
    expect(optionsOf(element)).to.deep.equal(['(None)', ...field.choices]);
    await click(findAll(element, '[role=option]')[3]);
    expect([element.value, optionsOf(element)]).to.deep.equal(['<b>White</b>', []]);
    await press('ArrowDown', 'Home', 'Enter');
    expect(element.value).to.equal(null);
  });

  it('finds a choice by typing, spaces included, and takes it on Tab', async () => {
    const { element, events } = await mountField(field);
    element.focus();
    // On a busy machine a pause between two keys would start a new search.
    const { now } = Date;
    const time = now();
    Date.now = () => time;
    await type('red r').finally(() => (Date.now = now));
    await press('Tab');
    expect([element.value, events]).to.deep.equal(['Red Rosé', ['input', 'change']]);
  });

  it('scrolls a long list to the active choice', async () => {
    const choices = Array.from({ length: 200 }, (_, index) => `Choice ${index}`);
    const { element } = await mountField({ type: 'choice', choices }, { value: 'Choice 150' });
    await click(control(element));
    const [list, option] = ['#options', '[aria-selected=true]'].map((part) =>
      boxOf(find(element, part)),
    );
    expect(option.top).to.be.within(list.top, list.bottom - option.height + 1);
  });
});

describe('the date editor', () => {
  it('picks a day with the keys alone', async () => {
    const { element } = await mountField({ type: 'date' }, { value: '2024-01-31' });
    element.focus();
    await press('Alt+ArrowDown', 'PageDown', 'ArrowRight');
    expect(focused().getAttribute('aria-label')).to.equal('Friday, March 1, 2024');
    await press('ArrowDown', 'Shift+PageUp', 'Enter');
    expect([element.value, find(element, '.calendar')]).to.deep.equal(['2023-03-08', null]);
    expect(focused() === control(element)).to.equal(true);
  });

  it('picks a month or a year alone, keeps Tab inside, and closes on a click outside', async () => {
    const { element, after } = await mountField({ type: 'date' }, { value: '2024-03-08' });
    await click(named(element, 'Choose a date'));
    await click(named(element, 'Next month'));
    await click(named(element, 'Month only'));
    expect(element.value).to.equal('2024-04');
    await press('Alt+ArrowDown', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter', 'Shift+Tab', 'Enter');
    expect(element.value).to.equal('2023');
    await press('Alt+ArrowDown');
    after.focus();
    await frames();
    expect(find(element, '.calendar')).to.equal(null);
  });

  it('loses its calendar cleanly when it becomes read-only', async () => {
    const { element } = await mountField({ type: 'date' }, { value: '2024' });
    element.focus();
    await press('Alt+ArrowDown');
    // Lit warns of an update that is asked for during another.
    const overlaps = [];
    element.addController({ hostUpdated: () => overlaps.push(element.isUpdatePending) });
    element.readOnly = true;
    await frames();
    expect(overlaps).to.include(false).and.not.include(true);
    expect([control(element).textContent, find(element, '.calendar')]).to.deep.equal([
      '2024',
      null,
    ]);
  });

  it('mirrors its arrows on a right-to-left page', async () => {
    const element = await mount(
      '<coll-field dir="rtl" type="date" value="2024-03-08"></coll-field>',
    );
    element.focus();
    await press('Alt+ArrowDown', 'ArrowLeft', 'Enter');
    expect(element.value).to.equal('2024-03-09');
  });

  for (const timezoneId of ['America/Los_Angeles', 'Pacific/Auckland']) {
    inChromium(`is not shifted in ${timezoneId}`, async () => {
      await devTools('Emulation.setTimezoneOverride', { timezoneId });
      try {
        const { element, events } = await mountField({ type: 'date' }, { value: '2024-03-01' });
        await click(named(element, 'Choose a date'));
        expect(focused().getAttribute('aria-label')).to.equal('Friday, March 1, 2024');
        await press('Enter', 'Tab');
        expect([element.value, events]).to.deep.equal(['2024-03-01', []]);
      } finally {
        await devTools('Emulation.setTimezoneOverride', { timezoneId: '' });
      }
    });
  }
});

describe('the rating editor', () => {
  it('sets by click, and clears by a second one', async () => {
    const { element } = await mountField({ type: 'rating', minimum: 2, maximum: 7 });
    const stars = findAll(element, '.star');
    await click(stars[6]);
    expect(control(element).getAttribute('aria-valuetext')).to.equal('7 of 7 stars');
    await click(stars[6]);
    expect(element.value).to.equal(null);
    await click(stars[0]);
    expect(element.value).to.equal(2);
  });

  it('follows the arrows in the direction of the page', async () => {
    const element = await mount('<coll-field dir="rtl" type="rating" value="2"></coll-field>');
    element.focus();
    await press('ArrowLeft', 'ArrowUp');
    expect(element.value).to.equal(4);
  });
});

describe('the paragraph editor', () => {
  it('in a dialog takes the text on OK and not on Escape, and gives the focus back', async () => {
    const { element, events } = await mountField({ type: 'paragraph', dialog: true });
    element.focus();
    await press('Enter', 'x', 'Escape');
    expect([element.value, find(element, 'dialog')]).to.deep.equal([null, null]);
    await press('Enter', 'a', 'Enter', 'b');
    await click(named(element, 'OK'));
    expect([element.value, events]).to.deep.equal(['a\nb', ['input', 'change']]);
    expect(focused() === control(element)).to.equal(true);
  });
});

describe('the image editor', () => {
  const field = { type: 'image' };

  it('keeps a picked image as a data URL, previews it and clears it', async () => {
    const { element } = await mountField(field);
    pickFile(element, await makeImage());
    await eventually(() => expect(find(element, '.preview canvas').height).to.equal(30));
    expect(element.value).to.match(/^data:image\/png;base64,/);
    await click(named(element, 'Clear'));
    expect([element.value, find(element, 'canvas')]).to.deep.equal([null, null]);
  });

  inChromium('stores a dropped or pasted image through the application', async () => {
    const resources = { storeImage: async ({ name }) => `id-${name}` };
    const { element } = await mountField(field, { resources });
    const dataTransfer = transferOf(await makeImage('a'));
    control(element).dispatchEvent(new DragEvent('drop', { dataTransfer }));
    await eventually(() => expect(element.value).to.equal('id-a'));
    const clipboardData = transferOf(await makeImage('b'));
    control(element).dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
    await eventually(() => expect(element.value).to.equal('id-b'));
  });

  it('shows an id through the application, and loads nothing that it withholds', async () => {
    const url = URL.createObjectURL(await makeImage());
    const resources = { imageUrl: async (id) => (id === 'known' ? url : null) };
    const { element } = await mountField(field, { resources, value: 'known' });
    await eventually(() => expect(find(element, 'img').naturalWidth).to.equal(20));
    element.value = '/withheld.png';
    await eventually(() => expect(textsOf(element, '.preview')).to.deep.equal(['No preview']));
  });

  it('says why a file was not taken, and keeps the value', async () => {
    const resources = {
      imageUrl: () => null,
      storeImage: () => Promise.reject(new Error('disk full')),
    };
    const { element } = await mountField(field, { resources, value: 'old' });
    pickFile(element, new File(['text'], 'fake.png', { type: 'image/png' }));
    await eventually(() => expect(problemOf(element)).to.contain('“fake.png” is not an image'));
    pickFile(element, new File([new Uint8Array(25_000_001)], 'huge.png'));
    await eventually(() => expect(problemOf(element)).to.contain('larger than 25 MB'));
    pickFile(element, await makeImage());
    await eventually(() => expect(problemOf(element)).to.contain('disk full'));
    expect(element.value).to.equal('old');
  });

  it('drops an image that is stored only after the field has moved on', async () => {
    let finish;
    const storeImage = () => new Promise((resolve) => (finish = resolve));
    const { element } = await mountField(field, {
      resources: { storeImage, imageUrl: () => null },
    });
    pickFile(element, await makeImage());
    await eventually(() => expect(finish).to.be.a('function'));
    element.value = 'other';
    finish('late');
    await frames();
    expect(element.value).to.equal('other');
  });
});

describe('a type of the application', () => {
  it('gets a labelled line editor with its own rules', async () => {
    registerFieldType('shout', { parse: (text) => ({ value: text.toUpperCase() }) });
    const { element } = await mountField({ type: 'shout' });
    element.focus();
    await type('hi');
    await press('Tab');
    expect([element.value, control(element).value]).to.deep.equal(['HI', 'HI']);
  });
});
