import { expect } from 'chai';
import '../../src/fields/index.js';
import '../../src/index.js';
import { click, drag, hover, inChromium, press, type } from './support/input.js';
import { boxOf, eventually, find, findAll, frames, mount } from './support/page.js';

const LONG = 'A title that is a good deal too long for its column or its tile. '.repeat(3);
const columns = [{ key: 'text', width: 200, editable: true }];
const records = () => [LONG, 'b', 'c', 'd'].map((text, id) => ({ id, text }));

/** The frame lies in the window's corner, so that points in it are points in the window. */
async function framePage() {
  const frame = await mount(
    '<iframe style="position: fixed; inset: 0; width: 800px; height: 600px; border: 0"></iframe>',
  );
  frame.srcdoc = '<!doctype html><html lang="en"><body><input>';
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  return frame.contentDocument;
}

async function moved(markup, properties) {
  const element = await mount(markup, properties);
  (await framePage()).body.append(element);
  await frames();
  return element;
}

function middleOf(element) {
  const { left, top, width, height } = boxOf(element);
  return { x: left + width / 2, y: top + height / 2 };
}

const borderOf = (element) => getComputedStyle(element).borderTopWidth;
const showing = (view, text) =>
  findAll(view, '[role=gridcell], .option').find((each) => each.textContent.trim() === text);

describe('in another document', () => {
  for (const tag of ['scrollview', 'header', 'listview', 'iconview', 'listbox', 'table']) {
    it(`<coll-${tag}> keeps its styles and follows its size, there and back`, async () => {
      const element = await mount(`<coll-${tag} style="width: 400px"></coll-${tag}>`);
      const [home, { height }] = [element.parentElement, boxOf(element)];
      for (const [parent, width] of [
        [(await framePage()).body, 300],
        [home, 500],
      ]) {
        parent.append(element);
        await frames();
        element.style.width = `${width}px`;
        await eventually(() => expect(element.view.width()).to.equal(width - 2));
        expect([borderOf(element), boxOf(element).height]).to.deep.equal(['1px', height]);
      }
    });
  }

  for (const tag of ['listview', 'iconview', 'listbox', 'table']) {
    const movedView = () =>
      moved(`<coll-${tag} label="Items" style="width: 400px"></coll-${tag}>`, {
        columns,
        items: records(),
        ...(tag !== 'table' && { selectionMode: 'extended' }),
      });

    it(`<coll-${tag}> follows a drag to its end, and edits`, async () => {
      const element = await movedView();
      await drag(middleOf(showing(element, 'b')), middleOf(showing(element, 'c')));
      await hover(middleOf(showing(element, 'd')));
      const selected = findAll(element, '[aria-selected=true]:not(.row:has([aria-selected]))');
      expect(selected.map((each) => each.textContent.trim())).to.have.members(['b', 'c']);
      await click(middleOf(showing(element, 'd')));
      await press('F2', 'Control+a');
      await type('new');
      await press('Enter');
      expect(element.items[3].text).to.equal('new');
    });

    it(`<coll-${tag}> shows a tooltip by its text`, async () => {
      const element = await movedView();
      const cell = showing(element, LONG.trim());
      await hover(middleOf(cell));
      await eventually(() =>
        expect(boxOf(find(element, '.tip')).top).to.be.closeTo(boxOf(cell).bottom + 4, 1),
      );
    });

    inChromium(`<coll-${tag}> copies`, async () => {
      const element = await movedView();
      await click(middleOf(showing(element, 'c')));
      await navigator.clipboard.writeText('');
      await press('Control+c');
      expect((await navigator.clipboard.readText()).trim()).to.equal('c');
    });
  }

  for (const tag of ['listview', 'table']) {
    const markup = `<coll-${tag} label="Items" context-menu></coll-${tag}>`;

    it(`<coll-${tag}> has a styled menu that was first opened elsewhere`, async () => {
      const element = await mount(markup, { columns, items: records() });
      const openMenu = async () => {
        await click(middleOf(showing(element, 'c')));
        await press('Shift+F10');
        return eventually(() => getComputedStyle(find(element, '.menu-entry')).paddingLeft);
      };
      const padding = await openMenu();
      await press('Escape');
      (await framePage()).body.append(element);
      await frames();
      expect([padding, await openMenu()]).to.deep.equal(['28px', '28px']);
    });

    inChromium(`<coll-${tag}> copies from its menu`, async () => {
      const element = await moved(markup, { columns, items: records() });
      await click(middleOf(showing(element, 'b')), { button: 'right' });
      await navigator.clipboard.writeText('');
      const copy = () =>
        findAll(element, '.menu-entry').find(({ textContent }) => textContent === 'Copy');
      await click(await eventually(() => middleOf(copy())));
      expect((await navigator.clipboard.readText()).trim()).to.equal('b');
    });
  }

  it('a header resizes under a drag', async () => {
    const header = await moved(`<coll-header labels='["A", "B"]'></coll-header>`);
    const { right, top } = boxOf(find(header, '.section'));
    const size = header.view.sectionSize(0);
    await drag({ x: right - 1, y: top + 10 }, { x: right + 39, y: top + 10 });
    expect(header.view.sectionSize(0)).to.be.closeTo(size + 40, 1);
  });

  it('a scroll view follows the size of its child', async () => {
    const element = await moved(
      '<coll-scrollview><div style="width: 50px; height: 900px"></div></coll-scrollview>',
    );
    element.firstElementChild.style.height = '1200px';
    await eventually(() => expect(element.view.contentsHeight()).to.equal(1200));
  });

  it('a cell shows a node of that document, and leaves its clicks to it', async () => {
    const element = await moved('<coll-listview label="Items"></coll-listview>');
    const button = element.ownerDocument.createElement('button');
    button.textContent = 'Go';
    element.columns = [{ key: 'text', width: 200, render: () => button }];
    element.items = [{ text: 'a' }];
    await frames();
    await click(middleOf(button));
    expect([button.isConnected, element.selectedItems]).to.deep.equal([true, []]);
  });

  it('an element may be put there before it has ever been shown', async () => {
    const elements = ['coll-listbox', 'coll-field'].map((tag) => document.createElement(tag));
    (await framePage()).body.append(...elements);
    await frames();
    expect([elements[0], find(elements[1], '.box')].map(borderOf)).to.deep.equal(['1px', '1px']);
  });

  it('a date field opens a styled calendar by its box', async () => {
    const field = await moved('<coll-field label="Day" type="date"></coll-field>');
    await click(middleOf(find(field, '#control')));
    await press('Alt+ArrowDown');
    expect(boxOf(find(field, '.day')).height).to.equal(30);
    expect(boxOf(find(field, '.popup')).top).to.be.closeTo(
      boxOf(find(field, '.box')).bottom + 4,
      1,
    );
  });

  it('Enter in a field submits its form', async () => {
    const form = await moved('<form><coll-field name="title" label="Title"></coll-field></form>');
    const sent = [];
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent.push(new FormData(form).get('title'));
    });
    await click(middleOf(find(form.firstElementChild, '#control')));
    await type('Emma');
    await press('Enter');
    expect(sent).to.deep.equal(['Emma']);
  });

  it('an entry form styles the fields that it makes there', async () => {
    const form = await moved('<coll-entry-form></coll-entry-form>');
    form.fields = [{ name: 'stars', title: 'Stars', type: 'rating' }];
    await frames();
    expect(getComputedStyle(find(find(form, 'coll-field'), '.stars')).display).to.equal('flex');
  });
});
