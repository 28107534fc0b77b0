export { columnsFor, registerFieldType } from './columns.js';
export { FieldSet } from './field-set.js';
export { Field } from './field.js';
export { setFormattingRules } from './formatting.js';
export { deriveFieldName } from './names.js';
export { setFieldStrings } from './strings.js';

export type { FieldLoss } from './conversion.js';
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
export type { EditedValue, EditorHost, FieldEditor } from './editor.js';
export type { FormattingRules } from './formatting.js';
export type { FieldStrings } from './strings.js';
