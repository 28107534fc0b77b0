import { Field } from '../../../src/fields/headless.js';

/** A definition whose title is its name with a capital. */
export function define(name, type = 'text', settings = {}) {
  return { name, title: name[0].toUpperCase() + name.slice(1), type, ...settings };
}

export const fieldOf = (type, settings = {}, locale = 'en') =>
  new Field(define('sample', type, settings), locale);

export const entriesOf = (...list) => list.map((values, index) => ({ id: index + 1, values }));
