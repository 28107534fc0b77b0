import type { FieldValues } from 'coll-widgets/collection';

/** The year is that in which the work was finished or published. */
type Row = [
  title: string,
  composer: string,
  year: number,
  genre: string,
  rating: number,
  movements: string,
];

// prettier-ignore
const ROWS: Row[] = [
  ['The Four Seasons', 'Antonio Vivaldi', 1725, 'Concerto', 5, 'Spring; Summer; Autumn; Winter'],
  ['Brandenburg Concertos', 'Johann Sebastian Bach', 1721, 'Concerto', 5,
    'No. 1 in F major; No. 2 in F major; No. 3 in G major; No. 4 in G major; No. 5 in D major; No. 6 in B-flat major'],
  ['Goldberg Variations', 'Johann Sebastian Bach', 1741, 'Keyboard', 5,
    'Aria; Variations 1 to 15; Variations 16 to 30; Aria da capo'],
  ['Eine kleine Nachtmusik', 'Wolfgang Amadeus Mozart', 1787, 'Chamber', 4,
    'Allegro; Romanze; Menuetto; Rondo'],
  ['Clarinet Concerto', 'Wolfgang Amadeus Mozart', 1791, 'Concerto', 5, 'Allegro; Adagio; Rondo'],
  ['Moonlight Sonata', 'Ludwig van Beethoven', 1801, 'Keyboard', 4,
    'Adagio sostenuto; Allegretto; Presto agitato'],
  ['Symphony No. 5', 'Ludwig van Beethoven', 1808, 'Symphony', 4,
    'Allegro con brio; Andante con moto; Allegro; Allegro'],
  ['Trout Quintet', 'Franz Schubert', 1819, 'Chamber', 4,
    'Allegro vivace; Andante; Scherzo; Theme and Variations; Allegro giusto'],
  ['Peer Gynt Suite No. 1', 'Edvard Grieg', 1888, 'Orchestral', 3,
    'Morning Mood; The Death of Åse; Anitra’s Dance; In the Hall of the Mountain King'],
  ['Gymnopédies', 'Erik Satie', 1888, 'Keyboard', 4, 'Lent et douloureux; Lent et triste; Lent et grave'],
  ['From the New World', 'Antonín Dvořák', 1893, 'Symphony', 5,
    'Adagio – Allegro molto; Largo; Molto vivace; Allegro con fuoco'],
  ['Suite bergamasque', 'Claude Debussy', 1905, 'Keyboard', 4, 'Prélude; Menuet; Clair de lune; Passepied'],
  ['La Mer', 'Claude Debussy', 1905, 'Orchestral', 4,
    'De l’aube à midi sur la mer; Jeux de vagues; Dialogue du vent et de la mer'],
  ['The Planets', 'Gustav Holst', 1917, 'Orchestral', 4,
    'Mars; Venus; Mercury; Jupiter; Saturn; Uranus; Neptune'],
];

export const music: FieldValues[] = ROWS.map(
  ([title, composer, year, genre, rating, movements], nth) => ({
    title,
    artist: [composer],
    year,
    genre: [genre],
    medium: nth % 2 === 0 ? 'Vinyl' : 'Compact Disc',
    rating,
    track: movements.split('; ').map((movement) => [movement]),
  }),
);
