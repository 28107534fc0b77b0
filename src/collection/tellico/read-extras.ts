// The parts of a document that stand beside the entries.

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

export function readFilter(element: XmlElement, warnings: Warnings): SavedFilter {
  const { name = '', match } = element.attributes;
  const rules = childrenNamed(element, 'rule').flatMap(({ attributes, line }): FilterRule[] => {
    const { field = '', pattern, function: given = 'contains' } = attributes;
    const operator = FILTER_OPERATORS.find((known) => functionName(known) === given.toLowerCase());
    const warn = (text: string) => warnings.add(`in the filter ${quoted(name)}, ${text}`, { line });
    if (!operator) warn(`a rule with the unknown function ${quoted(given)} was left out`);
    if (!operator || !pattern) return [];
    const problem = ruleProblem({ field, operator, pattern });
    if (problem) warn(`${problem}, so its rule matches nothing`);
    return [{ field, operator, pattern }];
  });
  return { name, match: match === 'any' ? 'any' : 'all', rules };
}
