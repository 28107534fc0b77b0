// Guesses the code page of text that is not UTF-8, by which one makes words of its bytes.

const WESTERN = 'windows-1252';

const MOST_BYTES = 8_000_000;
const MOST_WORDS = 1000;

export interface Rendering {
  encoding: string;
  /** A word of the file, as it reads in that encoding. */
  example: string;
}

export interface CodePageGuess extends Rendering {
  /** Another that fits about as well. */
  rival: Rendering | null;
}

/** From 0, for bytes that make no word, to 1. Common letters add a little to that. */
type Judge = (word: string) => number;

const WESTERN_ALPHABETS = [
  'àâæçéèêëîïôœùûüÿ',
  'äöüßé',
  'áéíóúñüªºàèòïç',
  'áàâãçéêíóôõúü',
  'àèéìòù',
  'æøåéóòü',
  'åäöéšž',
  'áðéíóúýþæö',
  'õäöüšž',
];

const CENTRAL_ALPHABETS = [
  'áčďéěíňóřšťúůýž',
  'áäčďéíĺľňóôŕšťúýž',
  'ąćęłńóśźż',
  'áéíóöőúüű',
  'čćđšž',
  'ăâîşţ',
  'äöüßé',
];

/** What the letters of Central Europe turn into, and no Western language writes. */
const NOT_WESTERN =
  /[ìò]\p{L}|ù\p{Ll}{2}|è[aiíouáý]|\p{L}iæ$|[aeio]æ$|^È\p{L}|õ$|õ[^e].*[áéíó]|[áéíó].*õ[^e]|(?<![aãmlhrnç])ã$|ã[^oesi\P{L}]|[ºª]\p{L}|\p{L}{4}[¹³]|[rgnz]ê$|ñ[^aeiouáéíóú]/u;

/** A sign where a letter belongs, a capital in the middle of a word, or an unused byte. */
const NO_WORD =
  /\p{L}[^\p{L}\p{ASCII}’‘´–—…·\u00ad\u00a0×«»“”„®™©°•]+\p{L}|[£¥¯¼½¾¹³¦¶±§¨¸ˇ˘˛˝¤]\p{L}{2}|\p{L}[£¥¯¼¾¿¦¶±¨¸ˇ˘˛˝¤]|\p{Ll}(?!\p{ASCII})\p{Lu}|^(?!\p{ASCII})\p{Ll}\p{Lu}|[\p{Cc}\ufffd]/u;

const accentedIn = (word: string) => word.toLowerCase().match(/(?![a-zµ])\p{L}/gu) ?? [];

function latin(alphabets: string[], unlikely?: RegExp): Judge {
  return (word) => {
    if (NO_WORD.test(word) || unlikely?.test(word)) return 0;
    const letters = accentedIn(word);
    if (letters.length > 1 && !/[a-z]/i.test(word)) return 0;
    return +alphabets.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
  };
}

const shareOf = (letters: string[], isWanted: (letter: string) => boolean) =>
  letters.filter(isWanted).length / (letters.length || 1);

/** A script with an alphabet of its own, whose words have no Latin letters. */
function alphabetic(script: RegExp, common: string): Judge {
  return (word) => {
    const letters = accentedIn(word);
    if (NO_WORD.test(word) || /[a-z](?!\p{ASCII})\p{L}|(?!\p{ASCII})\p{L}[a-z]/iu.test(word))
      return 0;
    if (!letters.every((letter) => script.test(letter)) || /ς\p{L}/u.test(word)) return 0;
    // The Cyrillic code pages differ mainly in which half has the capitals.
    const isCapitals = word === word.toUpperCase();
    return (isCapitals ? 0.65 : 0.8) + 0.4 * shareOf(letters, (letter) => common.includes(letter));
  };
}

/** `ranges` are the two-byte codes of the characters in everyday use, as its standard ranks them. */
function eastAsian(encoding: string, ranges: [number, number][], common: RegExp): Judge {
  let everyday: Set<string> | undefined;
  return (word) => {
    everyday ??= charactersIn(encoding, ranges);
    // A letter with an accent and the one after it often make a character, in the midst of a word.
    if (/[\ufffd\p{Co}]|^[A-Za-z]+\P{ASCII}[a-z]*$|^\P{ASCII}[a-z]+$/u.test(word)) return 0;
    const characters = word.match(/\P{ASCII}/gu) ?? [];
    const known = shareOf(characters, (character) => everyday!.has(character));
    return known ** 2 * (0.95 + 0.5 * shareOf(characters, (character) => common.test(character)));
  };
}

function charactersIn(encoding: string, ranges: [number, number][]): Set<string> {
  const lowest = encoding === 'shift_jis' || encoding === 'big5' ? 0x40 : 0xa1;
  const bytes: number[] = [];
  for (const [first, last] of ranges) {
    for (let code = first; code <= last; code++)
      if ((code & 0xff) >= lowest) bytes.push(code >> 8, code & 0xff, 0x0a);
  }
  return new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)));
}

