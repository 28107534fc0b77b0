// The vocabulary that the templates are written in.

import type { FieldDefinition } from '../../fields/headless.js';

type Settings = Partial<FieldDefinition>;

const ofType =
  (type: string, defaults: Settings = {}) =>
  (name: string, title: string, ...settings: Settings[]): FieldDefinition =>
    Object.assign({ name, title, type }, defaults, ...settings);

/** A field that is a tab by itself. */
const ownTab =
  (type: string) =>
  (name: string, title: string, ...settings: Settings[]) =>
    ofType(type)(name, title, { category: title }, ...settings);

export const text = ofType('text');
export const number = ofType('number');
export const url = ofType('url');
export const checkbox = ofType('checkbox');
export const paragraph = ownTab('paragraph');
export const image = ownTab('image');
export const table = ownTab('table');

export const grouped: Settings = { groupable: true };
export const multiple: Settings = { multiple: true };
export const completed: Settings = { completion: true };
export const permanent: Settings = { permanent: true };
export const capitalized: Settings = { formatting: 'capitalized' };
export const titled: Settings = { formatting: 'title' };

/** Text that many entries share, such as a publisher. */
export const term = ofType('text', { ...grouped, ...completed });
export const terms = ofType('text', { ...grouped, ...completed, ...multiple });
export const people = (name: string, title: string) => terms(name, title, { formatting: 'name' });

export const choice = (name: string, title: string, choices: string, ...settings: Settings[]) =>
  ofType('choice', grouped)(name, title, { choices: choices.split('; ') }, ...settings);

export const rating = (title: string) =>
  ofType('rating', grouped)('rating', title, { minimum: 1, maximum: 5 });

export const titleFrom = (template: string, ...settings: Settings[]) =>
  ofType('dependent', permanent)('title', 'Title', { template }, ...settings);

export const tab = (category: string, ...fields: FieldDefinition[]) =>
  fields.map((field) => ({ ...field, category }));

export const title = text('title', 'Title', permanent, titled);
export const purchaseDate = text('pur_date', 'Purchase Date', { formatting: 'date' });
export const purchasePrice = text('pur_price', 'Purchase Price');
export const gift = checkbox('gift', 'Gift');
export const loaned = checkbox('loaned', 'Loaned');
export const keywords = terms('keyword', 'Keywords');
export const genres = terms('genre', 'Genre', capitalized);
export const plot = paragraph('plot', 'Plot Summary');
export const comments = paragraph('comments', 'Comments');

/** The fields that a collection keeps up by itself. */
export const bookkeeping = (category = 'Personal') =>
  tab(
    category,
    { name: 'id', title: 'ID', type: 'dependent', template: '%{@id}', resultType: 'number' },
    { name: 'cdate', title: 'Date Created', type: 'date', readOnly: true },
    { name: 'mdate', title: 'Date Modified', type: 'date', readOnly: true },
  );
