import { expect } from 'chai';
import { SAMPLES } from '../../headless/fields/samples.js';
import { click, press, type } from '../support/input.js';
import { find, frames, mount } from '../support/page.js';
import { control, enter, focused, mountField, problemOf } from './support.js';

const MARKUP = '<img src=x onerror=alert(1)>';

for (const sample of SAMPLES) {
  const { field, high, plain, bad } = sample;
  const blank = sample.type === 'checkbox' ? false : null;
  const whenEditable = sample.type === 'dependent' ? () => {} : it;

  describe(`<coll-field type="${sample.type}">`, () => {
    it('submits its value at once, and fires nothing for a value set from code', async () => {
      const { element, form, events } = await mountField(field);
      element.value = high;
      expect(new FormData(form).get('sample')).to.equal(plain);
      await frames();
      expect([element.value, events]).to.deep.equal([high, []]);
    });

    it('goes back to its value attribute on reset', async () => {
      const { element, form } = await mountField(field);
      element.setAttribute('value', plain);
      element.value = null;
      expect(element.value).to.equal(blank);
      form.reset();
      expect(element.value).to.deep.equal(high);
    });

    it('shows markup as text, and has no editor when read-only', async () => {
      const hostile = { ...field, title: MARKUP, description: MARKUP, choices: [MARKUP] };
      const { element } = await mountField(hostile, {
        value: MARKUP,
        readOnly: true,
        resources: { imageUrl: () => null },
      });
      expect(find(element, 'label').textContent).to.equal(MARKUP);
      expect(find(element, 'img, input, textarea, coll-table')).to.equal(null);
      if (sample.type !== 'image') expect(control(element).textContent).to.contain(MARKUP);
    });

    whenEditable('is reached by Tab and edited by keys, with one change at the end', async () => {
      const { element, form, events, after } = await mountField(field);
      await click(form.querySelector('#before'));
      await press('Tab');
      await enter(sample);
      await click(after);
      expect(element.value).to.deep.equal(high);
      expect([events[0], events.at(-1)]).to.deep.equal(['input', 'change']);
      if (sample.type !== 'table')
        expect(events.filter((name) => name === 'change')).to.have.length(1);
    });

    whenEditable(
      'is unchanged by a visit, even with a bad value, which it points out',
      async () => {
        const { element, events, after } = await mountField(field, { value: bad });
        element.focus();
        await click(after);
        expect([element.value, events]).to.deep.equal([bad, []]);
        expect(element.checkValidity()).to.equal(false);
        expect(problemOf(element)).to.equal(element.validationMessage).and.not.equal('');
        expect(control(element).getAttribute('aria-invalid')).to.equal('true');
      },
    );

    whenEditable('stops its form while required and empty, and says so only then', async () => {
      const { element, form, events } = await mountField(field, { required: true });
      expect([element.validity.valueMissing, problemOf(element)]).to.deep.equal([true, '']);
      form.requestSubmit();
      await frames();
      expect([events, problemOf(element)]).to.deep.equal([[], 'This field is required']);
      element.value = high;
      form.requestSubmit();
      expect(events).to.deep.equal(['submit']);
    });

    whenEditable('takes no input and submits nothing in a disabled fieldset', async () => {
      const { element, form, events, after } = await mountField(field, { value: high });
      form.querySelector('fieldset').disabled = true;
      await frames();
      await click(control(element), { x: 8, y: 8 });
      await click(form.querySelector('#before'));
      await press('Tab');
      expect(focused() === after, 'Tab passes it by').to.equal(true);
      expect([element.value, events, [...new FormData(form)]]).to.deep.equal([high, [], []]);
    });

    whenEditable('is named and focused by a label outside', async () => {
      const box = await mount(
        `<p><label for="f">Outer</label><coll-field id="f" type="${sample.type}"></coll-field></p>`,
      );
      const element = box.lastElementChild;
      await click(box.firstElementChild);
      expect(document.activeElement === element).to.equal(true);
      expect(control(element).getAttribute('aria-label') ?? control(element).label).to.equal(
        'Outer',
      );
      expect(element.value).to.equal(sample.type === 'checkbox' ? true : null);
    });
  });
}

describe('<coll-field>', () => {
  it('takes its properties in any order', async () => {
    const element = await mount('<coll-field></coll-field>', {
      value: '1; 2',
      field: { multiple: true },
      type: 'number',
    });
    expect(element.value).to.deep.equal([1, 2]);
  });

  it('refuses a bad definition and keeps the old one', async () => {
    const { element } = await mountField({ type: 'choice', choices: ['A'] }, { value: 'A' });
    expect(() => (element.field = { choices: 'A' })).to.throw('field.choices must be an array');
    expect([element.value, element.checkValidity()]).to.deep.equal(['A', true]);
  });

  it('leaves the typing alone when a framework hands the value and definition back', async () => {
    const { element } = await mountField({ type: 'number' });
    element.addEventListener('input', () => {
      Object.assign(element, { field: { ...element.field }, value: element.value });
    });
    element.focus();
    await type('1.50');
    expect([control(element).value, element.value]).to.deep.equal(['1.50', 1.5]);
  });

  it('submits its form on Enter, after tidying the value', async () => {
    const { element, events } = await mountField({ type: 'date' });
    element.focus();
    await type('2024-3');
    await press('Enter');
    expect([control(element).value, ...events.slice(-2)]).to.deep.equal([
      '2024-03',
      'change',
      'submit',
    ]);
  });

  it('does not stop its form while read-only', async () => {
    const { form } = await mountField({}, { required: true, readOnly: true });
    expect(form.checkValidity()).to.equal(true);
  });

  it('survives a second copy of its entry', async () => {
    await import('../../../src/fields/index.js?again');
    const { element } = await mountField({ type: 'rating' }, { value: 2 });
    expect(control(element).getAttribute('aria-valuenow')).to.equal('2');
  });

  it('keeps a custom problem until it is withdrawn', async () => {
    const { element } = await mountField({}, { value: 'Emma' });
    element.setCustomValidity('Already lent');
    await frames();
    expect([element.validity.customError, problemOf(element)]).to.deep.equal([
      true,
      'Already lent',
    ]);
    element.setCustomValidity('');
    expect(element.checkValidity()).to.equal(true);
  });

  it('computes a dependent field from the others in its form, live', async () => {
    const form = await mount(`<form>
      <coll-field name="wine" type="dependent" field='{"template": "%{year} %{Grape}"}'></coll-field>
      <coll-field name="loop" label="Loop" type="dependent" field='{"template": "%{loop}"}'></coll-field>
      <coll-field name="year" type="number" value="2015"></coll-field>
      <coll-field name="grape" label="Grape"></coll-field></form>`);
    const [wine, loop, , grape] = form.children;
    grape.focus();
    await type('Riesling');
    expect(control(wine).textContent).to.equal('2015 Riesling');
    expect(problemOf(loop)).to.equal('The template refers to itself: Loop → Loop');
  });
});
