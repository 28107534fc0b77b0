// One sample of each of the twelve types, for the contract suites here and in the browser.

/**
 * `low` sorts before `high`. `text` is how `high` is typed, `shown` how it is shown, and `plain` how
 * a file or a form has it. `bad` is a stored value that does not fit.
 */
export const SAMPLES = [
  { field: { type: 'text', maxLength: 9 }, low: 'Emma', high: 'Ivanhoe', bad: 'Middlemarch' },
  { field: { type: 'paragraph', maxLength: 9 }, low: 'A\nnote', high: 'Worn', bad: 'Long overdue' },
  { field: { type: 'number' }, low: 9, high: 10.5, bad: 'S2' },
  { field: { type: 'url' }, low: 'a.pdf', high: 'https://example.org/b', bad: 7 },
  { field: { type: 'choice', choices: ['New', 'Used'] }, low: 'New', high: 'Used', bad: 'Mint' },
  { field: { type: 'checkbox' }, low: false, high: true, shown: 'Yes', bad: 'perhaps' },
  { field: { type: 'date' }, low: '2023-12', high: '2024-03-01', bad: '2023-02-29' },
  {
    field: { type: 'datetime' },
    low: new Date(2023, 11, 31, 23, 30).toISOString(),
    high: new Date(2024, 2, 1, 9, 15).toISOString(),
    text: '2024-03-01 09:15',
    plain: new Date(2024, 2, 1, 9, 15).toISOString(),
    shown: '2024-03-01 09:15',
    bad: 'teatime',
  },
  {
    field: { type: 'table', columns: ['Track', 'Length'] },
    low: [['Air'], ['Gigue', '3:05']],
    high: [['Minuet', '2:10']],
    text: 'Minuet::2:10',
    shown: 'Minuet · 2:10',
    bad: [['a', 'b', 'c']],
  },
  { field: { type: 'image' }, low: 'a.png', high: 'covers/b.png', bad: 7 },
  { field: { type: 'rating' }, low: 2, high: 4, bad: 7 },
  { field: { type: 'dependent' }, low: 'Coin 9', high: 'Coin 10' },
].map((sample) => ({
  text: String(sample.high),
  shown: String(sample.high),
  plain: sample.text ?? String(sample.high),
  ...sample,
  type: sample.field.type,
  field: { name: 'sample', title: 'Sample', ...sample.field },
}));
