import { expect } from 'chai';
import '../../../src/listview/index.js';
import { SAMPLES } from '../../headless/fields/samples.js';
import { click } from '../support/input.js';
import { find, findAll, frames, mount } from '../support/page.js';
import { control, mountField } from './support.js';

function lookOf(element) {
  const pick = (style, ...names) => names.map((name) => style[name]);
  const [box, mark] = [getComputedStyle(element), getComputedStyle(element, '::before')];
  return [
    ...pick(box, 'width', 'height', 'borderTopColor', 'borderTopLeftRadius', 'backgroundColor'),
    ...pick(mark, 'content', 'borderBottomColor', 'borderRightWidth', 'rotate'),
  ];
}

it("a check field looks like a view's check box: off, on and mixed", async () => {
  const items = [{ text: 'a', children: [{ text: 'b' }, { text: 'c' }] }];
  const list = await mount('<coll-listview checkable="checkbox"></coll-listview>', { items });
  list.view.expandAll();
  list.view.firstChild().firstChild().setOn(true);
  await frames();
  const [mixed, on, off] = findAll(list, '.row .check').map(lookOf);
  const box = control((await mountField({ type: 'checkbox' })).element);
  expect(lookOf(box)).to.deep.equal(off);
  await click(box);
  expect(lookOf(box)).to.deep.equal(on);
  box.indeterminate = true;
  expect(lookOf(box)).to.deep.equal(mixed);
});

for (const { field, high } of SAMPLES.filter(({ field }) => field.type !== 'dependent')) {
  it(`a disabled ${field.type} field looks so in its label and each of its frames`, async () => {
    const { element } = await mountField(field, { value: high });
    const parts = findAll(element, 'label, .box, .stars, .preview, [type=checkbox], coll-table');
    const looks = () =>
      parts.map((part) => {
        const { color, opacity, borderTopColor } = getComputedStyle(part);
        return [color, opacity, borderTopColor].join();
      });
    const enabled = looks();
    element.closest('fieldset').disabled = true;
    await frames();
    expect(find(element, '#control')).to.be.oneOf([...parts, ...findAll(element, '.box > *')]);
    expect(looks().filter((look, nth) => look === enabled[nth])).to.deep.equal([]);
  });
}
