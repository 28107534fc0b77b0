// The parts of a document that stand beside the entries.

import type { FieldSet } from '../../fields/headless.js';
import { fromBase64 } from '../io/bytes.js';
import { quoted } from '../io/read-error.js';
import type { Warnings } from '../io/warnings.js';
import {
  FILTER_OPERATORS,
  type FilterRule,
  ruleProblem,
  type SavedFilter,
} from '../model/filter.js';
import type { CollectionImage } from '../model/images.js';
import type { Borrower, Loan } from '../model/parts.js';
import type { XmlElement } from '../xml/xml-reader.js';
import { functionName } from './codes.js';
import { portablePattern } from './patterns.js';

export function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => child.name === name);
}

export function readImage(element: XmlElement, warnings: Warnings): CollectionImage {
  const { id = '', format = '', width, height, link } = element.attributes;
  const bytes = element.text ? fromBase64(element.text) : undefined;
  if (bytes === null) {
    const warning = `the data of the image ${quoted(id)} is not base64, and was left out`;
    warnings.add(warning, { line: element.line, kind: 'base64' });
  }
  return {
    id,
    format: format.toLowerCase(),
    ...(bytes && { bytes }),
    ...(Number(width) > 0 && { width: Number(width) }),
    ...(Number(height) > 0 && { height: Number(height) }),
    ...(link === 'true' && { isLink: true }),
  };
}

export function readBorrower(element: XmlElement): Borrower {
  const { name = '', uid = '' } = element.attributes;
  return { name, uid, loans: childrenNamed(element, 'loan').map(readLoan) };
}

function readLoan({ attributes, text: note }: XmlElement): Loan {
  const { uid = '', entryRef, loanDate = '', dueDate, calendar } = attributes;
  return {
    uid,
    entryId: Number(entryRef || NaN),
    loanDate,
    ...(dueDate && { dueDate }),
    ...(note && { note }),
    ...(calendar === 'true' && { inCalendar: true }),
  };
}

/** `renamed` gives the new names of fields that had to change theirs. */
export function readFilter(
  element: XmlElement,
  fields: FieldSet,
  renamed: Map<string, string>,
  warnings: Warnings,
): SavedFilter {
  const { name = '', match } = element.attributes;
  const rules = childrenNamed(element, 'rule').flatMap(({ attributes, line }): FilterRule[] => {
    const { field: givenField = '', pattern, function: given = 'contains' } = attributes;
    const operator = FILTER_OPERATORS.find((known) => functionName(known) === given.toLowerCase());
    const warn = (text: string) => warnings.add(`in the filter ${quoted(name)}, ${text}`, { line });
    if (!operator) warn(`a rule with the unknown function ${quoted(given)} was left out`);
    else if (!pattern) warn('a rule with no pattern was left out');
    if (!operator || !pattern) return [];
    const field = renamed.get(givenField) ?? givenField;
    const rule = {
      field,
      operator,
      pattern: operator.endsWith('regexp') ? regExpFrom(pattern, warn) : pattern,
    };
    const problem = ruleProblem(rule);
    if (problem) warn(`${problem}, so its rule matches nothing`);
    if (fields.get(field)?.definition.type === 'image' && /equals|than/.test(operator))
      warn(`Tellico compares the size of the picture in "${field}", which is not done here`);
    return [rule];
  });
  return { name, match: match === 'any' ? 'any' : 'all', rules };
}

function regExpFrom(perl: string, warn: (text: string) => void): string {
  const { pattern, unknown } = portablePattern(perl);
  if (unknown) warn(`${unknown} in ${quoted(perl)} means something else in JavaScript`);
  if (pattern !== perl)
    warn(`${quoted(perl)} became ${quoted(pattern)}, which means the same in JavaScript`);
  return pattern;
}
