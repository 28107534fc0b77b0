import { FILTER_OPERATORS, ruleProblem } from 'coll-widgets/collection';
import type { FilterOperator, FilterRule, SavedFilter } from 'coll-widgets/collection';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { branchId } from '../model/outline.js';
import { countOf } from '../model/presentation.js';
import type { Session } from '../model/session.js';
import { iconButton, labelledSelect, select, typedText, type Option } from '../ui/controls.js';
import { form, requiredText, showDialog, type Dialog } from './dialog.js';

const OPERATOR_LABELS: Record<FilterOperator, string> = {
  contains: 'contains',
  'not-contains': 'does not contain',
  equals: 'is',
  'not-equals': 'is not',
  regexp: 'matches the pattern',
  'not-regexp': 'does not match the pattern',
  before: 'is before',
  after: 'is after',
  'greater-than': 'is more than',
  'less-than': 'is less than',
};

const OPERATORS = FILTER_OPERATORS.map((name): Option<FilterOperator> => [
  name,
  OPERATOR_LABELS[name],
]);

const MATCHES: Option<SavedFilter['match']>[] = [
  ['all', 'all of these rules'],
  ['any', 'any of these rules'],
];

const BLANK_RULE: FilterRule = { field: '', operator: 'contains', pattern: '' };

type Outcome = SavedFilter | 'delete';

/** Makes a saved filter, or changes or deletes one, and shows its entries. */
export async function editFilter(session: Session, original?: SavedFilter): Promise<void> {
  const outcome = await askForFilter(session, original);
  if (!outcome) return;
  const { collection } = session;
  if (outcome === 'delete') return collection.removeFilter(original!.name);
  collection.transact('save-filter', () => {
    if (original && original.name !== outcome.name) collection.removeFilter(original.name);
    collection.saveFilter(outcome);
  });
  session.setBranch(branchId('filter', outcome.name));
}

function askForFilter({ collection, search }: Session, original?: SavedFilter) {
  let filter = original ?? { name: '', match: 'all', rules: [{ ...BLANK_RULE, pattern: search }] };
  const fields = collection.fields
    .filter(({ type }) => type !== 'image')
    .map(({ name, title }): Option => [name, title]);

  const content = (dialog: Dialog<Outcome>) => {
    const change = (part: Partial<SavedFilter>) =>
      dialog.update(() => (filter = { ...filter, ...part }));
    const { rules } = filter;
    const name = filter.name.trim();
    const isTaken =
      name !== original?.name && collection.filters.some((each) => each.name === name);
    const problems = rules.map((rule) => rule.pattern && ruleProblem(rule));
    const matching = collection.search({ filter }).length;

    const renderRule = (rule: FilterRule, index: number) => {
      const set = (part: Partial<FilterRule>) =>
        change({ rules: rules.with(index, { ...rule, ...part }) });
      const remove = () => change({ rules: rules.toSpliced(index, 1) });
      const isTick = collection.field(rule.field)?.type === 'checkbox';
      return html`<div class="rule" role="group" aria-label="Rule ${index + 1}">
        ${select('Field', [['', 'Any field'], ...fields], rule.field, (field) => set({ field }))}
        ${select('Comparison', OPERATORS, rule.operator, (operator) => set({ operator }))}
        <input
          type="text"
          aria-label="Value"
          placeholder=${isTick ? '“true” if checked' : nothing}
          aria-invalid=${Boolean(problems[index])}
          .value=${live(rule.pattern)}
          @input=${(event: Event) => set({ pattern: typedText(event) })}
        />
        ${iconButton('close', 'Remove rule', remove, rules.length === 1)}
        <p class="problem" role="status">${problems[index]}</p>
      </div>`;
    };

    const body = html`
      ${requiredText('Name', filter.name, (text) => change({ name: text }))}
      <p class="problem" role="status">${isTaken ? 'Another filter has this name.' : ''}</p>
      ${labelledSelect('Show entries that meet', MATCHES, filter.match, (match) => change({ match }))}
      ${rules.map(renderRule)}
      <div class="toolbar">
        <button type="button" @click=${() => change({ rules: [...rules, BLANK_RULE] })}>
          Add rule
        </button>
        <span class="hint" role="status">Finds ${countOf(matching)}</span>
      </div>
    `;
    const remove = html`<button type="button" class="danger" @click=${() => dialog.close('delete')}>
      Delete
    </button>`;
    return form(dialog, body, {
      action: 'Save',
      result: () => ({ ...filter, name }),
      isDisabled: isTaken || problems.some(Boolean),
      aside: original && remove,
    });
  };

  return showDialog({
    title: original ? 'Edit filter' : 'New filter',
    className: 'filter',
    content,
  });
}
