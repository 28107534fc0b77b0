// Invented books, the same on every run.

export interface Book {
  id: number;
  title: string;
  author: string;
  year: number;
  genre: string;
  pages: number;
  rating: number;
  price: number;
  publisher: string;
  language: string;
}

const words = (text: string) => text.split(', ');

const OPENINGS = words(
  'The, Another, Beyond the, Under the, Return of the, Letters from the, Élan of the, after the, Songs of the, Über the, Notes on the, iron',
);
const QUALITIES = words(
  'Silent, Crimson, Last, Hidden, Northern, Naïve, Broken, Golden, Distant, Winter, Paper, Salt, Hollow, Wandering, Glass, Ninth, Burning, Quiet, Amber, Forgotten',
);
const THINGS = words(
  'Harbour, Garden, Café, Orchard, Atlas, River, Lighthouse, Château, Archive, Mountain, Clockmaker, Island, Sonata, Frontier, Library, Tide, Fjörd, Meridian, Kingdom, Voyage',
);
const GIVEN = words(
  'Émile, Zoë, Ada, Björn, Chloé, Dmitri, Elena, Farid, Greta, Hiro, Inés, Jonas, Kofi, Léa, Mateo, Noor, Óscar, Priya, Ruth, Søren',
);
const FAMILY = words(
  'Abara, Åberg, Brandt, Castaño, de Vries, Dvořák, Eriksen, Fontaine, García, Haddad, Ito, Kovač, Lindqvist, Müller, Novak, Okafor, Öztürk, Rossi, van Dam, Żak',
);
const GENRES = words('Biography, Crime, Essays, Fantasy, History, Poetry, Science, Travel');
const PUBLISHERS = words(
  'Alder Press, Blue Heron, Éditions du Phare, Kestrel & Finch, Nordlys, Quayside',
);
const LANGUAGES = words('English, French, German, Japanese, Spanish, Swedish');

/** Numbers from 0 up to 1 that depend on the seed alone. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 0) / 2 ** 32;
  };
}

export function bookAt(index: number): Book {
  const random = seededRandom(Math.imul(index, 7919) ^ (index >>> 3));
  const below = (limit: number) => Math.floor(random() * limit);
  const pick = (list: string[]) => list[below(list.length)];
  const volume = below(10) < 7 ? ` ${1 + below(400)}` : '';
  return {
    id: index + 1,
    title: `${pick(OPENINGS)} ${pick(QUALITIES)} ${pick(THINGS)}${volume}`,
    author: `${pick(GIVEN)} ${pick(FAMILY)}`,
    year: 1850 + below(176),
    genre: pick(GENRES),
    pages: 48 + below(900),
    rating: 1 + below(5),
    price: (199 + below(5800)) / 100,
    publisher: pick(PUBLISHERS),
    language: pick(LANGUAGES),
  };
}

export function makeBooks(count: number): Book[] {
  return Array.from({ length: count }, (_, index) => bookAt(index));
}
