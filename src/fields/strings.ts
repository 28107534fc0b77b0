import { checkSpelling } from '../core/spelling.js';

const count = (n: number, one: string, many: string) => `${n} ${n === 1 ? one : many}`;

const required = {
  // The types
  textType: 'Text',
  numberType: 'Number',
  urlType: 'URL',
  paragraphType: 'Paragraph',
  choiceType: 'Choice',
  checkboxType: 'Checkbox',
  dateType: 'Date',
  tableType: 'Table',
  imageType: 'Image',
  ratingType: 'Rating',
  dependentType: 'Dependent',
  yes: 'Yes',
  no: 'No',
  stars: (value: number, most: number) => `${value} of ${count(most, 'star', 'stars')}`,

  // What can be wrong with a value
  required: 'This field is required',
  wrongKind: 'This field cannot hold that kind of value',
  oneValueOnly: 'This field holds only one value',
  tooLong: (limit: number, length: number) =>
    `Use at most ${count(limit, 'character', 'characters')}; this has ${length}`,
  tooManyDigits: (text: string) => `“${text}” has too many digits to be kept exactly`,
  notWhole: (text: string) => `${text} is not a whole number`,
  belowMinimum: (text: string, minimum: string) => `${text} is below the minimum, ${minimum}`,
  aboveMaximum: (text: string, maximum: string) => `${text} is above the maximum, ${maximum}`,
  notAChoice: (text: string) => `“${text}” is not one of the choices`,
  notYesOrNo: (text: string) => `“${text}” is neither yes nor no`,
  notADate: (text: string) => `“${text}” is not a date. Use YYYY, YYYY-MM or YYYY-MM-DD`,
  noSuchDate: (text: string) => `“${text}” is not in the calendar`,
  notAnIsbn: (text: string) => `“${text}” is not an ISBN, which has 10 or 13 digits`,
  wrongCheckDigit: (text: string, digit: string) =>
    `The check digit of “${text}” should be ${digit}. Look for a mistyped digit`,
  tooManyCells: (row: number, limit: number) =>
    `Row ${row} has more than ${count(limit, 'column', 'columns')}`,
  computed: 'This field is computed from others',
  circularTemplate: (titles: string[]) => `The template refers to itself: ${titles.join(' → ')}`,
  templateTooDeep: (limit: number) => `Templates are nested more than ${limit} deep`,

  // The editors
  ok: 'OK',
  cancel: 'Cancel',
  done: 'Done',
  edit: 'Edit…',
  editTitled: (title: string) => `Edit ${title}`,
  increase: 'Increase',
  decrease: 'Decrease',
  suggestions: 'Suggestions',
  noChoice: '(None)',
  notRated: 'Not rated',
  openLink: 'Open the link',
  chooseFile: 'Choose a file',
  chooseDate: 'Choose a date',
  dateHint: 'YYYY-MM-DD',
  previousYear: 'Previous year',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  nextYear: 'Next year',
  today: 'Today',
  monthOnly: 'Month only',
  yearOnly: 'Year only',
  chooseImage: 'Choose…',
  clearImage: 'Clear',
  imageAddress: 'Image URL',
  imageHint: 'Drop or paste an image here',
  noPreview: 'No preview',
  notAnImage: (file: string) => `“${file}” is not an image that this browser can show`,
  imageTooLarge: (file: string, megabytes: number) => `“${file}” is larger than ${megabytes} MB`,
  fileFailed: (file: string, reason: string) => `Could not use “${file}”: ${reason}`,
  column: (number: number) => `Column ${number}`,
  tableMenu: 'Rows and columns',
  insertRow: 'Insert row',
  removeRow: 'Remove row',
  moveRowUp: 'Move row up',
  moveRowDown: 'Move row down',
  renameColumn: (column: string) => `Rename “${column}”…`,
  columnName: 'Column name',

  // The entry form
  general: 'General',
  save: 'Save',
  revert: 'Revert',
  unsaved: 'Unsaved changes',
  nothingToShow: 'Nothing to show',
  mixed: 'Multiple values',
  editingSeveral: (entries: number) => `Editing ${entries} entries`,
  clearAll: 'Clear in all entries',
  keepMixed: 'Keep each entry’s value',
  problemCount: (fields: number) => `${count(fields, 'field needs', 'fields need')} attention`,

  // The fields dialog
  fields: 'Fields',
  newField: 'New field',
  addField: 'Add',
  deleteField: 'Delete',
  moveUp: 'Move up',
  moveDown: 'Move down',
  fieldMoved: (title: string, position: number) => `${title} moved to position ${position}`,
  fieldDeleted: (title: string) => `${title} deleted`,
  hiddenMark: (type: string) => `${type}, hidden`,
  apply: 'Apply',
  goBack: 'Go back',
  discard: 'Discard',
  discardQuestion: 'Discard your changes?',
  lossQuestion: 'Some values will be lost',
  applyAnyway: 'Apply anyway',
  valuesDeleted: (title: string, entries: number) =>
    `${title}: ${count(entries, 'value', 'values')} will be deleted with the field`,
  valuesUnfit: (title: string, entries: number) =>
    `${title}: ${count(entries, 'value does', 'values do')} not fit, and will be dropped or cut`,
  titleSetting: 'Display name',
  nameHelp: (name: string) => `Unique name: ${name}`,
  typeSetting: 'Type',
  categorySetting: 'Category',
  groupSetting: 'Line group',
  groupHelp: 'Fields of one group share a line',
  descriptionSetting: 'Help text',
  defaultSetting: 'Default value',
  choicesSetting: 'Choices',
  choicesHelp: 'One on each line',
  columnsSetting: 'Columns',
  columnsHelp: 'One heading on each line',
  templateSetting: 'Template',
  templateHelp: 'Refer to a field as %{name} or %{Title}, and to the entry’s number as %{id}',
  resultTypeSetting: 'Sort as',
  formattingSetting: 'Formatting',
  capitalizedFormatting: 'Capitalised',
  titleFormatting: 'As a title',
  nameFormatting: 'As a name',
  dateFormatting: 'As a date',
  minimumSetting: 'Minimum',
  maximumSetting: 'Maximum',
  maxLengthSetting: 'Maximum length',
  integerSetting: 'Whole numbers only',
  multipleSetting: 'Several values',
  completionSetting: 'Suggest existing values',
  relativeSetting: 'Store relative addresses',
  dialogSetting: 'Edit in a dialog',
  groupableSetting: 'Allow grouping',
  requiredSetting: 'Required',
  hiddenSetting: 'Hidden',
  propertiesSetting: 'Extended properties',
  propertyName: 'Property',
  propertyValue: 'Value',
  duplicateTitle: (title: string) => `Another field is called “${title}”`,
  duplicateProperty: (name: string) => `“${name}” is given twice`,
  unnamedProperty: (value: string) => `The value “${value}” has no property name`,
  limitsCrossed: 'The maximum is below the minimum',
  tooManyColumns: (limit: number) => `A table has at most ${limit} columns`,
};

/** A new text goes here, so that a translation that is typed as `FieldStrings` still compiles. */
const optional = {
  dateTimeType: 'Date and time',
  dateTimeHint: 'YYYY-MM-DD HH:MM',
  now: 'Now',
  numberFormatSetting: 'Format',
  decimalStyle: 'Grouped digits',
  currencyStyle: 'Currency',
  percentStyle: 'Percent',
  unitStyle: 'With a unit',
  currencySetting: 'Currency',
  decimalsSetting: 'Decimal places',
};

/** Every text that the field kit shows or announces. */
export type FieldStrings = typeof required & Partial<typeof optional>;

const english = { ...required, ...optional };

export const strings = { ...english };

/** Translates the field kit. What is left out is English. Call it before any field is shown. */
export function setFieldStrings(translation: Partial<FieldStrings>): void {
  for (const key in translation) checkSpelling('field string', key, Object.keys(english));
  Object.assign(strings, english, translation);
}