const KANA = /[ぁ-ー日本人大子田山中村]/;
const HANZI =
  /[的一是不了人我在有他中大来來上国國个個到说說为為子和你地出道也时時年得要下以生会會自之文学學书書名作者小天三家用无無件]/;
const HANGUL = /[이다의는에을하가지고를한로기사은서리자도어수시대일정인나제목김소아스니]/;

const western = latin(WESTERN_ALPHABETS, NOT_WESTERN);
const central = latin(CENTRAL_ALPHABETS);
const cyrillic = alphabetic(/\p{sc=Cyrillic}/u, 'оеаинтсрвлкі');

// prettier-ignore
const CODE_PAGES: [encoding: string, judge: Judge][] = [
  [WESTERN, western],
  ['windows-1250', central],
  ['iso-8859-2', central],
  ['windows-1251', cyrillic],
  ['koi8-r', cyrillic],
  ['ibm866', cyrillic],
  ['windows-1253', alphabetic(/\p{sc=Greek}/u, 'αοιετσνηςάέίόρ')],
  ['shift_jis', eastAsian('shift_jis', [[0x8140, 0x8396], [0x889f, 0x9872]], KANA)],
  ['euc-kr', eastAsian('euc-kr', [[0xa1a1, 0xa3fe], [0xb0a1, 0xc8fe]], HANGUL)],
  ['gb18030', eastAsian('gb18030', [[0xa1a1, 0xa3fe], [0xb0a1, 0xd7f9]], HANZI)],
  ['big5', eastAsian('big5', [[0xa140, 0xa1fe], [0xa440, 0xc67e]], HANZI)],
  ['euc-jp', eastAsian('euc-jp', [[0xa1a1, 0xa5f6], [0xb0a1, 0xcfd3]], KANA)],
];

/** Windows-1252, unless several words make no sense in it and nearly all do in another. */
export function guessCodePage(bytes: Uint8Array): CodePageGuess {
  const sample = wordsBeyondAscii(bytes);
  const length = 1 + sample.filter((byte) => byte === 0x0a).length;
  const [usual, ...others] = CODE_PAGES.flatMap(([encoding, judge]) => {
    const words = decodedWords(sample, encoding);
    // A faulty character may swallow the line feed after it.
    if (words?.length !== length) return [];
    const marks = words.map(judge);
    return { encoding, words, marks, score: marks.reduce((sum, mark) => sum + mark, 0) };
  });

  const [best, second] = others.sort((a, b) => b.score - a.score);
  const mended = best?.marks.filter((mark, at) => mark > 0.5 && usual.marks[at] === 0).length ?? 0;
  const isBetter = mended > 0 && best.score > usual.score && best.score >= length * 0.7;
  const spoilt = best?.marks.filter((mark, at) => mark === 0 && usual.marks[at] > 0).length ?? 0;
  const isSure = isBetter && mended >= 2 + 4 * spoilt && best.score - usual.score >= length * 0.1;

  const chosen = isSure ? best : usual;
  // Two pages that score alike may differ only in bytes that one of them does not use.
  const isClose =
    second && second.score >= best.score * 0.9 && !/\p{Cc}/u.test(second.words.join(''));
  const rival = isSure ? isClose && second : isBetter && best;
  const differs = (at: number) => rival && rival.words[at] !== chosen.words[at];
  const places = [...usual.words.keys()];
  const at = places.find((at) => usual.marks[at] === 0 && differs(at)) ?? places.find(differs) ?? 0;
  return {
    encoding: chosen.encoding,
    example: chosen.words[at],
    rival: rival && differs(at) ? { encoding: rival.encoding, example: rival.words[at] } : null,
  };
}

/** Distinct words, with a line feed between them. No code page has a byte below 0x40 in a letter. */
function wordsBeyondAscii(bytes: Uint8Array): Uint8Array {
  const words = new Map<string, Uint8Array>();
  let at = 0;
  while (at < bytes.length && bytes[at] < 0x80) at++;
  const last = Math.min(bytes.length, at + MOST_BYTES);
  for (let seen = 0; at < last && words.size < MOST_WORDS && seen < 20 * MOST_WORDS; at++) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (start > 0 && bytes[start - 1] >= 0x40) start--;
    while (at < bytes.length && bytes[at] >= 0x40) at++;
    const word = bytes.subarray(start, at);
    if (word.length <= 400) words.set(word.join(), word);
    seen++;
  }
  return Uint8Array.from([...words.values()].flatMap((word) => [0x0a, ...word]).slice(1));
}

/** Null where the runtime lacks the encoding. */
function decodedWords(sample: Uint8Array, encoding: string): string[] | null {
  try {
    // Only when it streams does Node read Windows-1252 as more than Latin-1.
    const decoder = new TextDecoder(encoding);
    return (decoder.decode(sample, { stream: true }) + decoder.decode()).split('\n');
  } catch {
    return null;
  }
}
