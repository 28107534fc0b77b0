import { expect } from 'chai';
import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { CollIconView, CollListBox, CollListView, CollTable } from '../../../src/react.js';
import { frames, mount } from '../support/page.js';

export const GRIDS = [CollListView, CollTable];
export const VIEWS = [...GRIDS, CollIconView, CollListBox];

const roots = [];
const logged = [];
const { warn, error } = console;

/** The warnings since this was last called. Any left over fail the test, React's own too. */
export const takeWarnings = () => logged.splice(0);

beforeEach(() => {
  console.warn = console.error = (...parts) => void logged.push(parts.join(' '));
});

afterEach(function () {
  for (const root of roots.splice(0)) root.unmount();
  Object.assign(console, { warn, error });
  try {
    expect(takeWarnings(), 'warnings').to.deep.equal([]);
  } catch (failure) {
    this.test.error(failure);
  }
});

export const unmountAfterwards = (root) => roots.push(root);

/** Renders under StrictMode. `again` renders with some props replaced. */
export async function show(App, props = {}) {
  const box = await mount('<div></div>');
  const root = createRoot(box);
  unmountAfterwards(root);
  const again = async (changed = {}) => {
    Object.assign(props, changed);
    flushSync(() => root.render(createElement(StrictMode, null, createElement(App, props))));
    await frames(3);
  };
  await again();
  return { view: box.firstElementChild, again, root };
}
