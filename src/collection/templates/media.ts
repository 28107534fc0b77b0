import { bookkeeping, capitalized, checkbox, choice, comments, genres, gift } from './builders.js';
import { grouped, image, keywords, loaned, multiple, number, paragraph } from './builders.js';
import { people, plot, purchaseDate, purchasePrice, rating, tab, table } from './builders.js';
import { terms, title, titled } from './builders.js';

const cover = image('cover', 'Cover');
const description = paragraph('description', 'Description');
const releaseYear = number('year', 'Release Year', grouped);
const publishers = terms('publisher', 'Publisher', capitalized);
const ownership = [purchaseDate, gift, purchasePrice, loaned];

const REGIONS = Array.from({ length: 9 }, (_, region) => `Region ${region}`).join('; ');

export const video = [
  ...tab(
    'General',
    title,
    choice('medium', 'Medium', 'DVD; VHS; VCD; DivX; Blu-ray; HD DVD'),
    number('year', 'Production Year', grouped),
    choice('certification', 'Certification', 'G (USA); PG (USA); PG-13 (USA); R (USA); U (USA)'),
    genres,
    choice('region', 'Region', REGIONS),
    terms('nationality', 'Nationality', capitalized),
    choice('format', 'Format', 'NTSC; PAL; SECAM'),
  ),
  table('cast', 'Cast', grouped, { formatting: 'name', columns: ['Actor/Actress', 'Role'] }),
  ...tab(
    'Other People',
    people('director', 'Director'),
    people('producer', 'Producer'),
    people('writer', 'Writer'),
    people('composer', 'Composer'),
    terms('studio', 'Studio', capitalized),
  ),
  ...tab(
    'Features',
    terms('language', 'Language Tracks', capitalized),
    terms('subtitle', 'Subtitle Languages', capitalized),
    terms('audio-track', 'Audio Tracks', capitalized),
    number('running-time', 'Running Time'),
    terms('aspect-ratio', 'Aspect Ratio'),
    checkbox('widescreen', 'Widescreen'),
    choice('color', 'Color Mode', 'Color; Black & White'),
    checkbox('directors-cut', "Director's Cut"),
  ),
  plot,
  ...tab('Personal', rating('Personal Rating'), ...ownership, keywords),
  cover,
  comments,
  ...bookkeeping(),
];

export const music = [
  ...tab(
    'General',
    title,
    choice('medium', 'Medium', 'Compact Disc; DVD; Cassette; Vinyl'),
    terms('artist', 'Artist', titled),
    terms('label', 'Label', capitalized),
    number('year', 'Year', grouped),
    genres,
  ),
  table('track', 'Tracks', titled, { columns: ['Title', 'Artist', 'Length'] }),
  ...tab('Personal', rating('Rating'), ...ownership, keywords),
  cover,
  comments,
  ...bookkeeping(),
];

const PLATFORMS =
  'Xbox Series X; Xbox One; Xbox 360; Xbox; PlayStation5; PlayStation4; PlayStation3; ' +
  'PlayStation2; PlayStation; PSP; PlayStation Vita; Nintendo Switch; Nintendo WiiU; ' +
  'Nintendo Wii; Nintendo 3DS; Nintendo DS; Nintendo 64; Super Nintendo; Nintendo; GameCube; ' +
  'Dreamcast; Windows; Mac OS; Linux';

const AGE_RATINGS =
  'Unrated; Adults Only; Mature; Teen; Everyone 10+; Everyone; Early Childhood; Pending';

export const game = [
  ...tab(
    'General',
    title,
    choice('platform', 'Platform', PLATFORMS),
    genres,
    releaseYear,
    publishers,
    terms('developer', 'Developer', capitalized),
    choice('certification', 'ESRB Rating', AGE_RATINGS),
  ),
  description,
  ...tab('Personal', rating('Personal Rating'), checkbox('completed', 'Completed'), ...ownership),
  cover,
  comments,
  ...bookkeeping(),
];

export const boardgame = [
  ...tab(
    'General',
    title,
    genres,
    terms('mechanism', 'Mechanism', capitalized),
    releaseYear,
    publishers,
    terms('designer', 'Designer', capitalized),
    number('num-player', 'Number of Players', multiple, grouped),
    number('playing-time', 'Playing Time', grouped),
    number('minimum-age', 'Minimum Age', grouped),
  ),
  description,
  ...tab('Personal', rating('Rating'), ...ownership),
  cover,
  comments,
  ...bookkeeping(),
];
