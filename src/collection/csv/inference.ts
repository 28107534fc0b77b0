// Which kind of field a column's cells call for. A guess never merges cells whose meanings differ.

import type { Work } from '../../core/job.js';
import type { FieldDefinition } from '../../fields/headless.js';
import { quoted } from '../io/read-error.js';
import { type Column, isDated, isNumeric } from './column.js';
import { holdsLists } from './list-evidence.js';
import { holdsCodes } from './notation.js';
import { TEXT_STRIDE } from './profile.js';
import { narrowed, readSerial } from './spellings.js';

export type Kind = Pick<FieldDefinition, 'type' | 'multiple' | 'groupable'>;

/** A warning about a column, at the first cell that has this code. */
export interface Note {
  text: string;
  code: number;
}

export interface Inference {
  kind: Kind;
  /** Why a column that is nearly of another kind is text. */
  note: Note | null;
}

const TEXT: Kind = { type: 'text' };
const DATE_HEADING = /(?<![a-z])(date|datum|fecha)(?![a-z])/i;
const EVENT_HEADING =
  /(?<![a-z])(added|acquired|bought|purchased|created|modified|released|published|read|seen|watched|finished|started|due|when)(?![a-z])/i;
const AMOUNT_HEADING = /price|cost|paid|amount|weight|rating|score/i;
/** The end of a number that is not whole, with its mark. */
const FRACTION = /[.,]0*[1-9]\d*(?= *;|$)/g;

const wordsOf = (heading: string) => heading.replace(/(?<=[a-z])(?=[A-Z])/g, ' ');

export function* infer(column: Column): Work<Inference> {
  const kind = narrowestKind(column);
  if (kind.type === 'text') return { kind, note: kind.multiple ? null : nearMiss(column) };
  const loss = yield* lossIn(column, { name: 'inferred', title: '', ...kind }, true);
  if (!loss) return { kind, note: null };
  // Nobody misses a checkbox, but a column of text sorts differently from one of numbers.
  return { kind: TEXT, note: kind.type === 'checkbox' ? null : asText(column, loss) };
}

/** Whether a field that was only guessed from the heading can hold that `share` of the cells. */
export function* suits(
  column: Column,
  field: FieldDefinition,
  share: number,
  isNew: boolean,
): Work<boolean> {
  if (fittingCells(column, field) < column.profile.filled * share) return false;
  return !(yield* lossIn(column, field, isNew));
}

/** What the user should know about reading the column into a field that suits it. */
export function doubtAbout(column: Column, field: FieldDefinition): Note | null {
  const { heading, profile, cells, context } = column;
  const { counts, first } = profile;
  const about = (code: number, text: string) => ({
    code,
    text: `${quoted(cells.texts[code])} in the column ${quoted(heading)} ${text}`,
  });
  const words = wordsOf(heading);
  const saysWhen = field.formatting === 'date' || DATE_HEADING.test(words);
  const mayBeDates =
    saysWhen || (EVENT_HEADING.test(words) && profile.isAll(counts.serial + counts.date));
  if (first.serial && mayBeDates && !isDated(field)) {
    const date = readSerial(cells.texts[first.serial]);
    return about(first.serial, `may be Excel's number for the date ${date}, and was kept as it is`);
  }
  if (isNumeric(field) && context.notation.guessesCommas(profile)) {
    const text = 'was read as one number; if it is two, set the decimal option to "."';
    return about(first.decimalComma, text);
  }
  return null;
}

function narrowestKind({ heading, profile, cells, known }: Column): Kind {
  if (known.split) return { type: 'text', multiple: true, groupable: true };
  if (known.type) return { type: known.type };
  const { number, date, timed, withoutDay, serial, checkbox, url, list, long } = profile.counts;
  const serials = DATE_HEADING.test(wordsOf(heading)) ? serial : 0;
  if (profile.isAll(checkbox)) return { type: 'checkbox' };
  if (profile.isAll(number) && !serials)
    return holdsCodes(heading, profile) ? TEXT : { type: 'number' };
  if (profile.isAll(date + serials)) {
    if (!timed && !profile.hasSerialTimes) return { type: 'date' };
    return withoutDay ? TEXT : { type: 'datetime' };
  }
  if (profile.isAll(url)) return { type: 'url' };
  if (profile.hasLineBreaks || long > profile.filled / 10) return { type: 'paragraph' };
  const isCommon = list > 1 && list >= profile.filled / 4;
  const isList = list > 0 && holdsLists(heading, cells.texts, isCommon);
  return isList ? { type: 'text', multiple: true } : TEXT;
}

