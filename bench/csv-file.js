// A catalogue of twenty columns, as a person's export has them: few values or all different,
// quoted or not, and with gaps.

const HEADINGS =
  'Title,Author,Publisher,Publication Year,ISBN,Pages,Binding,Language,Genre,Rating,Read,' +
  'Price,Bought,Last Opened,Shelf,Copies,Weight,Link,Tags,Comments';

const GIVEN = 'Émile Zoë Ada Björn Chloé Dmitri Elena Farid Greta Hiro Inés Jonas'.split(' ');
const SYLLABLES = 'an ber cas dor el fon gar had ito kov lind mül nov oka ros van'.split(' ');
const WORDS = 'silent crimson harbour garden café atlas river tide winter salt glass'.split(' ');
const GENRES = ['Biography', 'Crime', 'Essays', 'Fantasy', 'History', 'Poetry', 'Science'];

function seeded(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

/** The file's bytes. They depend on `count` alone. */
export function csvFile(count) {
  const below = seeded(1);
  const pick = (list) => list[below(list.length)];
  const some = (list, length) => Array.from({ length }, () => pick(list));
  const capital = (text) => text[0].toUpperCase() + text.slice(1);
  const surname = (length) => capital(some(SYLLABLES, length).join(''));
  const person = () => `${pick(GIVEN)} ${surname(3)}`;
  const moment = (days) => new Date(1e12 + below(days * 86_400) * 1000).toISOString();
  const row = (index) => [
    `${capital(some(WORDS, 3).join(' '))} ${index}`,
    below(5) ? person() : `${person()}; ${person()}`,
    `${surname(2)} Press`,
    1850 + below(176),
    9_780_000_000_000 + below(1e9),
    48 + below(900),
    pick(['Hardback', 'Paperback', 'E-Book']),
    pick(['English', 'French', 'German', 'Japanese']),
    pick(GENRES),
    below(6) || '',
    below(2) ? 'true' : '',
    (below(20_000) / 100).toFixed(2),
    moment(9000).slice(0, 10),
    moment(9000).slice(0, 19).replace('T', ' '),
    `${pick([...'ABCDEFGH'])}${below(40)}`,
    1 + below(3),
    below(2000),
    `https://example.org/b/${index}`,
    some(WORDS, 1 + below(3)).join('; '),
    below(4) ? '' : `"${capital(some(WORDS, 4).join(' '))}, with ""${pick(WORDS)}"" in pencil"`,
  ];
  const chunks = [Buffer.from(`${HEADINGS}\n`)];
  for (let start = 0; start < count; start += 1000) {
    const length = Math.min(1000, count - start);
    chunks.push(Buffer.from(Array.from({ length }, (_, at) => `${row(start + at)}\n`).join('')));
  }
  return Buffer.concat(chunks);
}
