import { byPosition } from './definition.js';
import type { FieldSet } from './field-set.js';
import type { Field } from './field.js';
import { strings } from './strings.js';

/** A tab of the entry form. */
export interface FormSection {
  /** Stays the same while other sections come and go. */
  key: string;
  title: string;
  lines: Field[][];
}

/** Sorts fields into sections and lines, each of which stands where its first field does. */
export function layOut(set: FieldSet, includes: (field: Field) => boolean): FormSection[] {
  const sections = new Map<string, FormSection>();
  for (const definition of byPosition(set.fields.map((field) => field.definition))) {
    const field = set.get(definition.name)!;
    if (definition.hidden || !includes(field)) continue;
    const title = field.type.ownTab ? field.title : definition.category || strings.general;
    const key = field.type.ownTab ? `field:${field.name}` : `category:${title}`;
    const section = sections.get(key) ?? { key, title, lines: [] };
    sections.set(key, section);
    const { group } = definition;
    const line = group && section.lines.find(([first]) => first.definition.group === group);
    if (line) line.push(field);
    else section.lines.push([field]);
  }
  return [...sections.values()];
}
