// Between LaTeX and plain text. What has no plain form (mathematics, commands we do not know)
// passes through untouched in both directions.

// prettier-ignore
const ACCENTS = new Map(
  Object.entries({
    '`': '\u0300', "'": '\u0301', '^': '\u0302', '~': '\u0303', '=': '\u0304', u: '\u0306',
    '.': '\u0307', '"': '\u0308', r: '\u030a', H: '\u030b', v: '\u030c', d: '\u0323',
    c: '\u0327', k: '\u0328', b: '\u0331',
  }),
);

// prettier-ignore
const SYMBOLS = new Map(
  Object.entries({
    aa: 'å', AA: 'Å', ae: 'æ', AE: 'Æ', oe: 'œ', OE: 'Œ', o: 'ø', O: 'Ø', l: 'ł', L: 'Ł', ss: 'ß',
    i: 'ı', j: 'ȷ', dh: 'ð', DH: 'Ð', th: 'þ', TH: 'Þ', dj: 'đ', DJ: 'Đ', ng: 'ŋ', NG: 'Ŋ',
    S: '§', P: '¶', pounds: '£', euro: '€', copyright: '©', textregistered: '®', texttrademark: '™',
    textdegree: '°', dots: '…', ldots: '…', textendash: '–', textemdash: '—', textquoteleft: '‘',
    textquoteright: '’', textquotedblleft: '“', textquotedblright: '”', guillemotleft: '«',
    guillemotright: '»', textbraceleft: '{', textbraceright: '}', textasciitilde: '~',
    textasciicircum: '^', textbackslash: '\\', textunderscore: '_', slash: '/',
  }),
);

const LIGATURES = new Map(
  Object.entries({ '---': '—', '--': '–', '``': '“', "''": '”', '~': '\u00a0' }),
);

const ESCAPES = new Map(
  Object.entries({
    // BibTeX counts even an escaped brace, so a lone one would break the file.
    '{': '\\textbraceleft{}',
    '}': '\\textbraceright{}',
    '\\': '\\textbackslash{}',
    '~': '\\textasciitilde{}',
    '^': '\\textasciicircum{}',
    '\u00a0': '~',
  }),
);

