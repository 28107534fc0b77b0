import { expect } from 'chai';
import '../../src/listbox/index.js';
import { item, texts } from './itemview/views.js';
import { click, press } from './support/input.js';
import { frames, mount } from './support/page.js';

const CITIES = `<option value="lis">Lisbon</option>
  <option selected> Oslo </option>
  <option value="prg" disabled>Prague</option>
  <optgroup label="Baltic"><option value="rix" label="Riga">Latvia</option></optgroup>
  <optgroup label="Far" disabled><option>Lima</option></optgroup>
  <option hidden>Atlantis</option>`;

async function mountBox(attributes = '', options = CITIES) {
  const form = await mount(
    `<form><coll-listbox label="City" name="city" ${attributes}>${options}</coll-listbox></form>`,
  );
  const box = form.firstElementChild;
  const sent = async () => (await frames(), new FormData(form).getAll('city'));
  return { form, box, sent, options: [...box.querySelectorAll('option')] };
}

describe('<coll-listbox> with <option> children', () => {
  it('shows their labels, and submits their values', async () => {
    const { box, sent } = await mountBox();
    expect(texts(box)).to.deep.equal(['Lisbon', 'Oslo', 'Prague', 'Riga', 'Lima']);
    expect(await sent()).to.deep.equal(['Oslo']);
    await click(item(box, 'Riga'));
    expect(await sent()).to.deep.equal(['rix']);
    expect(box.selectedItems).to.deep.equal([{ id: 'rix', text: 'Riga', group: 'Baltic' }]);
  });

  it('keeps the pointer, the keys and select-all off disabled ones', async () => {
    const { box, sent } = await mountBox('selection-mode="extended"');
    const states = ['Oslo', 'Prague', 'Lima'].map((text) => item(box, text).ariaDisabled);
    expect(states).to.deep.equal([null, 'true', 'true']);
    await click(item(box, 'Oslo'));
    await click(item(box, 'Prague'));
    expect(await sent()).to.deep.equal(['Oslo']);
    await press('ArrowDown');
    expect(await sent()).to.deep.equal(['rix']);
    await press('Control+a');
    expect(await sent()).to.deep.equal(['lis', 'Oslo', 'rix']);
  });

  it("follows changes, and keeps the user's choice through them", async () => {
    const { box, sent, options } = await mountBox();
    await click(item(box, 'Lisbon'));
    box.prepend(new Option('Bern', 'brn'));
    options[0].textContent = 'Lisboa';
    options[2].disabled = false;
    options[3].remove();
    expect(await sent()).to.deep.equal(['lis']);
    expect(texts(box)).to.deep.equal(['Bern', 'Lisboa', 'Oslo', 'Prague', 'Lima']);
    expect(['Prague', 'Lima'].map((text) => item(box, text).ariaDisabled)).to.eql([null, 'true']);
    options[2].defaultSelected = true;
    expect(await sent()).to.deep.equal(['prg']);
    options[2].disabled = true;
    expect(await sent()).to.deep.equal([]);
    box.replaceChildren();
    await frames();
    expect(texts(box)).to.deep.equal([]);
  });

  it('goes back to the selected ones on a reset', async () => {
    const two = '<option selected>a</option><option>b</option><option selected>c</option>';
    for (const [mode, defaults] of Object.entries({ single: ['c'], multi: ['a', 'c'] })) {
      const { form, box, sent } = await mountBox(`selection-mode="${mode}"`, two);
      expect(await sent()).to.deep.equal(defaults);
      await click(item(box, 'b'));
      expect(await sent()).to.include('b');
      form.reset();
      expect(await sent()).to.deep.equal(defaults);
    }
  });

  it('submits an empty value, and tells equal values apart', async () => {
    const options = '<option value="" selected>None</option><option value="">Other</option>';
    const { box, sent } = await mountBox('', options);
    expect(await sent()).to.deep.equal(['']);
    await click(item(box, 'Other'));
    box.append(new Option('More'));
    await frames();
    expect(box.selectedItems.map(({ text }) => text)).to.deep.equal(['Other']);
  });

  it('takes a mode or a selection that is set just after it is inserted', async () => {
    const markup = '<coll-listbox><option selected>a<option selected>b<option>c</coll-listbox>';
    const ids = async (properties) =>
      (await mount(markup, properties)).selectedItems.map(({ id }) => id);
    expect(await ids({ selectionMode: 'multi' })).to.deep.equal(['a', 'b']);
    expect(await ids({ selectedItems: ['c'] })).to.deep.equal(['c']);
  });

  it('gives way to items', async () => {
    const { form, box, sent } = await mountBox();
    box.items = ['x', 'Oslo', 'z'];
    box.append(new Option('More'));
    form.reset();
    expect([await sent(), texts(box)]).to.deep.equal([[], ['x', 'Oslo', 'z']]);
    expect(item(box, 'z').ariaDisabled).to.equal(null);
  });
});
