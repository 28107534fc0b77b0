import { expectArray, expectOneOf, refuse } from '../../core/expect.js';
import type { FieldDefinition } from '../../fields/headless.js';
import { COLLECTION_TYPES, type CollectionType } from '../templates/templates.js';
import { isEntryId } from './entry.js';
import { checkedFields } from './field-rules.js';
import { checkedFilter, type SavedFilter } from './filter.js';
import { checkedSources, type Sources } from './sources.js';

export interface Loan {
  readonly uid: string;
  readonly entryId: number;
  /** `YYYY-MM-DD`. */
  readonly loanDate: string;
  readonly dueDate?: string;
  readonly note?: string;
  /** Tellico has put the due date in the user's calendar. */
  readonly inCalendar?: boolean;
}

export interface Borrower {
  readonly name: string;
  readonly uid: string;
  readonly loans: readonly Loan[];
}

/** Everything in a collection but its entries and images. Each part is replaced as a whole. */
export interface Parts {
  readonly type: CollectionType;
  readonly title: string;
  readonly fields: readonly FieldDefinition[];
  readonly filters: readonly SavedFilter[];
  readonly borrowers: readonly Borrower[];
  /** BibTeX's `@string`s. An empty text stands for a macro that is defined in another file. */
  readonly macros: Readonly<Record<string, string>>;
  /** How a BibTeX file spelled the macros, where their plain text does not tell. */
  readonly macroSources?: Sources;
  /** BibTeX's `@preamble`. */
  readonly preamble: string;
}

export type PartName = keyof Parts;

function expectString(name: string, value: string): string {
  return typeof value === 'string' ? value : refuse(name, 'a string', value);
}

function checkedBorrower(borrower: Borrower, index: number): Borrower {
  const where = `borrowers[${index}]`;
  expectString(`${where}.name`, borrower?.name);
  for (const loan of expectArray(`${where}.loans`, borrower.loans)) {
    if (!isEntryId(loan?.entryId)) refuse(`${where}: entryId`, "an entry's id", loan?.entryId);
  }
  return structuredClone(borrower);
}

function checkedMacros(macros: Parts['macros']): Parts['macros'] {
  if (typeof macros !== 'object' || !macros) refuse('macros', 'an object', macros);
  for (const [name, text] of Object.entries(macros)) {
    if (!isMacroName(name)) refuse("A macro's name", 'one word', name);
    expectString(`macros.${name}`, text);
  }
  return { ...macros };
}

export function isMacroName(name: string): boolean {
  return /^[^\s"#%(),={}@]+$/.test(name);
}

const CHECKS: { [Name in PartName]: (value: Required<Parts>[Name]) => Parts[Name] } = {
  type: (type) => expectOneOf('type', type, COLLECTION_TYPES),
  title: (title) => expectString('title', title),
  fields: checkedFields,
  filters: (filters) =>
    expectArray('filters', filters).map((filter, index) => {
      expectString(`filters[${index}].name`, filter?.name);
      return checkedFilter(filter, `filters[${index}]`);
    }),
  borrowers: (borrowers) => expectArray('borrowers', borrowers).map(checkedBorrower),
  macros: checkedMacros,
  macroSources: (sources) => checkedSources(sources, 'macroSources'),
  preamble: (preamble) => expectString('preamble', preamble),
};

const PART_NAMES = Object.keys(CHECKS) as PartName[];

/** Checked copies of the parts that are given. */
export function checkedParts(parts: Partial<Parts>): Partial<Parts> {
  const given = PART_NAMES.filter((name) => parts[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, CHECKS[name](parts[name] as never)]));
}

/** Borrowers with the loans that `keep` accepts. Those left with none are dropped. */
export function withLoans(borrowers: readonly Borrower[], keep: (loan: Loan) => boolean) {
  return borrowers
    .map((borrower): Borrower => ({ ...borrower, loans: borrower.loans.filter(keep) }))
    .filter(({ loans }) => loans.length > 0);
}
