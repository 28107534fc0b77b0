// A small shelf of books, with a field of every type.

import type { FieldDefinition, FieldResources, FieldValues } from 'coll-widgets/fields';

export const fields: FieldDefinition[] = [
  { name: 'title', title: 'Title', type: 'text', formatting: 'title', required: true },
  {
    name: 'author',
    title: 'Author',
    type: 'text',
    formatting: 'name',
    multiple: true,
    completion: true,
    description: 'Separate several with semicolons',
  },
  { name: 'series', title: 'Series', type: 'text', group: 'series' },
  { name: 'volume', title: 'Volume', type: 'number', group: 'series', integer: true, minimum: 1 },
  {
    name: 'binding',
    title: 'Binding',
    type: 'choice',
    choices: ['Hardback', 'Paperback', 'E-book'],
  },
  {
    name: 'genres',
    title: 'Genres',
    type: 'choice',
    multiple: true,
    choices: ['Adventure', 'Classic', 'Satire', 'Science fiction'],
  },
  { name: 'rating', title: 'Rating', type: 'rating' },
  { name: 'read', title: 'Read', type: 'checkbox' },
  { name: 'gift', title: 'Gift', type: 'checkbox' },
  { name: 'cover', title: 'Cover', type: 'image' },
  { name: 'published', title: 'Published', type: 'date', category: 'Publishing' },
  { name: 'ordered', title: 'Ordered', type: 'datetime', category: 'Publishing' },
  { name: 'isbn', title: 'ISBN', type: 'text', category: 'Publishing' },
  {
    name: 'price',
    title: 'Price',
    type: 'number',
    category: 'Publishing',
    minimum: 0,
    numberFormat: { style: 'currency', currency: 'GBP' },
  },
  { name: 'link', title: 'Link', type: 'url', category: 'Publishing' },
  {
    name: 'citation',
    title: 'Citation',
    type: 'dependent',
    category: 'Publishing',
    template: '%{author:1} (%{Published})',
  },
  { name: 'chapters', title: 'Chapters', type: 'table', columns: ['Chapter', 'Page'] },
  { name: 'notes', title: 'Notes', type: 'paragraph' },
];

export const makeEntries = (): { id: number; values: FieldValues }[] => [
  {
    id: 1,
    values: {
      title: 'The Time Machine',
      author: ['H.G. Wells'],
      binding: 'Paperback',
      genres: ['Classic', 'Science fiction'],
      rating: 4,
      read: true,
      cover: 'teal.svg',
      published: '1895-05-07',
      ordered: '2024-03-05T14:30:00Z',
      isbn: '0-14-027076-0',
      price: 7.5,
      link: 'https://www.gutenberg.org/ebooks/35',
      chapters: [
        ['Introduction', '1'],
        ['The Machine', '9'],
        ['The Time Traveller Returns', '14'],
      ],
      notes: 'A first edition would be nice.\nThis one has pencil marks in the margins.',
    },
  },
  {
    id: 2,
    values: {
      title: 'The Warden',
      author: ['Anthony Trollope'],
      series: 'Barsetshire',
      volume: 1,
      binding: 'Paperback',
      rating: 3,
      cover: 'maroon.svg',
      published: '1855',
    },
  },
  {
    id: 3,
    values: {
      title: 'The Gilded Age',
      author: ['Mark Twain', 'Charles Dudley Warner'],
      binding: 'Hardback',
      genres: ['Satire'],
      rating: 5,
      read: true,
      published: '1873-12',
    },
  },
];

const stored = new Map<string, string>();

function drawCover(id: string): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="300">
    <path fill="${id.replace('.svg', '')}" d="M0 0h200v300H0z"/>
    <path fill="none" stroke="ivory" stroke-width="4" d="M20 20h160v260H20zM55 110h90M70 135h60"/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** Keeps images by id, as a collection does. */
export const resources: FieldResources = {
  completions: (name) => makeEntries().map(({ values }) => values[name]),
  imageUrl: (value) => stored.get(value) ?? (value.includes('/') ? value : drawCover(value)),
  storeImage(file) {
    const id = `image-${stored.size + 1}`;
    stored.set(id, URL.createObjectURL(file));
    return id;
  },
};
