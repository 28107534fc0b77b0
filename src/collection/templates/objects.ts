import { bookkeeping, capitalized, checkbox, choice, comments, gift, grouped } from './builders.js';
import { image, keywords, multiple, number, paragraph, people, permanent } from './builders.js';
import { purchaseDate, purchasePrice, rating, tab, table, term, text } from './builders.js';
import { title, titled, titleFrom, url } from './builders.js';

const purchase = [purchaseDate, purchasePrice];
const location = term('location', 'Location');
const quantity = number('quantity', 'Quantity');
const country = term('country', 'Country', capitalized);
const currency = term('currency', 'Currency', capitalized);
const denomination = term('denomination', 'Denomination');

export const card = [
  ...tab(
    'General',
    titleFrom('%{year} %{brand} %{player}'),
    people('player', 'Player'),
    term('team', 'Team', titled),
    term('brand', 'Brand', capitalized),
    text('number', 'Card Number'),
    number('year', 'Year', grouped),
    term('series', 'Series', titled),
    term('type', 'Card Type'),
  ),
  ...tab('Personal', ...purchase, location, gift, keywords, quantity),
  image('front', 'Front Image'),
  image('back', 'Back Image'),
  comments,
  ...bookkeeping(),
];

const COIN_GRADES =
  'Proof-65; Proof-60; Mint State-65; Mint State-60; Almost Uncirculated-55; ' +
  'Almost Uncirculated-50; Extremely Fine-40; Very Fine-30; Very Fine-20; Fine-12; Very Good-8; ' +
  'Good-4; Fair';

export const coin = [
  ...tab(
    'General',
    titleFrom('%{year}%{mintmark} %{type} %{denomination}'),
    term('type', 'Type', titled),
    denomination,
    number('year', 'Year', multiple, grouped),
    text('mintmark', 'Mint Mark', grouped, capitalized),
    country,
    currency,
    checkbox('set', 'Coin Set'),
    choice('grade', 'Grade', COIN_GRADES),
    choice('service', 'Grading Service', 'PCGS; NGC; ANACS; ICG; ASA; PCI'),
  ),
  ...tab('Personal', ...purchase, { ...location, ...capitalized }, gift),
  image('obverse', 'Obverse'),
  image('reverse', 'Reverse'),
  comments,
  ...bookkeeping(),
];

export const stamp = [
  ...tab(
    'General',
    titleFrom('%{year} %{description} %{denomination}', titled),
    term('description', 'Description', titled),
    denomination,
    currency,
    text('country', 'Country', grouped, capitalized),
    number('year', 'Issue Year', multiple, grouped),
    term('color', 'Color'),
    text('scott', 'Scott#'),
  ),
  ...tab(
    'Condition',
    choice('grade', 'Grade', 'Superb; Extremely Fine; Very Fine; Fine; Average; Poor'),
    checkbox('cancelled', 'Cancelled'),
    term('hinged', 'Hinged'),
    term('centering', 'Centering'),
    term('gummed', 'Gummed'),
  ),
  ...tab('Personal', ...purchase, { ...location, ...capitalized }, gift),
  image('image', 'Image'),
  comments,
  ...bookkeeping(),
];

export const wine = [
  ...tab(
    'General',
    titleFrom('%{vintage} %{producer:1} %{varietal:1}'),
    term('producer', 'Producer', capitalized),
    term('appellation', 'Appellation', capitalized),
    term('varietal', 'Varietal', capitalized),
    number('vintage', 'Vintage', grouped),
    choice('type', 'Type', 'Red Wine; White Wine; Sparkling Wine'),
    country,
  ),
  ...tab(
    'Personal',
    ...purchase,
    location,
    quantity,
    number('drink-by', 'Drink By', grouped),
    rating('Rating'),
    gift,
  ),
  image('label', 'Label Image'),
  paragraph('description', 'Description'),
  comments,
  ...bookkeeping(),
];

export const file = [
  ...tab(
    'General',
    text('title', 'Name', permanent),
    url('url', 'URL'),
    term('description', 'Description'),
    term('volume', 'Volume'),
    term('folder', 'Folder'),
    term('mimetype', 'Mimetype'),
    text('size', 'Size'),
    term('permissions', 'Permissions'),
    term('owner', 'Owner'),
    term('group', 'Group'),
    text('created', 'Created'),
    text('modified', 'Modified'),
  ),
  table('metainfo', 'Meta Info', { columns: ['Property', 'Value'] }),
  image('icon', 'Icon'),
];

const [id, ...dates] = bookkeeping();

export const custom = [id, ...tab('General', title), ...dates];
