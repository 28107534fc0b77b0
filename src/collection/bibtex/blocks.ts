import type { bibtexParser } from 'latex-utensils';
import parser from 'latex-utensils/out/src/bibtex/bibtex_parser.js';
import { checkLimit, type Limits } from '../io/limits.js';
import { countLineBreaks, quoted, ReadError } from '../io/read-error.js';

/** One `@…{…}` of a file, parsed. */
export interface Block {
  node: bibtexParser.BibtexAst['content'][number];
  line: number;
  /** The share of the file that has been read. */
  progress: number;
}

export function looksLikeBibtex(head: string): boolean {
  return /^[ \t]*@[ \t]*[a-z]+\s*[{(]/im.test(head);
}

/**
 * Cuts the text into blocks and parses each alone. That bounds what the parser is given, lets the
 * caller pause, and stops a faulty entry from passing for a comment.
 */
export function* blocksOf(text: string, limits: Limits): Generator<Block> {
  // Everything between blocks is a comment, and so is a block behind a per cent sign.
  const opening = /%.*|@[ \t]*([a-z][\w-]*)\s*[{(]|^[ \t]*@[a-z]*\s*(?![^])/gim;
  let [line, counted] = [1, 0];
  for (let match; (match = opening.exec(text));) {
    if (match[0].startsWith('%')) continue;
    line += countLineBreaks(text, counted, match.index);
    counted = match.index;
    const end = match[1] ? blockEnd(text, opening.lastIndex - 1, limits, line) : -1;
    if (end < 0) {
      const start = quoted(text.slice(match.index, match.index + 60).split(/[\r\n]/)[0]);
      throw new ReadError(`${start} is never closed: a brace is missing or the file is cut short`, {
        line,
      });
    }
    opening.lastIndex = end;
    if (match[1].toLowerCase() === 'comment') continue;
    checkLimit(limits, 'valueLength', end - match.index, { line });
    yield { node: parse(text.slice(match.index, end), line), line, progress: end / text.length };
  }
}

/** The position after the bracket that closes the one at `start`, or -1. */
function blockEnd(text: string, start: number, limits: Limits, line: number): number {
  const closer = text[start] === '{' ? '}' : ')';
  let [depth, inQuotes] = [0, false];
  for (let at = start + 1; at < text.length; at++) {
    const unit = text[at];
    if (depth === 0 && unit === closer && (closer === '}' || !inQuotes)) return at + 1;
    if (unit === '{') checkLimit(limits, 'nesting', ++depth, { line });
    else if (unit === '}') depth--;
    else if (unit === '"' && depth === 0) inQuotes = !inQuotes;
  }
  return -1;
}

function parse(block: string, line: number): Block['node'] {
  // The parser wants a comma after the key even where no field follows.
  const source = /[,=]|^@\s*preamble/i.test(block) ? block : block.replace(/.$/, ',$&');
  try {
    const [node] = parser.parse(source).content;
    if (node) return node;
  } catch (cause) {
    if (!parser.isSyntaxError(cause)) throw cause;
    const { start } = cause.location;
    const found = quoted(source.slice(start.offset).split(/[\r\n]/)[0]);
    throw new ReadError(
      `the BibTeX is not well formed at ${found}: look for a missing comma, quote or brace before it`,
      { line: line + start.line - 1, column: start.column, cause },
    );
  }
  throw new ReadError(`${quoted(block)} is not a BibTeX entry`, { line });
}