function nearMiss(column: Column): Note | null {
  const { profile, cells, known } = column;
  const { counts, first, filled } = profile;
  const because = (code: number, reason: string) =>
    asText(column, { code, text: `${quoted(cells.texts[code])} ${reason}` });
  if (first.shortYear && profile.isAll(counts.date + counts.shortYear))
    return because(first.shortYear, 'is a date whose century is ambiguous');
  const most = Math.max(counts.number, counts.date);
  if (most === filled || most <= filled / 2 || profile.hasCodes || known.type) return null;
  const odd = counts.number >= counts.date ? first.notNumber : first.notDate;
  return because(odd, 'is unlike the numbers or dates around it');
}

function asText({ heading }: Column, { text, code }: Note): Note {
  return { text: `${text}, so the column ${quoted(heading)} was read as text`, code };
}

function fittingCells(column: Column, field: FieldDefinition): number {
  const { counts, filled } = column.profile;
  if (field.type === 'number') return counts.number + counts.numberList;
  if (field.type === 'date') return counts.date - counts.timed + counts.serial;
  const isLimited = field.type === 'rating' || field.type === 'checkbox';
  return isLimited ? filled * validShare(column, field) : filled;
}

function validShare(column: Column, field: FieldDefinition): number {
  const reader = column.readerFor(field, true);
  const sample = column.cells.texts.slice(0, 200);
  const counts = column.cells.counts();
  let [valid, all] = [0, 0];
  for (const [code, text] of sample.entries()) {
    if (!text) continue;
    reader.read(text);
    all += counts[code];
    if (reader.problems.splice(0).length === 0) valid += counts[code];
  }
  return all > 0 ? valid / all : 1;
}

/** What reading the column into the field would lose, or null. A mere spelling is no loss. */
function* lossIn(column: Column, field: FieldDefinition, isNew: boolean): Work<Note | null> {
  if (isNumeric(field)) return yield* lossInNumbers(column, field, isNew);
  if (field.type !== 'checkbox' || !column.hasBlanks) return null;
  const reader = column.readerFor(field, isNew);
  const code = column.cells.texts.findIndex((text) => text && reader.read(text) === null);
  return code < 0 ? null : { code, text: 'a checkbox cannot tell "no" from no answer' };
}

/** "3,4" may be a list, and "1.10" may come after "1.9", unless the heading says it is an amount. */
function* lossInNumbers(column: Column, field: FieldDefinition, isNew: boolean): Work<Note | null> {
  const { heading, profile, context } = column;
  const { texts } = column.cells;
  if (context.notation.doubtsCommas(profile)) {
    const code = profile.first.decimalComma;
    return { code, text: `${quoted(texts[code])} may be two numbers (decimal: "," makes it one)` };
  }
  if (profile.isAll(profile.counts.whole) || AMOUNT_HEADING.test(heading)) return null;

  const reader = column.readerFor(field, isNew);
  const fractionsOf = (text: string) => narrowed(text).match(FRACTION)?.join();
  const textByValue = new Map<string, string>();
  for (const [code, text] of texts.entries()) {
    if (code % TEXT_STRIDE === 0) yield;
    const fractions = fractionsOf(text);
    if (!fractions) continue;
    const value = JSON.stringify(reader.read(text));
    const other = textByValue.get(value);
    if (other && fractionsOf(other) !== fractions)
      return { code, text: `${quoted(text)} and ${quoted(other)} would become one value` };
    textByValue.set(value, text);
  }
  return null;
}
