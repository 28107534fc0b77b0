// Who does which work, and the lines of the report with their targets.

const GRIDS = ['slickgrid', 'regular-table', 'vaadin', 'wunderbaum', 'ag-grid', 'tabulator'];
const [LIST, TABLE, ICONS] = ['coll-listview', 'coll-table', 'coll-iconview'];

/** `@100k` marks a run on a tenth of the records. */
export const PLAN = {
  show: [LIST, TABLE, 'floor', ...GRIDS, `${LIST}@100k`],
  scroll: [LIST, TABLE, 'floor', ...GRIDS, `${LIST}@100k`],
  jump: [LIST, TABLE, 'floor', ...GRIDS, `${LIST}@100k`],
  sortText: [LIST, ...GRIDS, `${LIST}@100k`],
  sortNumber: [LIST, ...GRIDS, `${LIST}@100k`],
  selectAll: [LIST, 'floor', 'vaadin', 'wunderbaum', 'ag-grid', `${LIST}@100k`],
  expandAll: [LIST, 'floor', 'wunderbaum'],
  tileScroll: [ICONS, 'floor', 'virtualizer'],
  tileJump: [ICONS, 'floor', 'virtualizer'],
  sideways: [TABLE],
  filter: [LIST, `${LIST}@100k`],
  updates: [LIST, `${LIST}@100k`],
  construct: [LIST],
  actions: [LIST],
  questions: [LIST, TABLE],
  manyGroups: [LIST],
  tableActions: [TABLE],
  exportXlsx: [LIST, TABLE],
  exportCsv: [LIST],
};

/** `peer` and `floor` are the greatest ratios allowed, and `most` the greatest value. */
export const LINES = [
  ...[LIST, TABLE].flatMap((ours) => [
    { title: 'show 1M records, ms', work: 'show', ours, peer: 0.9 },
    { title: 'heap beyond the data, MB', work: 'show', figure: 'heap', ours, most: 2 },
    { title: 'scroll 3 rows, CPU ms a frame', work: 'scroll', figure: 'cpu', ours, peer: 0.8 },
    { title: 'jump to a random row, CPU ms', work: 'jump', figure: 'cpu', ours, floor: 1.25 },
  ]),
  { title: 'sort by text, first screen, ms', work: 'sortText', ours: LIST, peer: 0.1 },
  {
    title: 'sort by text, whole order, ms',
    work: 'sortText',
    figure: 'whole',
    ours: LIST,
    peer: 0.5,
  },
  { title: 'sort by number, first screen, ms', work: 'sortNumber', ours: LIST, peer: 0.25 },
  {
    title: 'sort by number, whole order, ms',
    work: 'sortNumber',
    figure: 'whole',
    ours: LIST,
    peer: 0.25,
  },
  { title: 'select all, ms', work: 'selectAll', ours: LIST, peer: 0.2 },
  { title: 'expand 100 x 100 x 10, ms', work: 'expandAll', ours: LIST, peer: 0.2 },
  {
    title: '100k tiles, CPU ms a frame',
    work: 'tileScroll',
    figure: 'cpu',
    ours: ICONS,
    peer: 0.35,
  },
  { title: '100k tiles, CPU ms a jump', work: 'tileJump', figure: 'cpu', ours: ICONS, peer: 0.35 },
  {
    title: 'sideways over 1,000 columns, CPU ms a frame',
    work: 'sideways',
    figure: 'cpu',
    ours: TABLE,
  },
  { title: 'filter by text, ms', work: 'filter', ours: LIST },
  {
    title: '1,000 updates into a sorted list, CPU ms a second',
    work: 'updates',
    figure: 'cpu',
    ours: LIST,
  },
  { title: '100,000 new ListViewItem, ms', work: 'construct', ours: LIST },
  { title: 'longest block by a user action, ms', work: 'actions', ours: LIST, most: 200 },
  { title: 'longest block by a user action, ms', work: 'tableActions', ours: TABLE, most: 200 },
  ...[LIST, TABLE].map((ours) => ({
    title: 'longest block by filters, groups and totals, ms',
    work: 'questions',
    ours,
    most: 200,
  })),
  { title: 'longest block by making 70,400 groups, ms', work: 'manyGroups', ours: LIST, most: 200 },
  ...[
    ['xlsx', 'exportXlsx', LIST],
    ['xlsx', 'exportXlsx', TABLE],
    ['CSV', 'exportCsv', LIST],
  ].flatMap(([format, work, ours]) => [
    { title: `export 100,000 x 10 to ${format}, ms`, work, ours },
    { title: `longest block by that export, ms`, work, figure: 'block', ours, most: 200 },
  ]),
];
