import '@testing-library/jest-dom/vitest';
import { configure } from '@testing-library/dom';
import { afterEach, beforeEach, expect, vi } from 'vitest';

// On a busy machine, a first render can take longer than the usual second.
configure({ asyncUtilTimeout: 20_000 });

export const books = () => [
  { id: 1, title: 'Zadig', year: 1747, read: false },
  { id: 2, title: 'Emma', year: 1815, read: true },
  { id: 3, title: 'Ulysses', year: 1922, read: false },
];

export const FIELD_TYPES =
  'text paragraph number choice checkbox date datetime rating url image table dependent'.split(' ');

export function mount(tag, properties = {}) {
  return document.body.appendChild(Object.assign(document.createElement(tag), properties));
}

let complaints;

beforeEach(() => {
  complaints = [];
  for (const level of ['warn', 'error'])
    vi.spyOn(console, level).mockImplementation((...parts) => complaints.push(parts));
});

afterEach(() => {
  document.body.replaceChildren();
  vi.restoreAllMocks();
  expect(complaints).toEqual([]);
});
