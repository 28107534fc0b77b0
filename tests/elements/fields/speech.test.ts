import { expect } from 'chai';
import { click, press, type } from '../support/input.js';
import { find, findAll, frames } from '../support/page.js';
import { control, focused, mountField } from './support.js';

describe('what is spoken of a field', () => {
  it('is the whole date of a day, without its number or a column heading', async () => {
    const { element } = await mountField({ name: 'bought', type: 'date' }, { value: '2024-05-19' });
    element.focus();
    await press('Alt+ArrowDown');
    await frames();
    expect(focused().ariaLabel).to.equal('Sunday, May 19, 2024');
    expect(focused().querySelector('[aria-hidden=true]').textContent).to.equal('19');
    expect(findAll(element, 'thead:not([aria-hidden=true])')).to.deep.equal([]);
  });

  it('is the value of a choice, which is the text of its control', async () => {
    const field = { name: 'genre', type: 'choice', choices: ['Novel', 'Drama'] };
    const { element } = await mountField(field, { value: 'Drama' });
    const { role, children, textContent } = control(element);
    expect([role, children.length, textContent]).to.deep.equal(['combobox', 0, 'Drama']);
    await click(find(element, '.select > svg'));
    expect([focused(), focused().ariaExpanded]).to.deep.equal([control(element), 'true']);
  });

  it('is a refusal once: announced as it comes, and a description on the way back', async () => {
    const { element } = await mountField({ name: 'year', type: 'number' });
    const links = () =>
      ['aria-errormessage', 'aria-describedby'].map((name) => control(element).getAttribute(name));
    element.focus();
    await type('x');
    await press('Enter');
    await frames();
    expect(links()).to.deep.equal(['problem', 'help']);
    await press('Tab', 'Shift+Tab');
    await frames();
    expect(links()).to.deep.equal([null, 'problem help']);
  });
});
