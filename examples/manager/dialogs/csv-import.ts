import { columnsFor } from 'coll-widgets';
import type { Collection, CollectionType, CsvPreview, CsvQuestion } from 'coll-widgets/collection';
import type { PlannedColumn } from 'coll-widgets/collection';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { CsvPlan } from '../model/csv-plan.js';
import { countOf } from '../model/presentation.js';
import { checkbox, labelledSelect, radios, select, type Option } from '../ui/controls.js';
import { form, showDialog, type Dialog } from './dialog.js';
import { DELIMITERS } from './export.js';
import { TEMPLATE_CHOICES } from './new-collection.js';

/** Makes a change to the plan, and shows the preview that follows from it. */
type Change = (change: () => void) => void;

const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'windows-1252',
  'windows-1250',
  'iso-8859-2',
  'windows-1251',
  'koi8-r',
  'ibm866',
  'windows-1253',
  'macintosh',
  'shift_jis',
  'euc-jp',
  'gb18030',
  'big5',
  'euc-kr',
];
const MOST_HEADER_LINES = 12;

// No field's name has a space, so these cannot be mistaken for one.
const LEAVE_OUT = 'leave out';
const NEW_FIELD = 'new field';

/** Resolves with whether to go ahead. `plan` then holds the user's choices. */
export async function askHowToImport(plan: CsvPlan, name: string, current?: Collection) {
  const content = (dialog: Dialog<true>) => {
    const change: Change = (apply) => {
      apply();
      void plan.refresh().then(() => dialog.update());
    };
    const { preview, problem, questions } = plan;
    const body = html`
      <div class="settings">${destination(plan, current, change)} ${layout(plan, change)}</div>
      ${recognition(plan, change)}
      ${[...questions.values()].map((question) => ask(question, plan, change))}
      <p class="problem" role="alert">${problem}</p>
      ${
        preview
          ? [mapping(preview, plan, change), guard([preview], () => sample(preview))]
          : problem
            ? nothing
            : html`<progress aria-label="Reading the file"></progress>`
      }
    `;
    const unused = preview?.columns.filter(({ field }) => !field).length;
    return form(dialog, body, {
      action: preview ? `Import ${countOf(preview.rowCount)}` : 'Import',
      result: () => true,
      isDisabled: !plan.isReady,
      aside: unused ? `${countOf(unused, 'column', 'columns')} left out` : '',
    });
  };
  return showDialog<true>({
    title: `Import ${name}`,
    className: 'csv',
    content,
    opened: (dialog) => void plan.refresh().then(() => dialog.update()),
  });
}

function destination(plan: CsvPlan, current: Collection | undefined, change: Change) {
  const places: Option[] = [['new', 'A new collection']];
  if (current) places.push(['current', current.title]);
  const types = TEMPLATE_CHOICES.map(({ id, text }): Option<CollectionType> => [id, text]);
  return [
    labelledSelect('Import into', places, plan.target ? 'current' : 'new', (place) =>
      change(() => plan.setTarget(place === 'new' ? null : current!)),
    ),
    plan.target
      ? nothing
      : labelledSelect(
          'Template',
          [['', 'Automatic'], ...types],
          plan.settings.type ?? '',
          (type) => change(() => plan.set({ type: type || undefined })),
        ),
  ];
}

function layout(plan: CsvPlan, change: Change): TemplateResult[] {
  const found = { ...plan.preview, ...plan.settings };
  const { delimiter = ',', encoding = 'utf-8', header = 1 } = found;
  const encodings = [...new Set([...ENCODINGS, encoding])].map((name): Option => [
    name,
    name.toUpperCase(),
  ]);
  const opening = Array.from({ length: MOST_HEADER_LINES }, (_, at) => at + 1);
  const lines = [...new Set([...opening, +header || 1, ...(found.otherHeaders ?? [])])]
    .sort((a, b) => a - b)
    .map((line): Option => [`${line}`, `Line ${line}`]);
  return [
    labelledSelect('Separator', DELIMITERS, delimiter, (delimiter) =>
      change(() => plan.set({ delimiter })),
    ),
    labelledSelect('Encoding', encodings, encoding, (encoding) =>
      change(() => plan.set({ encoding })),
    ),
    labelledSelect('Headings', [['0', 'None'], ...lines], `${+header}`, (line) =>
      change(() => plan.set({ header: +line || false })),
    ),
  ];
}

function recognition(plan: CsvPlan, change: Change) {
  if (!plan.program) return nothing;
  const isOn = plan.settings.recognize !== false;
  return html`<div class="recognized">
    ${checkbox(`Read as an export from ${plan.program}`, isOn, () => change(() => plan.set({ recognize: !isOn })))}
    <span class="hint"
      >${isOn ? 'Lists are split, and columns go to the fields they belong in.' : 'Columns go by their headings alone.'}</span
    >
  </div>`;
}

function ask({ option, choices, cell, heading }: CsvQuestion, plan: CsvPlan, change: Change) {
  const answers = choices.map(({ value, meaning }): Option => [value, meaning]);
  return html`<div class="question">
    ${radios(
      `What does “${cell}” under “${heading}” mean?`,
      answers,
      plan.settings[option] ?? '',
      (answer) => change(() => plan.set({ [option]: answer })),
    )}
  </div>`;
}

function mapping({ columns, rows }: CsvPreview, plan: CsvPlan, change: Change): TemplateResult {
  const known = plan.fields.map(({ name, title }): Option => [name, title]);
  const renderColumn = ({ heading, field, inferred }: PlannedColumn, index: number) => {
    const isNew = field?.name === inferred.name;
    const chosen = !field ? LEAVE_OUT : isNew ? NEW_FIELD : field.name;
    const isListed = !field || isNew || known.some(([name]) => name === field.name);
    const options: Option[] = [
      [LEAVE_OUT, 'Leave out'],
      [NEW_FIELD, `New ${inferred.multiple ? 'list' : inferred.type} field`],
      ...(isListed ? known : [[field.name, field.title] as const, ...known]),
    ];
    const choose = (value: string) =>
      change(() =>
        plan.map(index, value === LEAVE_OUT ? null : value === NEW_FIELD ? inferred : value),
      );
    return html`<tr class=${field ? '' : 'unused'}>
      <th scope="row">${heading}</th>
      <td class="example">${rows.map(({ cells }) => cells[index]).find(Boolean)}</td>
      <td>${select(`Field for ${heading}`, options, chosen, choose)}</td>
    </tr>`;
  };
  return html`<div class="mapping">
    <table>
      <thead>
        <tr>
          <th scope="col">Column</th>
          <th scope="col" class="example">Example</th>
          <th scope="col">Goes to</th>
        </tr>
      </thead>
      <tbody>
        ${columns.map(renderColumn)}
      </tbody>
    </table>
  </div>`;
}

/** The first rows as they would be imported. */
function sample({ columns, rows, warnings }: CsvPreview) {
  const fields = columns.flatMap(({ field }) => (field && field.type !== 'dependent' ? field : []));
  if (fields.length === 0) return nothing;
  // An image column may hold addresses, which are not to be fetched unasked.
  const shown = columnsFor<CsvPreview['rows'][number]>(fields, (row) => row, {
    imageUrl: () => null,
  });
  return html`<h3>Preview</h3>
    <coll-listview
      label="Preview"
      selection-mode="none"
      root-is-decorated="false"
      .columns=${shown.map((column) => ({ ...column, editable: false }))}
      .items=${rows}
    ></coll-listview>
    ${warnings.map((warning) => html`<p class="hint">${warning}</p>`)}`;
}