const ACCENTED =
  /\\([`'^~=."]|[urHvdckb](?![a-z]))\s*(?:\{\s*(\\[ij]|\p{L})\s*\}|(\\[ij])\b\s*|(\p{L}))/uy;
const COMMAND = /\\([a-zA-Z]+)(?:\{\}|\s*)/y;
const URL_COMMAND = /\\url\{([^{}]*)\}/y;
const MATH = /\$((?:[^$\\]|\\.)+)\$/y;
/** In plain text, "$5 or $10" is money. Mathematics hugs its dollar signs. */
const MATH_IN_TEXT = /\$(?!\s)(?:[^$\\]|\\.)+(?<!\s)\$(?!\d)/y;

/** What a piece of the input becomes, and how many characters it took. */
type Piece = [output: string, length: number];

export function fromLatex(latex: string): string {
  const text = rewrite(collapseSpace(latex), /[\\{}$~]|---?|``|''/g, plainPiece);
  return text.normalize();
}

export function toLatex(text: string): string {
  return rewrite(collapseSpace(text), /[\\{}$~^&%#_\u00a0]|([-`'])(?=\1)/g, latexPiece);
}

/** For URLs and the like, where a tilde or a per cent sign is itself. */
export function fromVerbatim(latex: string): string {
  const bare = collapseSpace(latex).replace(/^ ?\\url\{(.*)\} ?$/, '$1');
  return bare.replace(/\\([_%&#])/g, '$1');
}

export function toVerbatim(text: string): string {
  return isBalanced(text) ? text : text.replace(/[{}]/g, encodeURIComponent);
}

/** Splits where `separator` matches outside all braces. */
export function splitOutsideBraces(latex: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: found, index } of latex.matchAll(new RegExp(`[{}]|${separator.source}`, 'gi'))) {
    if (found === '{') depth++;
    else if (found === '}') depth--;
    else if (depth === 0) {
      parts.push(latex.slice(start, index));
      start = index + found.length;
    }
  }
  return [...parts, latex.slice(start)];
}

export function isBalanced(text: string): boolean {
  return groupEnd(`{${text}}`, 0) === text.length + 2;
}

function collapseSpace(text: string): string {
  return text.replace(/[ \t\r\n]{2,}|[\t\r\n]/g, ' ');
}

function rewrite(
  input: string,
  special: RegExp,
  pieceAt: (input: string, at: number, found: string) => Piece,
): string {
  let [output, done] = ['', 0];
  for (let match; (match = special.exec(input)); special.lastIndex = done) {
    const [text, length] = pieceAt(input, match.index, match[0]);
    output += input.slice(done, match.index) + text;
    done = match.index + length;
  }
  return output + input.slice(done);
}

function plainPiece(latex: string, at: number, found: string): Piece {
  if (found === '\\') return plainCommand(latex, at) ?? kept(latex, at) ?? [found, 1];
  if (found === '$') {
    const math = matchAt(MATH, latex, at);
    return math ? [`$${math[1].trim()}$`, math[0].length] : [found, 1];
  }
  // A group that opens with an unknown command bounds its effect, as in {\em this}.
  if (found === '{') return (plainCommand(latex, at + 1) ? null : kept(latex, at)) ?? ['', 1];
  return [LIGATURES.get(found) ?? '', found.length];
}

function plainCommand(latex: string, at: number): Piece | null {
  if (latex[at] !== '\\') return null;
  const accented = matchAt(ACCENTED, latex, at);
  if (accented) {
    const letter = (accented[2] ?? accented[3] ?? accented[4]).replace('\\', '');
    return [letter + ACCENTS.get(accented[1]), accented[0].length];
  }
  const url = matchAt(URL_COMMAND, latex, at);
  if (url) return [url[1], url[0].length];
  const command = matchAt(COMMAND, latex, at);
  if (command)
    return SYMBOLS.has(command[1]) ? [SYMBOLS.get(command[1])!, command[0].length] : null;
  const next = latex[at + 1] ?? '';
  if (/[&%#_${} ]/.test(next)) return [next, 2];
  // A hyphenation hint and an italic correction print nothing; the other two print a gap.
  if (/[-/]/.test(next)) return ['', 2];
  return /[\\,]/.test(next) ? [' ', 2] : null;
}

function latexPiece(text: string, at: number, found: string): Piece {
  const math = found === '$' && matchAt(MATH_IN_TEXT, text, at)?.[0];
  if (math && isBalanced(math)) return [math, math.length];
  // Tellico leaves these escapes in its values.
  if (found === '\\' && /[&%#_]/.test(text[at + 1] ?? '')) return [text.slice(at, at + 2), 2];
  if (/[-`']/.test(found)) return [`${found}{}`, 1];
  return kept(text, at) ?? [ESCAPES.get(found) ?? `\\${found}`, 1];
}

/** A command with its arguments, or a group that opens with a command, just as it is. */
function kept(text: string, at: number): Piece | null {
  const opening = matchAt(/(\{?)\\[a-zA-Z]+/y, text, at);
  if (!opening) return null;
  let end = opening[1] ? groupEnd(text, at) : at + opening[0].length;
  while (!opening[1] && end > 0 && text[end] === '{') end = groupEnd(text, end);
  return end > 0 ? [text.slice(at, end), end - at] : null;
}

/** The position after the brace that closes the one at `start`, or -1. */
function groupEnd(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at + 1;
  }
  return -1;
}

function matchAt(sticky: RegExp, text: string, at: number): RegExpExecArray | null {
  sticky.lastIndex = at;
  return sticky.exec(text);
}
