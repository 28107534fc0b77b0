import '../../../src/fields/index.js';
import { devTools, press, type } from '../support/input.js';
import { find, findAll, mount } from '../support/page.js';

export const control = (field) => find(field, '#control');
export const problemOf = (field) => find(field, '#problem').textContent.trim();
export const textsOf = (element, selector) =>
  findAll(element, selector).map((match) => match.textContent.trim());

/** The button, tab or other match that has this text or label. */
export function named(element, name, selector = 'button') {
  const nameOf = (match) => match.getAttribute('aria-label') ?? match.textContent.trim();
  return findAll(element, selector).findLast((match) => nameOf(match) === name);
}

/** A field in a form, between two plain inputs. `events` lists its `input` and `change` events. */
export async function mountField(field, properties = {}) {
  const form = await mount(
    '<form lang="en"><input id="before"><fieldset><coll-field></coll-field></fieldset><input id="after"></form>',
  );
  const element = form.querySelector('coll-field');
  Object.assign(element, { field: { name: 'sample', title: 'Sample', ...field }, ...properties });
  const events = [];
  for (const type of ['input', 'change']) element.addEventListener(type, () => events.push(type));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    events.push('submit');
  });
  await element.updateComplete;
  return { element, form, events, after: form.querySelector('#after') };
}

/** The innermost element that has the focus. */
export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export async function makeImage(name = 'cover.png') {
  const canvas = Object.assign(document.createElement('canvas'), { width: 20, height: 30 });
  canvas.getContext('2d').fillRect(0, 0, 20, 30);
  const blob = await new Promise((resolve) => canvas.toBlob(resolve));
  return new File([blob], name, { type: 'image/png' });
}

export function transferOf(file) {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  return transfer;
}

/** No driver can work the system's file picker, so this does what the picker does. */
export function pickFile(field, file) {
  const picker = find(field, '.picker');
  picker.files = transferOf(file).files;
  picker.dispatchEvent(new Event('change'));
}

/** What a user does to an empty, focused editor to give it its sample's `high` value. */
export async function enter({ type: name, text }) {
  if (name === 'checkbox') return press(' ');
  if (name === 'choice') return press('u', 'Enter');
  if (name === 'image') await press('Tab');
  if (name !== 'table') return type(text);
  await type('Minuet');
  await press('Tab');
  await type('2:10');
  await press('Enter');
}

/** Presses keys as an IME does while it composes. */
export async function pressInIme(...keys) {
  for (const key of keys)
    await devTools('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key,
      windowsVirtualKeyCode: 229,
    });
}
