// Puts elements on the page and reads what they show.
import { expect } from 'chai';

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function frames(count = 2) {
  while (count-- > 0) await new Promise(requestAnimationFrame);
}

/** Repeats a check until it stops throwing, for what the browser does in its own time. */
export async function eventually(check, timeout = 8000) {
  for (const deadline = performance.now() + timeout; ; await frames(1)) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
  }
}

document.documentElement.lang = 'en';

const mounted = [];
const errors = [];

/** Adds markup to the page until the test ends. Its first element gets the properties. */
export async function mount(markup, properties = {}) {
  const box = document.createElement('div');
  box.style.width = '640px';
  box.innerHTML = markup;
  mounted.push(document.body.appendChild(box));
  const element = Object.assign(box.firstElementChild, properties);
  await element.updateComplete;
  await frames();
  return element;
}

export const find = (element, selector) => element.shadowRoot.querySelector(selector);
export const findAll = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
export const boxOf = (element) => element.getBoundingClientRect();

/** Those of the matches that overlap the element's viewport. */
export function inView(element, selector) {
  const view = boxOf(find(element, '.viewport'));
  return findAll(element, selector).filter((match) => {
    const { top, bottom, left, right } = boxOf(match);
    const overlaps = bottom > view.top + 0.5 && top < view.bottom - 0.5;
    return overlaps && right > view.left + 0.5 && left < view.right - 0.5;
  });
}

/** The details of the events of one type, as they arrive. */
export function record(element, type) {
  const details = [];
  element.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

/** The errors that were reported since this was last called. Any left over fail the test. */
export const takeErrors = () => errors.splice(0);

beforeEach(() => {
  // Mocha's handler would end the test at the first error, even one that the test provokes.
  window.onerror = null;
  window.reportError = (error) => errors.push(error?.message ?? String(error));
});
addEventListener('error', (event) => event.error ?? errors.push(event.message));

afterEach(function () {
  for (const box of mounted.splice(0)) box.remove();
  try {
    expect(takeErrors(), 'reported errors').to.deep.equal([]);
  } catch (error) {
    // A hook that throws would skip the rest of the file.
    this.test.error(error);
  }
});
