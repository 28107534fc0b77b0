import { expect } from 'chai';
import { html } from 'lit';
import { Header } from '../../src/header/index.js';
import { click, doubleClick, drag, dragTo, mouseUp, pointOf, press } from './support/input.js';
import { boxOf, findAll, frames, mount, record } from './support/page.js';

const sections = (element) => findAll(element, '.section');
const labels = (element) => sections(element).map(({ textContent }) => textContent);

for (const orientation of ['horizontal', 'vertical']) {
  describe(`a ${orientation} <coll-header>`, () => {
    const [axis, length, forward] =
      orientation === 'horizontal' ? ['x', 'width', 'ArrowRight'] : ['y', 'height', 'ArrowDown'];
    const handleOf = (element) => pointOf(sections(element)[0], { [axis]: 79 });
    const firstSize = (element) => boxOf(sections(element)[0])[length];

    async function mountHeader() {
      const element = await mount(
        `<coll-header label="Columns" orientation="${orientation}" labels='["A","B","C"]'></coll-header>`,
      );
      for (const section of [0, 1, 2]) element.view.resizeSection(section, 80);
      await frames();
      return element;
    }

    it('is clicked, resized and reordered by mouse', async () => {
      const element = await mountHeader();
      const clicks = record(element, 'coll-clicked');
      await click(sections(element)[1]);
      await drag(handleOf(element), pointOf(handleOf(element), { [axis]: 25 }));
      expect(firstSize(element)).to.equal(105);
      await drag(sections(element)[0], sections(element)[2]);
      expect([labels(element), clicks]).to.deep.equal([['B', 'C', 'A'], [{ section: 1 }]]);
    });

    it('is clicked, resized and reordered by keyboard', async () => {
      const element = await mountHeader();
      const clicks = record(element, 'coll-clicked');
      element.focus();
      await press(`Alt+${forward}`);
      expect(firstSize(element)).to.equal(90);
      await press(`Shift+${forward}`, ' ');
      expect([labels(element), clicks]).to.deep.equal([['B', 'A', 'C'], [{ section: 0 }]]);
    });

    it('fits a section on a double click at its handle', async () => {
      const element = await mountHeader();
      await doubleClick(handleOf(element));
      expect(firstSize(element)).to.equal(element.view.sectionSizeHint(0));
    });

    it('puts a resize back on Escape', async () => {
      const element = Object.assign(await mountHeader(), { tracking: true });
      await dragTo(handleOf(element), pointOf(handleOf(element), { [axis]: 50 }));
      expect(firstSize(element)).to.equal(130);
      await press('Escape');
      await mouseUp();
      expect(firstSize(element)).to.equal(80);
    });

    it('ends a resize that is released far outside it', async () => {
      const element = await mountHeader();
      const start = handleOf(element);
      await drag(start, pointOf(start, { x: 500, y: 500 }));
      await click(start);
      expect(element.view.sectionSize(0)).to.equal(580);
    });
  });
}

describe('the labels of a <coll-header>', () => {
  it('are text unless a subclass paints a template', async () => {
    class Bold extends Header {
      paintSectionLabel(index) {
        return index === 0 ? html`<b>${this.label(0)}</b>` : super.paintSectionLabel(index);
      }
    }
    const attack = '<img src=x onerror=alert(1)>';
    const element = await mount('<coll-header></coll-header>', {
      view: new Bold(),
      labels: ['A', attack],
    });
    expect([labels(element), findAll(element, 'b, img').length]).to.deep.equal([['A', attack], 1]);
  });
});
