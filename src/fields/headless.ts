export { columnsFor, registerFieldType } from './columns.js';
export { convertEntries, convertValue } from './conversion.js';
export { dateParts, dateText } from './dates.js';
export { FieldSet } from './field-set.js';
export { Field, isBlank } from './field.js';
export { setFormattingRules } from './formatting.js';
export { completeIsbn } from './isbn.js';
export { deriveFieldName } from './names.js';
export { setFieldStrings } from './strings.js';

export type { Conversion, Converted, FieldLoss } from './conversion.js';
export type { DateParts } from './dates.js';
export type {
  FieldDefinition,
  FieldEntry,
  FieldTypeName,
  FieldValue,
  FieldValues,
  Formatting,
} from './definition.js';
export type {
  FieldContext,
  FieldResources,
  FieldType,
  ParsedValue,
  TypeSetting,
} from './field-type.js';
export type { EditorHost, FieldEditor } from './editor.js';
export type { FieldDraft } from './field-draft.js';
export type { FormattingRules } from './formatting.js';
export type { FieldStrings } from './strings.js';
