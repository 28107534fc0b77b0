const count = (n: number, one: string, many: string) => `${n} ${n === 1 ? one : many}`;

const english = {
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
};

/** Every text that the field kit shows or announces. */
export type FieldStrings = typeof english;

export const strings: FieldStrings = { ...english };

/** Translates the field kit. What is left out is English. Call it before any field is shown. */
export function setFieldStrings(translation: Partial<FieldStrings>): void {
  Object.assign(strings, english, translation);
}
