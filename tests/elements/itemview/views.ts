// The item views behind one face, so that each contract test runs on all of them.
import '../../../src/iconview/index.js';
import '../../../src/listbox/index.js';
import '../../../src/listview/index.js';
import { find, inView, mount } from '../support/page.js';

export { computed, editor, numbered, scroller, selectedIds } from '../listview/support.js';

export const recordsOf = (texts) => [...texts].map((text) => ({ id: text, text }));
export const items = (element) => inView(element, '.layer > *');
export const texts = (element) => items(element).map(({ textContent }) => textContent);
export const item = (element, text) =>
  items(element).find(({ textContent }) => textContent === text);
export const stage = (element) => find(element, '.stage');

const kinds = [
  { tag: 'coll-listview', forward: 'ArrowDown', role: 'grid' },
  { tag: 'coll-iconview', forward: 'ArrowRight', role: 'listbox' },
  { tag: 'coll-listbox', forward: 'ArrowDown', role: 'listbox' },
];

/** Declares a suite for each tag. The same markup and properties serve for all. */
export function describeViews(title, declare) {
  for (const kind of kinds) {
    const markup = (attributes = '', content = '') =>
      `<${kind.tag} label="Items" ${attributes} selection-mode="extended">
        <coll-column key="text" width="300" editable></coll-column>${content}
      </${kind.tag}>`;
    const mountView = (properties, attributes, content) =>
      mount(markup(attributes, content), properties);
    describe(`<${kind.tag}> ${title}`, () => declare({ ...kind, markup, mountView }));
  }
}
