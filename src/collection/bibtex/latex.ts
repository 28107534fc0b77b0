// Between LaTeX and plain text. What has no plain form (mathematics, commands we do not know)
// passes through untouched in both directions.

import { ACCENTS, scriptOf, symbolOf } from './symbols.js';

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

const ACCENT = /\\([`'^~=."]|[urhHvdckb](?![a-zA-Z]))\s*/y;
/** Vietnamese puts two accents on a letter. The bound keeps a long run of them off the stack. */
const MOST_ACCENTS = 3;
const LETTER = /\\([ij])(?![a-zA-Z])\s*|\\(o|O|ae|AE)(?![a-zA-Z])\s*|(\p{L}\p{M}*)/uy;
const COMMAND = /\\([a-zA-Z]+)(?:\{\}|\s*)/y;
const URL_COMMAND = /\\url\{([^{}]*)\}/y;
/** The braces after it are dropped like any others. */
const FONT_COMMAND = /\\(?:text(?:it|bf|sc|rm|sf|tt|sl|up|md|normal)|mbox)\s*(?=\{)/y;
const SCRIPT_COMMAND = /\\text(super|sub)script\{([^{}]*)\}/y;
const MATH = /\$((?:[^$\\]|\\.)+)\$/y;
const BRACKETED_MATH = /\\\((?:[^\\]|\\[^()])*\\\)/y;
/** In plain text, "$5 or $10" and "US$/A$" are money. Mathematics hugs its dollar signs. */
const MATH_IN_TEXT = /(?<!\p{L})\$(?!\s)(?:[^$\\]|\\.)+(?<!\s)\$(?!\d)/uy;
/** Money has none of these signs, whatever stands around it. */
const SURE_MATH = /\$(?!\s)(?=[^$]*[\\^_])(?:[^$\\]|\\.)+(?<!\s)\$/y;

/** What programs make of a special character in an address, with or without braces around it. */
const ADDRESS_ESCAPE =
  /\\[_%&#$]|\\~(?:\{\})?|\\text(?:asciitilde|underscore)(?:\{\}| )?|\$\\sim\$/g;
const BRACED_ADDRESS_ESCAPE = new RegExp(`\\{(${ADDRESS_ESCAPE.source}|[_%&#~])\\}`, 'g');

/** What a piece of the input becomes, and how many characters it took. */
type Piece = [output: string, length: number];

export function fromLatex(latex: string): string {
  const text = rewrite(collapseSpace(latex), /[\\{}$~]|---?|``|''/g, plainPiece);
  return text.normalize();
}

export function toLatex(text: string): string {
  return rewrite(collapseSpace(text), /[\\{}$~^&%#_\u00a0]|([-`'])(?=\1)/g, latexPiece);
}

/** For text that is LaTeX already, but in which Tellico lets a bare "&" or "%" stand. */
export function ownLatex(text: string): string {
  return rewrite(collapseSpace(text), /[\\$&%#_\u00a0]/g, (input, at, found) => {
    if (found !== '\\') return latexPiece(input, at, found);
    const math = matchAt(BRACKETED_MATH, input, at) ?? matchAt(URL_COMMAND, input, at);
    const whole = math?.[0] ?? input.slice(at, at + 2);
    return whole === '\\' ? [ESCAPES.get(whole)!, 1] : [whole, whole.length];
  });
}

/** For URLs and the like, where a tilde or a per cent sign is itself. */
export function fromVerbatim(latex: string): string {
  const unescaped = (escape: string) => {
    if (/~|tilde|sim/.test(escape)) return '~';
    return escape.includes('underscore') ? '_' : escape.at(-1)!;
  };
  const text = latex
    .replace(/^ ?\\url\{([^{}]*(?:\{[^{}]*\}[^{}]*)*)\} ?$/, '$1')
    .replace(BRACED_ADDRESS_ESCAPE, (_, escape: string) => unescaped(escape));
  const bare = text.replace(ADDRESS_ESCAPE, unescaped);
  // Among other backslashes, as in C:\papers\_new, one is not an escape.
  return bare.includes('\\') ? text : bare;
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
  return !/[{}]/.test(text) || groupEnd(`{${text}}`, 0) === text.length + 2;
}

export function collapseSpace(text: string): string {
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
  if (found === '\\') return plainCommand(latex, at) ?? keptCommand(latex, at) ?? [found, 1];
  if (found === '$') {
    const math = matchAt(MATH, latex, at);
    return math ? [`$${math[1].trim()}$`, math[0].length] : [found, 1];
  }
  // A group that opens with an unknown command bounds its effect, as in {\em this}.
  if (found === '{') return (plainCommand(latex, at + 1) ? null : kept(latex, at)) ?? ['', 1];
  return [LIGATURES.get(found) ?? '', found.length];
}

/** An accent and its letter, which may have an accent of its own. */
function accented(latex: string, at: number, accents = MOST_ACCENTS): Piece | null {
  const accent = accents > 0 && matchAt(ACCENT, latex, at);
  if (!accent) return null;
  const start = at + accent[0].length;
  if (latex.startsWith('{}', start) && /[~^]/.test(accent[1])) return [accent[1], start + 2 - at];
  const opening = matchAt(/(?:\{\s*)*/y, latex, start)![0];
  const base =
    letterAt(latex, start + opening.length) ?? accented(latex, start + opening.length, accents - 1);
  if (!base) return null;
  let end = start + opening.length + base[1];
  for (let open = opening.split('{').length - 1; open > 0; open--) {
    const closing = matchAt(/\s*\}/y, latex, end);
    if (!closing) return null;
    end += closing[0].length;
  }
  return [base[0] + ACCENTS.get(accent[1]), end - at];
}

/** Under an accent, a dotless i is an i. */
function letterAt(latex: string, at: number): Piece | null {
  const letter = matchAt(LETTER, latex, at);
  return letter && [letter[1] ?? letter[3] ?? symbolOf(letter[2]), letter[0].length];
}

function plainCommand(latex: string, at: number): Piece | null {
  if (latex[at] !== '\\') return null;
  const letter = accented(latex, at);
  if (letter) return letter;
  const font = matchAt(FONT_COMMAND, latex, at);
  if (font) return ['', font[0].length];
  const script = matchAt(SCRIPT_COMMAND, latex, at);
  const raised = script && scriptOf(script[1] as 'super' | 'sub', script[2]);
  if (raised) return [raised, script[0].length];
  const url = matchAt(URL_COMMAND, latex, at);
  if (url) return [url[1], url[0].length];
  const command = matchAt(COMMAND, latex, at);
  const symbol = command && symbolOf(command[1]);
  if (command) return symbol ? [symbol, command[0].length] : null;
  const next = latex[at + 1] ?? '';
  if (/[&%#_${} ]/.test(next)) return [next, 2];
  // Hints on hyphens and spacing print nothing; the other two print a gap.
  if (/[-/@]/.test(next)) return ['', 2];
  return /[\\,]/.test(next) ? [' ', 2] : null;
}

function latexPiece(text: string, at: number, found: string): Piece {
  const math = /[$\\]/.test(found) && mathInText(text, at);
  if (math && isBalanced(math)) return [math, math.length];
  // Tellico leaves these escapes in its values.
  if (found === '\\' && /[&%#_]/.test(text[at + 1] ?? '')) return [text.slice(at, at + 2), 2];
  if (/[-`']/.test(found)) return [`${found}{}`, 1];
  return kept(text, at) ?? [ESCAPES.get(found) ?? `\\${found}`, 1];
}

function mathInText(text: string, at: number): string | undefined {
  const patterns = [BRACKETED_MATH, SURE_MATH, MATH_IN_TEXT];
  return patterns.map((pattern) => matchAt(pattern, text, at)?.[0]).find(Boolean);
}

/** In plain text "\ " is a space, which TeX would swallow after a command that stood bare. */
function keptCommand(latex: string, at: number): Piece | null {
  const math = matchAt(BRACKETED_MATH, latex, at)?.[0];
  if (math) return [math, math.length];
  const command = kept(latex, at);
  const needsEnd = command && !command[0].endsWith('}') && latex.startsWith('\\ ', at + command[1]);
  return needsEnd ? [`${command[0]}{}`, command[1]] : command;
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
