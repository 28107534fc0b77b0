import type { FieldDefinition } from '../../fields/headless.js';
import { bookkeeping, capitalized, checkbox, choice, comments, completed } from './builders.js';
import { genres, gift, grouped, image, keywords, loaned, multiple, number } from './builders.js';
import { paragraph, people, permanent, plot, purchaseDate, purchasePrice } from './builders.js';
import { rating, tab, term, terms, text, title, titled, url } from './builders.js';

const subtitle = text('subtitle', 'Subtitle', titled);
const author = people('author', 'Author');
const editor = people('editor', 'Editor');
const publisher = term('publisher', 'Publisher', capitalized);
const edition = text('edition', 'Edition', completed, capitalized);
const publicationYear = number('pub_year', 'Publication Year', grouped);
const isbn = text('isbn', 'ISBN#');
const pages = number('pages', 'Pages');
const signed = checkbox('signed', 'Signed');
const frontCover = image('cover', 'Front Cover');

export const book = [
  ...tab(
    'General',
    title,
    subtitle,
    author,
    editor,
    choice('binding', 'Binding', 'Hardback; Paperback; Trade Paperback; E-Book; Magazine; Journal'),
    purchaseDate,
    purchasePrice,
  ),
  ...tab(
    'Publishing',
    publisher,
    edition,
    number('cr_year', 'Copyright Year', multiple, grouped),
    publicationYear,
    isbn,
    text('lccn', 'LCCN#'),
    pages,
    people('translator', 'Translator'),
    terms('language', 'Language'),
  ),
  ...tab(
    'Classification',
    terms('genre', 'Genre'),
    keywords,
    term('series', 'Series'),
    number('series_num', 'Series Number'),
    { name: 'condition', title: 'Condition', type: 'choice', choices: ['New', 'Used'] },
  ),
  ...tab('Personal', signed, checkbox('read', 'Read'), gift, loaned, rating('Rating')),
  frontCover,
  plot,
  comments,
  ...bookkeeping(),
];

export const comic = [
  ...tab(
    'General',
    title,
    subtitle,
    people('writer', 'Writer'),
    people('artist', 'Artist'),
    term('series', 'Series', titled),
    number('issue', 'Issues', multiple),
  ),
  ...tab(
    'Publishing',
    publisher,
    edition,
    publicationYear,
    pages,
    terms('country', 'Country', capitalized),
    terms('language', 'Language', capitalized),
  ),
  ...tab(
    'Classification',
    genres,
    keywords,
    choice(
      'condition',
      'Condition',
      'Mint; Near Mint; Very Fine; Fine; Very Good; Good; Fair; Poor',
    ),
  ),
  ...tab('Personal', purchaseDate, purchasePrice, signed, gift, loaned, rating('Rating')),
  frontCover,
  plot,
  comments,
  ...bookkeeping(),
];

const ENTRY_TYPES =
  'article; book; booklet; inbook; incollection; inproceedings; manual; mastersthesis; misc; ' +
  'phdthesis; proceedings; techreport; unpublished; periodical; conference';

/** The fields whose name in BibTeX is not their own. */
const BIBTEX_NAMES: Record<string, string> = { 'bibtex-key': 'key', keyword: 'keywords' };

const mappedToBibtex = (field: FieldDefinition): FieldDefinition => ({
  ...field,
  properties: { bibtex: BIBTEX_NAMES[field.name] ?? field.name },
});

export const bibliography = [
  ...tab(
    'General',
    title,
    choice('entry-type', 'Entry Type', ENTRY_TYPES, permanent),
    author,
    text('bibtex-key', 'Bibtex Key', permanent),
    text('booktitle', 'Book Title', titled),
    editor,
    term('organization', 'Organization', capitalized),
  ),
  ...tab(
    'Publishing',
    publisher,
    term('address', 'Address'),
    text('edition', 'Edition', completed),
    text('pages', 'Pages'),
    number('year', 'Year', grouped),
    isbn,
    term('journal', 'Journal', capitalized),
    text('doi', 'DOI'),
    text('month', 'Month', completed),
    number('number', 'Number'),
    text('howpublished', 'How Published'),
  ),
  ...tab(
    'Miscellaneous',
    number('chapter', 'Chapter'),
    term('series', 'Series', titled),
    number('volume', 'Volume'),
    text('crossref', 'Cross-Reference'),
    keywords,
    url('url', 'URL'),
  ),
  paragraph('abstract', 'Abstract'),
  paragraph('note', 'Notes'),
]
  .map(mappedToBibtex)
  .concat(bookkeeping('Miscellaneous'));
